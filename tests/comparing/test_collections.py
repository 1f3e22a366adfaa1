"""Comparisons and sweeps, run in this process."""

import csv
import io
import json
from dataclasses import replace

import lxml.html
import numpy as np
import pytest

from compare_support import LINES, add_page, add_result, run, with_lines
from rastrum.collection import Collection
from rastrum.comparing import compare, parse_axis, parse_contenders, report_html, sweep, to_csv, to_json
from rastrum.errors import Cancelled, RastrumError
from rastrum.formats.pages import write_page
from rastrum.labels.masks import mask_path, write_mask
from rastrum.labels.paint import Label
from rastrum.page import ReviewState
from rastrum.progress import Progress


def headline(found):
    return [found.estimate(found.measures[0], index).value for index in range(len(found.contenders))]


@pytest.fixture
def truth(tmp_path):
    return tmp_path / "truth"


def test_other_tools_results_are_read_as_page_or_alto_and_tested(truth, tmp_path):
    for number, kept in enumerate((2, 2, 1, 2)):
        page = add_page(truth, f"p{number}")
        add_result(tmp_path / "good" / "alto", page, format="alto")
        add_result(tmp_path / "poor", page, kept, name=f"export-{number}")  # found by the scan that it names
    found = run(truth, lines=[tmp_path / "poor", tmp_path / "good"])
    assert headline(found) == pytest.approx([(3 * 4 / 6 + 2 / 5) / 4, 1])
    assert found.conclusion() == "good is best in Line F1, with 1.000, and its lead over poor is significant."
    assert found.worst_page(found.measures[0], 0).name == "p2.png"


def test_namesakes_in_subfolders_are_kept_apart_and_each_subfolder_weighs_the_same(truth, tmp_path):
    for group, name, kept in (("a", "1", LINES), ("a", "2", LINES), ("b", "1", 0)):
        add_result(tmp_path / "tool" / group, add_page(truth / group, name), kept)
    found = run(truth, lines=[tmp_path / "tool"])
    assert not found.has_failures
    assert headline(found) == pytest.approx([0.5])


def test_a_missing_or_broken_result_fails_that_page_alone(truth, tmp_path):
    pages = [add_page(truth, name) for name in "abc"]
    add_result(tmp_path / "tool", pages[0])
    (tmp_path / "tool" / "b.xml").write_text("<PcGts")
    found = run(truth, lines=[tmp_path / "tool"])
    assert found.values("line_f1", 0).tolist() == [1, 0, 0]
    (_, broken), (_, missing) = found.failures(0)
    assert "b.xml" in broken
    assert "has no result for c.png" in missing


def test_pages_without_ground_truth_are_named_and_left_out(truth):
    add_page(truth, "good")
    add_page(truth, "bare", truth=False)
    page = add_page(truth, "own")
    unreviewed = with_lines(page, (replace(line, made_by="net") for line in page.lines))
    write_page(replace(unreviewed, state=ReviewState.SEGMENTED), truth / "own.xml")
    add_page(truth, "broken", truth=False)
    (truth / "broken.xml").write_text("<PcGts")
    found = run(truth, lines=[truth])
    assert [page.name for page in found.pages] == ["good.png"]
    faults = {each.name: each.is_fault for each in found.left_out}
    assert faults == {"bare.png": False, "own.png": False, "broken.png": True}


def test_a_folder_without_any_ground_truth_is_an_error(truth):
    add_page(truth, "bare", truth=False)
    with pytest.raises(RastrumError, match=r"no page .* has ground truth for lines.*bare\.png"):
        run(truth, lines=["projection"])


@pytest.mark.parametrize(
    ("stage", "methods", "least"),
    [
        ("ink", ["otsu", "sauvola"], 0.7),
        ("text", ["all", "density"], 0.8),
        ("regions", ["box-expansion", "rlsa"], 0.5),
        ("lines", ["overlap-strips", "projection"], 0.8),
        ("words", ["gaps"], 0.5),
        ("cuts", ["valleys", "holes"], 0.2),
    ],
)
def test_every_stage_is_scored_and_reported(truth, stage, methods, least):
    add_page(truth, "one", masks=True, words=True)
    found = run(truth, pictures=True, **{stage: methods})
    assert not found.has_failures
    assert not found.left_out
    assert min(headline(found)) >= least
    report = lxml.html.fromstring(report_html(found))
    assert len(report.xpath("//section[@class='page']//svg")) == len(methods)
    assert "nan" not in report.text_content().split()


def test_paint_is_ground_truth_for_text(truth):
    page = add_page(truth, "one", truth=False)
    collection = Collection.open(truth)
    paint = np.full((page.height, page.width), Label.TEXT, np.uint8)
    paint[:, page.width // 2 :] = Label.OTHER
    write_mask(paint, mask_path(collection, collection.entries[0]))
    scores = run(truth, text=["all"]).pages[0].outcomes[0].scores
    assert (scores["recall"], scores["other_removed"]) == (1, 0)
    assert 0.3 < scores["precision"] < 0.7


def test_a_run_can_be_cancelled(truth):
    add_page(truth, "one")
    with pytest.raises(Cancelled):
        compare(truth, *parse_contenders(lines="projection"), jobs=0, progress=Progress(is_cancelled=lambda: True))


def test_the_report_stands_alone_and_names_stay_text(truth, tmp_path):
    name, tool = "=1+1 & 'é' <i onclick=x>", tmp_path / "<script>"
    add_result(tool, add_page(truth, name))
    add_page(truth, "unanswered")
    add_page(truth, "<b>bare", truth=False)
    found = run(truth, pictures=True, lines=[tool, truth])
    report = lxml.html.fromstring(report_html(found))
    assert len(report.xpath("//script")) == 1
    assert not report.xpath("//*[@onclick] | //*[@src] | //link")
    for text in (f"{name}.png", "<script>", "<b>bare.png", "1 failed"):
        assert text in report.text_content()
    ids = {f"#{each}" for each in report.xpath("//@id")}
    assert all(link in ids or link.startswith("data:image/") for link in report.xpath("//@href"))
    rows = list(csv.DictReader(io.StringIO(to_csv(found).decode("utf-8-sig"))))
    assert {row["page"] for row in rows} == {f"'{name}.png", "unanswered.png"}
    assert [(row["line_f1"], row["page"]) for row in rows if row["status"] == "failed"] == [("0.0", "unanswered.png")]
    assert json.loads(to_json(found))["contenders"][0]["scores"]["line_f1"]["value"] == 0.5


def test_a_sweep_of_two_parameters_finds_the_best_and_reports_a_heat_map(truth):
    for name in "ab":
        add_page(truth, name)
    stage, [start] = parse_contenders(lines="overlap-strips:filter_width=5")
    axes = [parse_axis(start.settings, stage, text) for text in ("prune=0.12,1", "filter_width=2,0.05")]
    found = sweep(truth, stage, start, axes, jobs=0)
    values = [each.value for each in found.estimates]
    assert values[found.best] == max(values[:-1]) > min(values[:-1])
    assert found.comparison.contenders[found.best].settings.values == found.values_at(found.best)
    assert found.held_out().value == pytest.approx(values[found.best])
    assert len(lxml.html.fromstring(report_html(found)).xpath("(//svg)[1]/rect/title")) == 4
    assert json.loads(to_json(found))["sweep"]["best"] == found.values_at(found.winner)
