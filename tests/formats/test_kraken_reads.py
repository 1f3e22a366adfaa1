"""kraken's own readers, on what Rastrum creates. `pip install --no-deps kraken iso639-lang regex` is enough."""

import zipfile
from dataclasses import replace
from itertools import groupby

import pytest

from rastrum.collection import Collection
from rastrum.exports.choices import ExportChoices
from rastrum.exports.run import export
from rastrum.formats.pages import FORMATS, page_bytes, read_page
from rastrum.page import Doubt
from support import SAMPLES
from xml_support import DATA, assert_valid, with_line

xml = pytest.importorskip("kraken.lib.xml", reason="kraken is not installed")
util = pytest.importorskip("kraken.lib.util")


def as_kraken_has(points):
    return [point for point, _ in groupby((int(x), int(y)) for x, y in points)]


def assert_kraken_reads(path):
    """It passes over lines without a baseline."""
    page, theirs = read_page(path), xml.XMLPage(path)
    ours = [line for line in page.lines if line.baseline]
    assert (theirs.imagename, theirs.image_size) == (path.parent / page.image_name, (page.width, page.height))
    assert [line.id for line in theirs.to_container().lines] == [line.id for line in ours]
    for line in ours:
        found = theirs.lines[line.id]
        assert (found.baseline, found.boundary) == (as_kraken_has(line.baseline), as_kraken_has(line.outline))
        assert found.text.split() == line.text.split()
        assert (found.tags or {}).get("type", [{"type": ""}]) == [{"type": line.kind}]
    return ours


@pytest.mark.parametrize("format", FORMATS)
def test_new_files_are_valid_and_kraken_finds_the_same_lines(reference, tmp_path, format):
    folders = DATA, SAMPLES, reference / "corpus/exports", reference / "corpus/lines/dev"
    for source in (path for folder in folders for path in sorted(folder.rglob("*.xml"))):
        page = read_page(source)
        page = with_line(page, page.lines[0].id, made_by="net", confidence=0.5, kind="DefaultLine:verse")
        doubts = (Doubt(baseline=((1, 2), (3, 4)), likelihood=0.5),)
        page = replace(page, image_name="a.jpg", doubts=doubts, notes={"a {note}": "x;y}"})
        assert_valid(data := page_bytes(page, format, anew=True, flat=True))
        (tmp_path / "a.xml").write_bytes(data)
        assert len(assert_kraken_reads(tmp_path / "a.xml")) == sum(bool(line.baseline) for line in page.lines)


@pytest.mark.parametrize("format", FORMATS)
def test_an_unpacked_zip_and_line_images_are_training_data(reference, tmp_path, format):
    collection = Collection.open(reference / "corpus/exports/aletheia")
    export(collection, tmp_path, ExportChoices(kinds=("zip", "lines"), format=format))
    zipfile.ZipFile(tmp_path / f"{format}.zip").extractall(tmp_path)
    texts = [line.text.strip() for line in collection.entries[0].read().lines]
    assert [line.text.strip() for line in assert_kraken_reads(tmp_path / "AletheiaExamplePage.xml")] == texts
    listed = (tmp_path / "lines/transcribed.txt").read_text(encoding="utf-8").splitlines()
    assert [util.parse_gt_path(tmp_path / "lines" / name).text for name in listed] == texts
