"""A PDF of scans with their text invisible, written page by page."""

import cmath
import math
from collections.abc import Iterator
from typing import IO

from rastrum.exports.pdf.font import ADVANCE, BlankFont
from rastrum.exports.pdf.objects import ObjectWriter, numbers, text_string
from rastrum.exports.pdf.page import PdfPage
from rastrum.version import __version__

_LEVEL_RISE = 0.4  # points; Poppler breaks up a word that rises more, unless it is also given as a whole


class PdfWriter:
    def __init__(self, file: IO[bytes], title: str) -> None:
        self._objects, self._title = ObjectWriter(file), title
        self._tree = self._objects.reserve()
        self._font = BlankFont(self._objects)
        self._pages: list[tuple[int, str]] = []

    def add(self, title: str, page: PdfPage) -> None:
        objects, picture = self._objects, page.picture
        if not self._font.has_room_for(" ".join(word.text for line in page.lines for word in line.words)):
            self._font.write()
            self._font = BlankFont(objects)
        image = objects.add(
            f"/Type /XObject /Subtype /Image /Width {picture.size[0]} /Height {picture.size[1]}"
            f" /ColorSpace /Device{'Gray' if picture.is_grey else 'RGB'} /BitsPerComponent {picture.bits}"
            f" /Filter /{picture.filter}",
            picture.data,
        )
        width, height = page.size[0] * page.scale, page.size[1] * page.scale * page.pixel_aspect
        drawing = f"q {numbers(width, 0, 0, height, 0, 0)} cm {numbers(*picture.placement)} cm /Scan Do Q"
        contents = objects.add_deflated("\n".join([drawing, "BT 3 Tr", *self._text(page), "ET"]).encode())
        number = objects.add(
            f"/Type /Page /Parent {self._tree} 0 R /MediaBox [0 0 {numbers(width, height)}] /Contents {contents} 0 R"
            f" /Rotate {page.turn}"
            f" /Resources << /XObject << /Scan {image} 0 R >> /Font << /Blank {self._font.number} 0 R >> >>"
        )
        self._pages.append((number, title))

    def finish(self) -> None:
        objects = self._objects
        self._font.write()
        pages = "\n".join(f"{number} 0 R" for number, _ in self._pages)
        objects.add(f"/Type /Pages /Count {len(self._pages)} /Kids [{pages}]", number=self._tree)
        catalogue = objects.add(f"/Type /Catalog /Pages {self._tree} 0 R /Outlines {self._bookmarks()} 0 R")
        producer = text_string(f"Rastrum {__version__}")
        objects.finish(catalogue, objects.add(f"/Title {text_string(self._title)} /Producer {producer}"))

    def close(self) -> None:
        """It holds nothing but the caller's file."""

    def _text(self, page: PdfPage) -> Iterator[str]:
        for line in page.lines:
            size = line.size * page.scale * page.pixel_aspect
            yield f"/Blank {numbers(size)} Tf"
            for word in line.words:
                start, end = (
                    complex(x, (page.size[1] - y) * page.pixel_aspect) * page.scale for x, y in (word.start, word.end)
                )
                width, angle = cmath.polar(end - start)
                cos, sin = math.cos(angle), math.sin(angle)
                stretch = 100 * width / (len(word.text) * size * ADVANCE / 1000)
                yield f"{numbers(cos, sin, -sin, cos, start.real, start.imag)} Tm {numbers(stretch)} Tz"
                text = word.text + " " * word.has_space
                shown = f"{self._font.encode(text)} Tj"
                if width * min(abs(sin), abs(cos)) > _LEVEL_RISE:
                    shown = f"/Span << /ActualText {text_string(text)} >> BDC {shown} EMC"
                yield shown

    def _bookmarks(self) -> int:
        """Write one for each page, with its scan's name."""
        objects = self._objects
        root, marks = objects.reserve(), [objects.reserve() for _ in self._pages]
        for place, (page, title) in enumerate(self._pages):
            entries = f"/Title {text_string(title)} /Parent {root} 0 R /Dest [{page} 0 R /Fit]"
            entries += f" /Prev {marks[place - 1]} 0 R" if place else ""
            entries += f" /Next {marks[place + 1]} 0 R" if place + 1 < len(marks) else ""
            objects.add(entries, number=marks[place])
        ends = f"/First {marks[0]} 0 R /Last {marks[-1]} 0 R"
        return objects.add(f"/Type /Outlines {ends} /Count {len(marks)}", number=root)
