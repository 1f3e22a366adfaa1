"""What tags are called in the window, and how they look on their text."""

import zlib

from PySide6.QtGui import QColor, QTextCharFormat

from rastrum.facade.correcting import ABBREVIATION, CONTINUED, STYLE, is_struck_out
from rastrum.page import Line, Tag
from rastrum_gui.widgets import theme

TITLES = {
    "person": "Person",
    "place": "Place",
    "date": "Date",
    ABBREVIATION: "Abbreviation",
    "unclear": "Unclear",
    STYLE: "Struck out",
}

_Underline = QTextCharFormat.UnderlineStyle
_COLOURS = dict(zip(("person", "date", "place", ABBREVIATION, "unclear"), theme.SERIES, strict=False))
_COLOURS["unclear"] = theme.SERIES[5]
_OWN_COLOURS = theme.SERIES[4], theme.SERIES[6]
_UNDERLINES = {
    "place": _Underline.DashUnderline,
    "date": _Underline.DashDotLine,
    ABBREVIATION: _Underline.DotLine,
    "unclear": _Underline.WaveUnderline,
}


def tag_colour(name: str) -> QColor:
    if name == STYLE:
        return theme.colour("muted")
    return QColor(_COLOURS.get(name) or _OWN_COLOURS[zlib.crc32(name.encode(errors="replace")) % len(_OWN_COLOURS)])


def is_shown(tag: Tag) -> bool:
    """Some programs give every line a style that only names a font."""
    return tag.name != STYLE or is_struck_out(tag) or any(value == "true" for _, value in tag.attributes)


def tag_format(tag: Tag) -> QTextCharFormat:
    """Each kind has its own underline too, so that none is told by its colour alone."""
    look, colour = QTextCharFormat(), tag_colour(tag.name)
    if tag.name == STYLE:
        flags = {key for key, value in tag.attributes if value == "true"}
        look.setFontStrikeOut(is_struck_out(tag))
        look.setFontItalic("italic" in flags)
        if flags - {"italic", "strikethrough", CONTINUED[0]}:
            look.setFontUnderline(True)
        return look
    look.setUnderlineStyle(_UNDERLINES.get(tag.name, _Underline.SingleUnderline))
    look.setUnderlineColor(colour)
    colour.setAlphaF(0.25)
    look.setBackground(colour)
    return look


def describe_tag(line: Line, tag: Tag) -> str:
    """Return, for instance, "Abbreviation: dns (dominus)"."""
    is_plain_style = tag.name == STYLE and not is_struck_out(tag)
    title = "Style" if is_plain_style else TITLES.get(tag.name, tag.name)
    details = [
        key if value == "true" else value
        for key, value in tag.attributes
        if key != "strikethrough" and (value == "true" or tag.name != STYLE)
    ]
    stretch = line.text[tag.offset : tag.offset + tag.length]
    # The isolates keep Hebrew or Arabic from drawing the words around it into its own order.
    return title + (f": \u2068{stretch}\u2069" if stretch else "") + (f" ({', '.join(details)})" if details else "")
