"""Transcribed pages, and their export."""

from dataclasses import replace

from rastrum.collection import Collection
from rastrum.exports.choices import ExportChoices
from rastrum.exports.run import export
from rastrum.formats.pages import write_page
from rastrum.page import Cell, Line, Page, Region, Table
from xml_support import blank_scan, box

SIZE = 600, 400
HEBREW = "שנת 1848 בעיר Wien"


def passage(name, *texts, top=20, left=20, right=580, **fields):
    lines = tuple(
        Line(
            id=f"{name}_{number}",
            outline=box(left, y, right, y + 24),
            baseline=((left, y + 18), (right, y + 18)),
            text=text,
        )
        for number, text in enumerate(texts)
        for y in [top + 25 * number]
    )
    return Region(id=name, outline=box(left, top, right, top + 50), lines=lines, **fields)


def cell(row, column, *texts, row_span=1, column_span=1, header=False):
    place = Cell(table="t", row=row, column=column, row_span=row_span, column_span=column_span, header=header)
    left, top = 20 + 150 * (column % 4), 150 + 50 * (row % 4)
    return passage(f"c{row}_{column}", *texts, top=top, left=left, right=left + 140, cell=place)


def page_of(*regions, **fields):
    tables = (Table(id="t", outline=box(20, 150, 470, 350)),) if any(each.cell for each in regions) else ()
    return Page(image_name="a.jpg", width=SIZE[0], height=SIZE[1], regions=regions, **{"tables": tables} | fields)


def register(**fields):
    """A page with some of everything, in an order that is not the reader's."""
    return page_of(
        passage("note", "see folio 3", top=360, right=200, kind="MarginTextZone"),
        passage("main", "Anno <domini> & so", "second line", kind="MainZone"),
        passage("ruler", "Digitised by the library", top=360, left=300, kind="DigitizationArtefactZone"),
        passage("hebrew", HEBREW, top=90, right_to_left=True),
        cell(0, 0, "Name", column_span=2, header=True),
        cell(0, 2, "Year", header=True),
        cell(1, 0, "Huber", row_span=2),
        cell(1, 1, "Anna", "Maria"),
        cell(1, 2, "=1+1"),
        cell(2, 2, "007"),
        passage("number", "12", top=0, left=540, kind="page-number"),
        **fields,
    )


def save(folder, **pages):
    for name, page in pages.items():
        blank_scan(folder / f"{name}.jpg", size=(page.width, page.height))
        write_page(replace(page, image_name=f"{name}.jpg"), folder / f"{name}.xml")
    return folder


def run_export(folder, *kinds, **choices):
    """Export to "out" beside the folder."""
    return export(Collection.open(folder), folder.parent / "out", ExportChoices(kinds=kinds, **choices), jobs=1)
