"""Building the corpus from a small repository on disk, and scoring on it."""

import csv
import json
import os
import runpy
import shutil
import subprocess
import sys
import zipfile
from dataclasses import replace

import pytest
from PIL import Image

from rastrum import read_page, write_page
from rastrum.formats.pages import page_bytes
from support import ROOT, SAMPLES
from xml_support import blank_scan, box, small_page

SCRIPT = ROOT / "scripts/build_corpus.py"
REGISTER = """<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2013-07-15">
<Page imageFilename="old.png" imageWidth="5600" imageHeight="200">
<TableRegion id="t"><Coords points="0,0 400,0 400,100 0,100"/>
<TableCell id="a" row="0" col="0"><Coords points="0,0 0,100 200,100 200,0"/></TableCell>
<TableCell id="b" row="0" col="1" colSpan="2"><Coords points="200,0 200,100 400,100 400,0"/>
<TextLine id="l"><Coords points="220,20 380,20 380,70 220,70"/><Baseline points="220,60 380,60"/></TextLine>
<TextLine id="m"><Coords points="220,70 380,70 380,90 220,90"/></TextLine>
</TableCell></TableRegion></Page></PcGts>"""
PAGE_LIST = """
[train.letters]
repository = "{address}"
licence = "CC BY 4.0"
authors = "Rastrum's tests"
lines = 4
under = "data/"
labels = "{{folder}}/alto/{{stem}}.xml"
pages = ["é [...] 1.png", ["b.png", "labels.zip!in it.xml"]]

[hard.register]
repository = "{address}"
licence = "No open licence is known"
authors = "Rastrum's tests"
lines = 7
pages = [["{commit}:old.png", "register.mpxml"]]
"""


def run(script, *arguments):
    environment = os.environ | {"GIT_ALLOW_PROTOCOL": "file"}
    return subprocess.run([sys.executable, script, *arguments], env=environment, capture_output=True, encoding="utf-8")


def git(folder, *arguments):
    author = "-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgSign=false"
    return subprocess.run(["git", *author, *arguments], cwd=folder, check=True, capture_output=True, text=True).stdout


def commit(folder):
    git(folder, "add", "--all")
    git(folder, "commit", "--message", "Change")
    return git(folder, "rev-parse", "--short=8", "HEAD").strip()


@pytest.fixture
def origin(tmp_path):
    folder = tmp_path / "origin"
    blank_scan(folder / "old.png", size=(5600, 200))
    git(folder, "init")
    git(folder, "config", "uploadpack.allowFilter", "true")
    first = commit(folder)
    (folder / "old.png").unlink()
    (folder / "register.mpxml").write_text(REGISTER)
    page = small_page()
    stamp = replace(page.regions[0], id="s", kind="StampZone", lines=(), outline=box(200, 10, 260, 70))
    typed = replace(page, width=3600, regions=(replace(page.regions[0], kind="MainZone"), stamp))
    blank_scan(folder / "data/é [...] 1.png", size=(3600, 80))
    write_page(typed, folder / "data/alto/é [...] 1.xml", "alto")
    blank_scan(folder / "data/b.png")
    with zipfile.ZipFile(folder / "labels.zip", "w") as archive:
        archive.writestr("in it.xml", page_bytes(page))
    (folder / "unwanted.bin").write_text("never fetched")
    commit(folder)
    (tmp_path / "pages.toml").write_text(PAGE_LIST.format(address=folder.as_uri(), commit=first), encoding="utf-8")
    return folder


def build(origin, *names):
    return run(SCRIPT, origin.parent / "corpus", *names, "--pages", origin.parent / "pages.toml")


def test_scans_are_scaled_and_labels_keep_their_types_text_and_cells(origin, tmp_path):
    done = build(origin)
    assert done.returncode == 0, done.stderr
    assert done.stdout.splitlines() == [
        "train/letters: 2 pages, 4 lines. Licence: CC BY 4.0",
        "hard/register: 1 pages, 1 lines (the manual's figures rest on 7). Licence: No open licence is known",
    ]
    folder = tmp_path / "corpus/train/letters"
    assert [Image.open(path).size for path in sorted(folder.glob("*.webp"))] == [(1800, 40), (120, 80)]
    page = read_page(folder / "letters-01.xml")
    assert (page.image_name, page.width, b"<PcGts" in page.source) == ("letters-01.webp", 1800, True)
    assert [region.kind for region in page.regions] == ["MainZone", "StampZone"]
    assert (page.lines[0].baseline, page.lines[0].text) == (((5, 12), (55, 12)), "first")
    register = read_page(tmp_path / "corpus/hard/register/register-01.xml")
    assert [(each.cell.column, each.cell.column_span) for each in register.regions] == [(0, 1), (1, 2)]
    assert (register.lines[0].baseline, register.tables[0].outline) == (((110, 30), (190, 30)), box(0, 0, 200, 50))
    credits = (tmp_path / "corpus/CREDITS.md").read_text()
    assert f"| train/letters | {origin.as_uri()} | CC BY 4.0 | Rastrum's tests |" in credits
    assert not list((tmp_path / "corpus/.clones").glob("*/*"))


