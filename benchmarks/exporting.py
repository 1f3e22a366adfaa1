"""Does an export's memory stay flat, and its time grow in line with the number of pages?

Each page is a small JPEG with 20 lines and a table of 12 cells, all transcribed, and no two texts are the same.
Arguments are passed on to `rastrum export`, such as `--cell-pictures` or `--jobs 2`.
"""

import io
import sys
import tempfile
from pathlib import Path

from common import SAMPLES
from PIL import Image
from usage import usage_of

from rastrum.formats.markup.points import box
from rastrum.formats.pages import page_bytes
from rastrum.page import Cell, Line, Page, Region, Table

COUNTS = (200, 2000)
KINDS = "text,tei,docx,pdf,tables"
SIZE = 400, 560


def model_page() -> Page:
    """Return a page in which NUMBER stands for its number."""

    def line(name: str, left: int, right: int, y: int, text: str) -> Line:
        return Line(id=name, outline=box(left, y - 12, right, y + 4), baseline=((left, y), (right, y)), text=text)

    lines = [line(f"l{row}", 20, 380, 30 + 17 * row, f"line {row} of page NUMBER in this book") for row in range(20)]
    regions = [Region(id="r", outline=box(20, 10, 380, 370), lines=tuple(lines))]
    for number in range(12):
        row, column = divmod(number, 3)
        left, top = 20 + 120 * column, 380 + 40 * row
        written = line(f"cl{number}", left + 5, left + 115, top + 25, f"entry NUMBER.{number}")
        outline, cell = box(left, top, left + 120, top + 40), Cell(table="t", row=row, column=column)
        regions.append(Region(id=f"c{number}", outline=outline, lines=(written,), cell=cell))
    table = Table(id="t", outline=box(20, 380, 380, 540))
    return Page(image_name="NUMBER.jpg", width=SIZE[0], height=SIZE[1], regions=tuple(regions), tables=(table,))


def make_pages(folder: Path, count: int) -> None:
    scan, xml = io.BytesIO(), page_bytes(model_page())
    Image.open(SAMPLES / "01-plain.jpg").resize(SIZE).save(scan, "JPEG", quality=90)
    folder.mkdir()
    for number in range(count):
        (folder / f"{number}.jpg").write_bytes(scan.getvalue())
        (folder / f"{number}.xml").write_bytes(xml.replace(b"NUMBER", b"%d" % number))


def main() -> None:
    print(f"{'pages':>6} {'CPU s':>7} {'main MB':>8} {'worker MB':>10} {'written MB':>11}")
    for count in COUNTS:
        with tempfile.TemporaryDirectory() as scratch:
            scans, out = Path(scratch, "scans"), Path(scratch, "out")
            make_pages(scans, count)
            usage = usage_of("export", scans, "-o", out, "--as", KINDS, "--jobs", 1, *sys.argv[1:])
            assert len(list(out.glob("tables/*.csv"))) == count
            written = sum(path.stat().st_size for path in out.rglob("*")) / 1e6
        print(
            f"{count:6} {usage.cpu_seconds:7.1f} {usage.main_megabytes:8.0f}"
            f" {usage.worker_megabytes:10.0f} {written:11.0f}"
        )


if __name__ == "__main__":
    main()
