"""All that one page gives. This runs in a worker, which only reads: the caller writes."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from rastrum.arrays import Array
from rastrum.batch.turning import as_turned, turned_pixels
from rastrum.collection import Entry
from rastrum.exports.bundle import importable_xml
from rastrum.exports.choices import ExportChoices
from rastrum.exports.coco import Annotation, annotations_of
from rastrum.exports.crops import crop_files
from rastrum.exports.documents.docx_body import docx_page
from rastrum.exports.documents.tei import tei_page
from rastrum.exports.documents.text import page_text
from rastrum.exports.elements import rows_of, text_of
from rastrum.exports.pdf.page import pdf_page
from rastrum.exports.portable import portable_copy
from rastrum.exports.tables.grid import TextGrid
from rastrum.exports.tables.records import TableRecords, grid_csv, records_of
from rastrum.exports.transcript import transcript_of
from rastrum.formats.images import Scan
from rastrum.formats.overlay import overlay_bytes
from rastrum.formats.pages import naming, page_bytes
from rastrum.formats.pictures import picture_bytes
from rastrum.formats.spreadsheet import csv_bytes
from rastrum.formats.workspaces import image_name_for
from rastrum.page import Page, ReviewState
from rastrum.page.page_notes import is_skipped, turn_of

CROPS = {"lines": "line", "words": "word", "glyphs": "glyph"}


class NamedPage(NamedTuple):
    entry: Entry
    stem: str
    number: int  # in the collection, from 1


class Omission(Enum):
    SKIPPED = auto()
    NOT_APPROVED = auto()


@dataclass
class PageExport:
    size: tuple[int, int]
    files: dict[str, bytes] = field(default_factory=dict)  # by path in the output folder
    counts: Counter[str] = field(default_factory=Counter)  # by kind: pictures, rows, annotations or pages
    has_text: bool = False
    warnings: tuple[str, ...] = ()  # what is odd in its file
    parts: dict[str, Any] = field(default_factory=dict)  # by kind of document: what its writer takes
    tables: list[TableRecords] = field(default_factory=list)
    rows: bytes = b""
    annotations: list[Annotation] = field(default_factory=list)
    image_name: str = ""
    image: bytes = b""
    xml: bytes = b""


def make_page(choices: ExportChoices, folder: Path, named: NamedPage) -> PageExport | Omission:
    entry = named.entry
    scan = entry.scan()
    page = entry.read_surely(scan)
    if is_skipped(page):
        return Omission.SKIPPED
    if choices.only_approved and page.state != ReviewState.APPROVED:
        return Omission.NOT_APPROVED
    with naming(entry.source):
        return _made(choices, folder, named, scan, page)


def _made(choices: ExportChoices, folder: Path, named: NamedPage, scan: Scan, page: Page) -> PageExport:
    """Pictures are turned as the page is. What refers to the scan's own file stays in its pixels."""
    entry, stem, _ = named
    upright_scan, upright = as_turned(scan, page)
    made, kinds = PageExport((upright.width, upright.height), warnings=page.warnings), set(choices.kinds)
    colour = cache(scan.colour)

    @cache
    def pixels() -> Array:
        is_grey = all((colour()[..., 0] == colour()[..., channel]).all() for channel in (1, 2))
        return colour()[..., 0].copy() if is_grey else colour()

    @cache
    def upright_pixels() -> Array:
        return turned_pixels(pixels(), turn_of(page) or 0)

    made.has_text = any(text.strip() for each in page.regions for text in (each.text, *map(text_of, each.lines)))
    if kinds & {"text", "tei", "docx"}:
        _add_documents(made, choices, named, page)
    if "tables" in kinds:
        _add_tables(made, named, upright, upright_pixels if choices.cell_pictures else None)
    if "pdf" in kinds:
        made.parts["pdf"] = pdf_page(scan, page, pixels)
    if "alto" in kinds and page.source:
        name = f"alto/{stem}.xml"
        made.files[name] = page_bytes(replace(page, image_name=image_name_for(scan.path, folder / name)), "alto", True)
        made.counts["alto"] = 1
    for kind in kinds.intersection(CROPS) if page.lines else ():
        height = choices.line_height if kind == "lines" else None
        for name, data in crop_files(upright_pixels(), upright, CROPS[kind], stem, height):
            made.files[f"{kind}/{stem}/{name}"] = data
            made.counts[kind] += name.endswith(".png")
    if kinds & {"masks", "clean"} and choices.settings:
        from rastrum.exports.masks import Masks  # brings in the methods

        masks = Masks(scan, page, choices.settings)
        if "masks" in kinds:
            made.files |= {f"masks/{name}": data for name, data in masks.files(stem)}
        if "clean" in kinds:
            made.files[f"clean/{stem}.png"] = picture_bytes(turned_pixels(masks.cleaned(colour()), turn_of(page) or 0))
    if "overlays" in kinds:
        made.files[f"overlays/{stem}.overlay.jpg"] = overlay_bytes(upright_scan, upright)
    if "csv" in kinds:
        rows = list(rows_of(entry, page))
        made.rows, made.counts["csv"] = csv_bytes(rows), len(rows)
    # A page that nobody has looked at would teach a detector that its writing is none.
    is_for_coco = "coco" in kinds and (bool(page.regions) or page.state != ReviewState.NEW)
    if is_for_coco or "zip" in kinds:
        copy = portable_copy(upright_scan, upright_pixels)
        made.image_name = stem + copy.suffix
        if is_for_coco:
            made.files[f"coco/images/{made.image_name}"] = copy.marked()
            made.annotations = list(annotations_of(upright))
            made.counts["coco"] = len(made.annotations)
        if "zip" in kinds:
            made.image, made.xml = copy.data, importable_xml(upright, made.image_name, choices.format)
    made.counts.update(kinds & {"masks", "clean", "overlays", "zip", *made.parts})
    return made


def _add_documents(made: PageExport, choices: ExportChoices, named: NamedPage, page: Page) -> None:
    transcript = transcript_of(page, named.entry.title)
    if "text" in choices.kinds:
        made.parts["text"] = page_text(transcript)
    if "tei" in choices.kinds:
        made.parts["tei"] = tei_page(transcript, named.entry, named.number)
    if "docx" in choices.kinds:
        made.parts["docx"] = docx_page(transcript)


def _add_tables(made: PageExport, named: NamedPage, page: Page, pixels: Callable[[], Array] | None) -> None:
    transcript = transcript_of(page, named.entry.title)
    for number, grid in enumerate((each for each in transcript.blocks if isinstance(each, TextGrid)), 1):
        made.files[f"tables/{table_file(named.stem, number)}"] = grid_csv(grid)
        made.tables.append(records_of(grid, transcript.title, number, pixels() if pixels else None))
    made.counts["tables"] = len(made.tables)


def table_file(stem: str, number: int) -> str:
    return f"{stem}.table{number}.csv"
