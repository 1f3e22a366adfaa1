import json
import os

import pytest

from compare_support import add_page
from rastrum.collection import Collection
from support import run_rastrum

PLUGIN = """
import os
from dataclasses import dataclass

from rastrum.methods import register


@dataclass(frozen=True)
class Nothing:
    pass


@register("ink", "raises", Nothing)
def raises(view, parameters):
    raise ZeroDivisionError("no luck")


@register("ink", "dies", Nothing)
def dies(view, parameters):
    os._exit(3)
"""


def test_compare_writes_the_report_and_the_tables(tmp_path):
    add_page(tmp_path / "truth", "one")
    add_page(tmp_path / "truth", "bare", truth=False)
    before = sorted((tmp_path / "truth").iterdir())
    outputs = "-o", "out/report.html", "--csv", "s.csv", "--json", "s.json"
    done = run_rastrum("compare", "truth", "--lines", "overlap-strips,projection", *outputs, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert "left out: bare.png" in done.stderr
    assert [line.split()[0] for line in done.stdout.splitlines()[1:3]] == ["overlap-strips", "projection"]
    assert "data:image/jpeg" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert len((tmp_path / "s.csv").read_bytes().splitlines()) == 3
    assert json.loads((tmp_path / "s.json").read_bytes())["format_version"] == 1
    assert sorted((tmp_path / "truth").iterdir()) == before


def test_a_method_that_raises_or_kills_its_worker_scores_zero_and_the_rest_goes_on(tmp_path):
    add_page(tmp_path / "truth", "one", truth=False, masks=True)
    (tmp_path / "faulty.py").write_text(PLUGIN)
    (info := tmp_path / "faulty-1.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: faulty\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[rastrum.methods]\nfaulty = faulty\n")
    call = "compare", "truth", "--ink", "raises,otsu,dies", "--json", "s.json", "-j", 1
    done = run_rastrum(*call, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(tmp_path)})
    assert done.returncode == 1
    assert "raises on one.png: ZeroDivisionError: no luck" in done.stderr
    assert "dies on one.png: the worker crashed" in done.stderr
    assert "Traceback" not in done.stderr
    scores = [each["scores"]["ink_f"]["value"] for each in json.loads((tmp_path / "s.json").read_bytes())["contenders"]]
    assert (scores[0], scores[2]) == (0, 0)
    assert scores[1] > 0.7


def test_sweep_adopts_the_best(tmp_path):
    add_page(tmp_path, "one", masks=True)
    done = run_rastrum("sweep", tmp_path, "--ink", "sauvola:k=0.9", "--vary", "k=0.2,0.8", "--adopt")
    assert done.returncode == 0, done.stderr
    assert "k=0.2 is best in Ink F" in done.stdout
    settings = Collection.open(tmp_path).read_settings()
    assert (settings.ink, settings.parameters("ink").k) == ("sauvola", 0.2)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (("compare", "nowhere", "--ink", "otsu"), "nowhere is not a folder"),
        (("compare", ".", "--ink", "otsu", "-o", "one.png"), "is not replaced"),
        (("sweep", ".", "--ink", "otsu,sauvola", "--vary", "k"), "takes one method"),
    ],
)
def test_a_wrong_call_ends_with_status_2(tmp_path, call, message):
    add_page(tmp_path, "one")
    done = run_rastrum(*call, cwd=tmp_path)
    assert done.returncode == 2
    assert message in done.stderr
