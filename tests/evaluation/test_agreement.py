"""The line measures against a scorer that shares no code with them."""

import runpy

import pytest

from rastrum.evaluation.baselines import score_baselines
from rastrum.formats.pages import read_page


@pytest.mark.parametrize("collection", ["charters", "drafts", "letters19", "memorials", "notebooks"])
def test_baseline_f_and_line_f1_agree_with_the_independent_scorer(reference, collection):
    scorer = runpy.run_path(str(reference / "tools" / "score_lines.py"))
    truth = reference / "corpus" / "lines" / "dev" / collection / f"{collection}-01.xml"
    [found] = (reference / "peers" / "kraken").rglob(truth.name)
    ours = score_baselines(read_page(truth), read_page(found))
    theirs = scorer["score_page"](*scorer["read_lines"](truth), scorer["read_baselines"](found))
    assert (ours.precision, ours.recall, ours.line_f1, ours.order) == pytest.approx(theirs, abs=0.005)
