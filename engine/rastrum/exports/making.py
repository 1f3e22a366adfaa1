"""All that one page gives. This runs in a worker, which only reads: the caller writes."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache

from rastrum.arrays import Array
from rastrum.collection import Entry
from rastrum.exports.bundle import importable_xml
from rastrum.exports.choices import ExportChoices
from rastrum.exports.coco import Annotation, annotations_of
from rastrum.exports.crops import crop_files
from rastrum.exports.elements import rows_of
from rastrum.exports.portable import portable_copy
from rastrum.formats.overlay import overlay_bytes
from rastrum.formats.pictures import picture_bytes
from rastrum.formats.spreadsheet import csv_bytes
from rastrum.page import ReviewState

CROPS = {"lines": "line", "words": "word", "glyphs": "glyph"}

_MAX_STEM_BYTES = 120
_RESERVED = re.compile(r"mets|con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


@dataclass
class PageExport:
    size: tuple[int, int]
    files: dict[str, bytes] = field(default_factory=dict)  # by path in the output folder
    counts: Counter[str] = field(default_factory=Counter)  # by kind: pictures, rows, annotations or pages
    rows: bytes = b""
    annotations: list[Annotation] = field(default_factory=list)
    image_name: str = ""
    image: bytes = b""
    xml: bytes = b""


def name_pages(entries: Sequence[Entry]) -> dict[Entry, str]:
    """Return a flat name of its own for each page. It has no dots, as kraken cuts a name at the first."""
    names, taken = {}, set()
    for entry in entries:
        plain = unicodedata.normalize("NFC", entry.file_name.removesuffix(entry.image.suffix))
        words = "".join(each if each == "-" or unicodedata.category(each)[0] in "LMN" else " " for each in plain)
        stem = "_".join(words.split()).encode()[-_MAX_STEM_BYTES:].decode(errors="ignore").lstrip("-") or "page"
        stem += f"-{entry.index + 1:04}" if entry.page_count > 1 else ""
        name, copy = stem, 1
        while name.casefold() in taken or _RESERVED.fullmatch(name):
            copy += 1
            name = f"{stem}_{copy}"
        taken.add(name.casefold())
        names[entry] = name
    return names


def make_page(choices: ExportChoices, named: tuple[Entry, str]) -> PageExport | None:
    """Return nothing for a page that the choices leave out."""
    entry, stem = named
    scan = entry.scan()
    page = entry.read_surely(scan)
    if choices.only_approved and page.state != ReviewState.APPROVED:
        return None
    made, kinds = PageExport((scan.width, scan.height)), set(choices.kinds)
    colour = cache(scan.colour)

    @cache
    def pixels() -> Array:
        is_grey = all((colour()[..., 0] == colour()[..., channel]).all() for channel in (1, 2))
        return colour()[..., 0].copy() if is_grey else colour()

    for kind in kinds.intersection(CROPS) if page.lines else ():
        height = choices.line_height if kind == "lines" else None
        for name, data in crop_files(pixels(), page, CROPS[kind], stem, height):
            made.files[f"{kind}/{stem}/{name}"] = data
            made.counts[kind] += name.endswith(".png")
    if kinds & {"masks", "clean"} and choices.settings:
        from rastrum.exports.masks import Masks  # brings in the methods

        masks = Masks(scan, page, choices.settings)
        if "masks" in kinds:
            made.files |= {f"masks/{name}": data for name, data in masks.files(stem)}
        if "clean" in kinds:
            made.files[f"clean/{stem}.png"] = picture_bytes(masks.cleaned(colour()))
    if "overlays" in kinds:
        made.files[f"overlays/{stem}.overlay.jpg"] = overlay_bytes(scan, page)
    if "csv" in kinds:
        rows = list(rows_of(entry, page))
        made.rows, made.counts["csv"] = csv_bytes(rows), len(rows)
    # A page that nobody has looked at would teach a detector that its writing is none.
    is_for_coco = "coco" in kinds and (bool(page.regions) or page.state != ReviewState.NEW)
    if is_for_coco or "zip" in kinds:
        copy = portable_copy(scan, pixels)
        made.image_name = stem + copy.suffix
        if is_for_coco:
            made.files[f"coco/images/{made.image_name}"] = copy.marked()
            made.annotations = list(annotations_of(page))
            made.counts["coco"] = len(made.annotations)
        if "zip" in kinds:
            made.image, made.xml = copy.data, importable_xml(page, made.image_name, choices.format)
    made.counts.update(kinds & {"masks", "clean", "overlays", "zip"})
    return made
