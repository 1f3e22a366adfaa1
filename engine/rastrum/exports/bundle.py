"""A flat zip of images, their XML files and METS, as eScriptorium imports it."""

import time
import zipfile
from dataclasses import replace
from typing import IO

from rastrum.exports.elements import text_of
from rastrum.formats.mets import mets_bytes
from rastrum.formats.pages import page_bytes
from rastrum.page import Line, Page
from rastrum.page.straighten import guess_baseline


def importable_xml(page: Page, image_name: str, format: str) -> bytes:
    """Return a new file, as eScriptorium passes over nested regions and fails at old or irregular coordinates."""
    regions = tuple(replace(region, lines=tuple(map(_importable, region.lines))) for region in page.regions)
    return page_bytes(replace(page, image_name=image_name, regions=regions), format, anew=True, flat=True)


def _importable(line: Line) -> Line:
    """eScriptorium needs a baseline, takes a line's text from its words, and fails at a glyph without text."""
    text = text_of(line)
    if len(line.baseline) < 2:
        line = replace(line, baseline=guess_baseline(line))
    if " ".join(word.text for word in line.words).split() != text.split():
        return replace(line, text=text, words=())
    words = tuple(word if all(each.text for each in word.glyphs) else replace(word, glyphs=()) for word in line.words)
    return replace(line, text=text, words=words)


class BundleWriter:
    def __init__(self, file: IO[bytes], format: str) -> None:
        self._zip = zipfile.ZipFile(file, "w")
        self._format = format
        self._pages: list[tuple[str, str]] = []

    def add(self, stem: str, image_name: str, image: bytes, xml: bytes) -> None:
        self._write(image_name, image, zipfile.ZIP_STORED)
        self._write(f"{stem}.xml", xml, zipfile.ZIP_DEFLATED)
        self._pages.append((image_name, f"{stem}.xml"))

    def finish(self) -> None:
        self._write("METS.xml", mets_bytes(self._pages, self._format), zipfile.ZIP_DEFLATED)
        self.close()

    def close(self) -> None:
        self._zip.close()

    def _write(self, name: str, data: bytes, compression: int) -> None:
        member = zipfile.ZipInfo(name, time.localtime()[:6])
        member.external_attr = 0o644 << 16
        self._zip.writestr(member, data, compression)
