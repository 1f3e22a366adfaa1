"""How long a folder of 10,000 pages takes to open, and a page to be read and saved."""

import shutil
import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path

from common import SAMPLES, seconds
from PIL import Image

from rastrum.collection import Collection
from rastrum.formats.pages import page_bytes, read_page
from rastrum.page import PERSON, Page

LAYOUTS = {
    "scans alone": ("{name}.jpg", None),
    "XML beside the scans": ("{name}.jpg", "{name}.xml"),
    "XML under page/, in 20 boxes": ("box {box}/{name}.jpg", "box {box}/page/{name}.xml"),
}


def make_folder(root: Path, count: int, scan_path: str, xml_path: str | None) -> None:
    """Opening reads only the first bytes of a file, so small files take as long as large ones."""
    root.mkdir()
    Image.new("L", (200, 300), 230).save(first := root.with_suffix(".jpg"))
    page = read_page(SAMPLES / "01-plain.xml")
    lines = tuple(replace(line, words=()) for line in page.lines[:4])
    xml = page_bytes(replace(page, image_name="NAME", regions=(replace(page.regions[0], lines=lines),)), anew=True)
    for number in range(count):
        parts = {"name": f"Kirchenbuch Söll {number}", "box": number * 20 // count}
        scan = root / scan_path.format(**parts)
        scan.parent.mkdir(exist_ok=True)
        shutil.copyfile(first, scan)
        if xml_path:
            path = root / xml_path.format(**parts)
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(xml.replace(b"NAME", scan.name.encode()))


def open_folder(root: Path, count: int) -> None:
    """Do what the window waits for before it shows the list of pages."""
    with Collection.open(root) as collection:
        collection.known_summaries()
        assert len(collection.entries) == count


def with_first_line_changed(page: Page, step: int) -> Page:
    region, *regions = page.regions
    line, *lines = region.lines
    line = replace(line, baseline=tuple((x, y + step) for x, y in line.baseline), made_by=PERSON)
    return replace(page, regions=(replace(region, lines=(line, *lines)), *regions))


def main() -> None:
    for title, paths in LAYOUTS.items():
        times = {}
        for count in (1_000, 10_000):
            with tempfile.TemporaryDirectory() as scratch:
                make_folder(root := Path(scratch) / "folder", count, *paths)
                times[count] = seconds(partial(open_folder, root, count), repeats=3)
        print(f"{title}: 10,000 pages open in {times[10_000]:.2f} s, {times[10_000] / times[1_000]:.1f} × 1,000 pages")
    with tempfile.TemporaryDirectory() as scratch:
        for suffix in (".jpg", ".xml"):
            shutil.copy(SAMPLES / f"03-letter{suffix}", scratch)
        with Collection.open(scratch) as collection:
            reading = seconds(lambda: collection.open_page(collection.entries[0]), repeats=3)
            file = collection.open_page(collection.entries[0])
            edits = (with_first_line_changed(file.page, step) for step in (1, 2, 3))
            saving = seconds(lambda: file.save(next(edits)), repeats=3)
    glyphs = sum(len(word.glyphs) for word in file.page.words)
    print(f"A page with {glyphs:,} characters is read in {reading * 1000:.0f} ms and saved in {saving * 1000:.0f} ms")


if __name__ == "__main__":
    main()