def test_a_failure_is_named_and_the_next_run_makes_only_what_is_missing(origin, tmp_path):
    listed = tmp_path / "pages.toml"
    right = listed.read_text(encoding="utf-8")
    listed.write_text(right.replace("b.png", "gone.png"), encoding="utf-8")
    done = build(origin, "train")
    assert done.returncode == 1 and "letters-02: data/gone.png cannot be had" in done.stderr
    clone = tmp_path / "corpus/.clones/train/letters"
    objects = git(clone, "rev-list", "--objects", "--all", "--missing=print").split()
    assert "?" + git(origin, "rev-parse", "HEAD:unwanted.bin").strip() in objects
    assert git(clone, "rev-list", "--count", "HEAD").strip() == "1"

    first = tmp_path / "corpus/train/letters/letters-01.xml"
    made_at = first.stat().st_mtime_ns
    listed.write_text(right, encoding="utf-8")
    assert build(origin, "train/letters").returncode == 0
    assert first.stat().st_mtime_ns == made_at and first.with_name("letters-02.xml").exists()

    origin.rename(tmp_path / "moved")
    done = build(origin)
    assert done.returncode == 1 and "train/letters: 2 pages" in done.stdout
    assert "cannot be fetched" in done.stderr and "missing from hard/register." in done.stderr


@pytest.fixture(scope="module")
def sources():
    script = runpy.run_path(str(SCRIPT))
    return script["read_sources"](script["PAGE_LIST"])


def test_only_openly_licensed_pages_train_and_no_repository_serves_two_sets(sources):
    assert {each.licence for each in sources if each.set_name == "train"} == {"CC BY 4.0", "CC0 and CC BY 4.0"}
    assert len({each.repository for each in sources}) == len(sources)
    assert all(each.authors and len(set(each.files().values())) == len(each.pages) for each in sources)


def test_the_page_list_names_the_pages_of_the_reference_corpus(reference, sources):
    with (reference / "corpus/sources.tsv").open(encoding="utf-8") as file:
        expected = {tuple(row) for row in list(csv.reader(file, delimiter="\t"))[1:]}
    assert expected == {
        (each.set_name, name, each.repository.removeprefix("https://github.com/"), labels, scan)
        for each in sources
        for name, (scan, labels) in each.files().items()
    }


def test_accuracy_is_scored_by_collection_and_a_missing_result_scores_nothing(tmp_path):
    for name in ("a/1", "b/1", "b/2"):
        blank_scan(tmp_path / f"truth/{name}.png")
        page = small_page(f"{name[-1]}.png")
        page = replace(page, regions=(replace(page.regions[0], kind="MainZone"),))
        write_page(page, tmp_path / f"truth/{name}.xml")
        if name != "b/2":
            write_page(page, tmp_path / f"found/{name}.xml")
    scores = tmp_path / "scores.json"
    done = run(ROOT / "benchmarks/accuracy.py", tmp_path / "truth", "--results", tmp_path / "found", "--json", scores)
    assert done.returncode == 0, done.stderr
    table = json.loads(scores.read_text())
    assert {name: row["line_f1"] for name, row in table.items()} == {"a": 1, "b": 0.5, "all": 0.75}
    assert (table["a"]["regions"], table["b"]["regions"]) == (1, pytest.approx(2 / 3))
    assert done.stdout.splitlines()[-1].split()[:3] == ["all", "3", "0.750"]


def test_accuracy_segments_with_the_given_options(tmp_path):
    for sample in SAMPLES.glob("01-plain.*"):
        shutil.copy(sample, tmp_path)
    done = run(ROOT / "benchmarks/accuracy.py", tmp_path, "--lines", "overlap-strips")
    assert done.returncode == 0, done.stderr
    assert done.stdout.splitlines()[-1].split()[:3] == ["all", "1", "1.000"]
    assert len(list(tmp_path.iterdir())) == 2
