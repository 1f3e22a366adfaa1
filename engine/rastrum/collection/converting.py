"""Converting PAGE and ALTO files into each other, with or without their scans."""

import os
import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import chain, product
from pathlib import Path

from rastrum.collection.discovery import scans_for_xml_in, xml_heads
from rastrum.collection.entry import Entry
from rastrum.errors import FileError
from rastrum.formats.alto.shapes import ASSUMED_DPI
from rastrum.formats.atomic import write_atomically
from rastrum.formats.file_names import name_on_disk, readable_name
from rastrum.formats.listing import OnError, natural_key, same_name_key
from rastrum.formats.markup.parsing import read_xml_bytes
from rastrum.formats.pages import FORMATS, naming, page_bytes, read_pages
from rastrum.formats.resizing import is_in_physical_units
from rastrum.formats.workspaces import image_name_for
from rastrum.page import Page

_TIME = re.compile(rb"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ")


def plan_conversion(inputs: Iterable[Path], on_error: OnError) -> dict[Path, Path]:
    """Return each XML file with its place in the output folder. Namesakes keep their folders' names."""
    places: dict[Path, Path] = {}
    for given in inputs:
        path = Path(os.path.abspath(given))  # noqa: PTH100 - links keep their names
        if not os.path.isdir(path):  # noqa: PTH112 - never raises
            places.setdefault(path, Path(f"{path.stem}.xml"))
            continue
        names = [name for name, head in xml_heads(path).items() if head.may_be_a_page]
        if not names:
            on_error(FileError(given, "holds no PAGE or ALTO files"))
        for name in sorted(names, key=natural_key):
            places.setdefault(path / name, Path(name).with_suffix(".xml"))
    uses = Counter(same_name_key(str(place)) for place in places.values())
    if clashing := [path for path, place in places.items() if uses[same_name_key(str(place))] > 1]:
        shared = len(os.path.commonprefix([path.parent.parts for path in clashing]))  # noqa: RUF071 - whole names
        for path in clashing:
            places[path] = Path(*(part.strip(":\\/") for part in path.parent.parts[shared:]), f"{path.stem}.xml")
    return places


class Converter:
    def __init__(
        self, format: str, anew: bool, overwrite: bool, on_note: Callable[[str], None], flat: bool = False
    ) -> None:
        self._flat = flat
        self._format, self._anew, self._overwrite, self._on_note = format, anew, overwrite, on_note
        self._written: dict[str, Path] = {}
        self._scans: Callable[[Path], dict[Path, Entry]] = lru_cache(8)(scans_for_xml_in)

    def convert(self, source: Path, target: Path) -> None:
        """Write the file's page, or each of its pages with a number."""
        pages = read_pages(source)
        for number, page in enumerate(pages, 1):
            path = target.with_stem(f"{target.stem}-{number:04}") if len(pages) > 1 else target
            if (other := self._written.setdefault(same_name_key(str(path)), source)) != source:
                raise FileError(source, f"would replace {path}, which was just made from {other}")
            page = self._completed(page, source, is_alone=len(pages) == 1)
            page, dropped = _naming_its_scan(page, source, path), list[str]()
            with naming(source):
                content = page_bytes(page, self._format, self._anew, flat=self._flat, on_dropped=dropped.extend)
            if not self._overwrite and os.path.lexists(path) and not _loses_nothing(page, source, path, content):
                raise FileError(source, f"{path} exists with other content, and is kept; --overwrite replaces it")
            write_atomically(path, content)
            for warning in page.warnings:
                self._on_note(f"{source}: {warning}")
            if dropped:
                self._on_note(f"{source}: not carried over: {', '.join(dropped)}")

    def _completed(self, page: Page, source: Path, is_alone: bool) -> Page:
        """Take what the file leaves open from its scan, if that is at hand."""
        is_physical = is_in_physical_units(page)
        if page.image_name and page.width and page.height and not is_physical:
            return page
        try:
            if is_alone and (entry := self._scans(source.parent).get(source)):
                page = entry.read_surely(entry.scan())
                if is_physical:
                    self._on_note(f"{source}: measures the paper, and now gives the pixels of {entry.image}")
                return page
        except FileError as error:
            self._on_note(str(error))
        if is_physical:
            self._on_note(f"{source}: measures the paper and its scan is not at hand, so {ASSUMED_DPI} dpi is assumed")
        if not (page.width and page.height):
            self._on_note(f"{source}: declares no size and its scan is not at hand, so the size is written as 0")
        if not page.image_name:
            self._on_note(f"{source}: names no scan, so its own name stands in")
        return replace(page, image_name=page.image_name or readable_name(source.stem))


def _naming_its_scan(page: Page, source: Path, target: Path) -> Page:
    """Return the page with a name that leads from the new file to its scan, if it led there from the old."""
    name = name_on_disk(page.image_name.replace("\\", "/"))
    if not os.path.isabs(name):  # noqa: PTH117
        for folder in (source.parent, source.parent.parent):  # the second as in a workspace, or from under page/
            if os.path.isfile(folder / name):  # noqa: PTH113 - never raises
                return replace(page, image_name=image_name_for(folder / name, target))
    return page


def _loses_nothing(page: Page, source: Path, target: Path, content: bytes) -> bool:
    """Whether the file that is in the way is just an earlier conversion of this page."""
    found = _TIME.sub(b"", read_xml_bytes(target))
    ways = product(FORMATS, (False, True), (False, True))
    others = (page_bytes(page, format, anew, flat=flat) for format, anew, flat in ways)
    return any(found == _TIME.sub(b"", each) for each in chain([content], () if target.samefile(source) else others))
