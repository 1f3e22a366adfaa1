"""A line's text with its tags as TEI elements. Tags that overlap are cut into parts, linked by `next` and `prev`."""

import datetime
import unicodedata
from collections import defaultdict
from itertools import pairwise

from lxml import etree

from rastrum.errors import RastrumError
from rastrum.exports.documents.tags import TaggedStretch, stretches_of
from rastrum.formats.markup.parsing import Node
from rastrum.page import Line

XML_ID = "{http://www.w3.org/XML/1998/namespace}id"

MAX_NESTED = 50  # XML parsers refuse documents that are much deeper

_ELEMENTS = {
    "person": "persName",
    "place": "placeName",
    "organization": "orgName",
    "date": "date",
    "abbrev": "abbr",
    "sic": "sic",
    "unclear": "unclear",
    "supplied": "supplied",
    "add": "add",
    "work": "title",
}
_READINGS = {"abbrev": ("expansion", "expan"), "sic": ("correction", "corr")}  # the attribute, and its element
_STYLES = ("strikethrough", "bold", "italic", "underlined", "superscript", "subscript", "smallCaps", "letterSpaced")


def append_tagged(parent: Node, line: Line, line_id: str) -> None:
    stretches, text = stretches_of(line), line.text
    parts: dict[TaggedStretch, list[Node]] = defaultdict(list)
    opened: list[TaggedStretch] = []
    holders = [parent]
    stops = sorted({0, len(text), *(stop for each in stretches for stop in (each.start, each.end))})
    for start, end in pairwise([*stops, len(text) + 1]):
        wanted = _nested([each for each in stretches if each.start <= start < each.end])
        kept = next((depth for depth, each in enumerate(opened) if wanted[depth : depth + 1] != [each]), len(opened))
        del opened[kept:], holders[kept + 1 :]
        for point in (each for each in stretches if each.start == each.end == start):
            _open(holders[-1], point, is_first=True)
        for stretch in wanted[kept:]:
            holders.append(_open(holders[-1], stretch, is_first=not parts[stretch]))
            opened.append(stretch)
            parts[stretch].append(holders[-1])
        append_text(holders[-1], text[start:end])
    for number, nodes in enumerate(parts.values(), 1):
        ids = [f"{line_id}_t{number}_{part}" for part in range(1, len(nodes) + 1)]
        for (first, first_id), (second, second_id) in pairwise(zip(nodes, ids, strict=True)):
            first.attrib.update({XML_ID: first_id, "next": f"#{second_id}"})
            second.attrib.update({XML_ID: second_id, "prev": f"#{first_id}"})


def append_text(parent: Node, text: str) -> None:
    last = next(parent.iterchildren(reversed=True), None)
    if last is None:
        parent.text = (parent.text or "") + text
    else:
        last.tail = (last.tail or "") + text


def as_word(name: str) -> str:
    """Return a name as TEI's `type` allows it: without spaces or invisible characters."""
    return "".join("_" if unicodedata.category(each)[0] in "CZ" else each for each in name.strip()) or "unnamed"


def _nested(stretches: list[TaggedStretch]) -> list[TaggedStretch]:
    """Return the tags on one letter, from the outside in. One that has a second reading is cut last of all."""
    if len(stretches) > MAX_NESTED:
        raise RastrumError(f"a letter has {len(stretches):,} tags; the limit is {MAX_NESTED}")
    choices = list(filter(_reading, stretches))

    def depth(stretch: TaggedStretch) -> tuple[int, int, int, bool]:
        around = sum(each.start > stretch.start or each.end < stretch.end for each in choices)
        within = sum(each.start < stretch.start or each.end > stretch.end for each in choices)
        return within or -bool(around), stretch.start, -stretch.end, bool(_reading(stretch))

    return sorted(stretches, key=depth)


def _reading(stretch: TaggedStretch) -> str:
    return stretch.value(_READINGS[stretch.name][0]) if stretch.name in _READINGS else ""


def _open(parent: Node, stretch: TaggedStretch, is_first: bool) -> Node:
    """Add the tag's element, and return the one that takes its text."""
    name, attributes, used = _ELEMENTS.get(stretch.name, "seg"), {}, {"continued"}
    if stretch.name == "textStyle":
        styles = list(filter(stretch.has_style, _STYLES))
        name = "del" if "strikethrough" in styles else "hi"
        attributes = {"rend": " ".join(styles)} if styles else {}
        used.update(_STYLES)
    elif stretch.name == "gap" and stretch.start == stretch.end:
        name = "gap"
    elif name == "seg":
        attributes = {"type": as_word(stretch.name)}
    elif name == "date" and (when := _when(stretch)):
        attributes = {"when": when}
        used.update(("year", "month", "day")[: when.count("-") + 1])
    if reading := _reading(stretch):
        used.add(_READINGS[stretch.name][0])
    if others := "; ".join(f"{key}: {value}" for key, value in stretch.attributes if value and key not in used):
        attributes["n"] = others
    if not (reading and is_first):
        return etree.SubElement(parent, name, attributes)
    choice = etree.SubElement(parent, "choice")
    written = etree.SubElement(choice, name, attributes)
    etree.SubElement(choice, _READINGS[stretch.name][1]).text = reading
    return written


def _when(stretch: TaggedStretch) -> str:
    """Return as much of the date as is given and exists, as ISO 8601 spells it."""
    for count, width in ((3, 10), (2, 7), (1, 4)):
        try:
            year, month, day = [*(int(stretch.value(key)) for key in ("year", "month", "day")[:count]), 1, 1][:3]
            return datetime.date(year, month, day).isoformat()[:width]
        except (ValueError, OverflowError):
            continue
    return ""
