"""A Word document. python-docx makes the package and its styles; the body is streamed, as it would hold it whole."""

import contextlib
import datetime
import io
import zipfile
from typing import IO, Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_UNDERLINE
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.shared import Mm, Pt, RGBColor

from rastrum.exports.documents.docx_body import (
    EXPANSION_STYLE,
    OTHER_TAG_STYLE,
    TAG_STYLES,
    DocxPage,
    section_end,
    style_id,
)
from rastrum.exports.transcript import LABELS

_BODY = "word/document.xml"
_GREY = RGBColor(0x55, 0x55, 0x55)
_COLOURS = {"person": "005A8C", "place": "00664A", "date": "9A4400"}


class DocxWriter:
    def __init__(self, file: IO[bytes], title: str) -> None:
        self._zip = zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED)
        with zipfile.ZipFile(_empty_document(title)) as empty:
            for name in empty.namelist():
                if name != _BODY:
                    self._zip.writestr(name, empty.read(name))
            start, _, rest = empty.read(_BODY).partition(b"<w:sectPr")
        self._end = rest.partition(b"</w:sectPr>")[2]
        self._is_wide: bool | None = None
        self._body = self._zip.open(_BODY, "w")
        self._body.write(start)

    def add(self, title: str, page: DocxPage) -> None:
        if self._is_wide not in (None, page.is_wide):
            self._body.write(section_end(not page.is_wide, is_last=False))
        self._is_wide = page.is_wide
        self._body.write(page.body)

    def finish(self) -> None:
        self._body.write(section_end(bool(self._is_wide), is_last=True) + self._end)
        self._body.close()
        self._zip.close()

    def close(self) -> None:
        for each in (self._body, self._zip):
            with contextlib.suppress(OSError):
                each.close()


def _empty_document(title: str) -> io.BytesIO:
    document = docx.Document()
    about = document.core_properties
    about.title, about.author, about.comments = title[:255], "", "Exported by Rastrum"
    about.created = about.modified = datetime.datetime.now(datetime.UTC)
    links = document.part.package.rels
    for link in [key for key, each in links.items() if each.reltype == RELATIONSHIP_TYPE.THUMBNAIL]:
        del links[link]  # a picture of python-docx's own template
    _add_styles(document.styles)
    file = io.BytesIO()
    document.save(file)
    return file


def _add_styles(styles: Any) -> None:
    def add(name: str, kind: WD_STYLE_TYPE = WD_STYLE_TYPE.PARAGRAPH) -> Any:
        style = styles.add_style(name, kind)
        style.style_id, style.quick_style = style_id(name), True
        style.base_style = styles["Normal"] if kind == WD_STYLE_TYPE.PARAGRAPH else None
        return style

    styles["Heading 1"].paragraph_format.page_break_before = True
    styles["Heading 1"].paragraph_format.space_after = Pt(8)
    for label in LABELS.values():
        style = add(label)
        style.font.size, style.font.color.rgb = Pt(9), _GREY
        style.paragraph_format.left_indent = Mm(15)
    for name, is_bold in (("Table text", False), ("Table heading", True)):
        style = add(name)
        style.font.size, style.font.bold, style.font.cs_bold = Pt(9), is_bold, is_bold
        style.paragraph_format.space_after = Pt(2)
    font = add(EXPANSION_STYLE, WD_STYLE_TYPE.CHARACTER).font
    font.italic, font.color.rgb = True, _GREY
    for tag, name in {**TAG_STYLES, "": OTHER_TAG_STYLE}.items():
        font = add(name, WD_STYLE_TYPE.CHARACTER).font
        if tag in _COLOURS:
            font.color.rgb = RGBColor.from_string(_COLOURS[tag])
        elif tag == "unclear":
            font.underline = WD_UNDERLINE.DOTTED
