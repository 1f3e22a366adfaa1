"""Transcriptions in a PAGE file."""

import math

from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import read_number
from rastrum.formats.markup.tree import add, child, children, ensure, name_of, set_text, text_of
from rastrum.formats.page_xml.custom import move_spans
from rastrum.page import Element, Line, Region


def main_reading(node: Node) -> Node | None:
    """Return the TextEquiv with the lowest index; the others are alternative readings."""

    def index(reading: Node) -> float:
        number = read_number(reading, "index")
        return math.inf if number is None else number

    readings = children(node, "TextEquiv")
    return min(readings, key=index) if len(readings) > 1 else next(iter(readings), None)


def read_text(node: Node) -> str:
    reading = main_reading(node)
    return "" if reading is None else text_in(reading)


def text_in(reading: Node) -> str:
    return text_of(child(reading, "Unicode")) or text_of(child(reading, "PlainText"))


def repeats_lines(text: str, lines: tuple[Line, ...]) -> bool:
    """Whether a region's text is just its lines' text over again, as many tools write it."""
    return bool(text.strip()) and text.split() == " ".join(line.text for line in lines).split()


def write_text(node: Node, old: Element, new: Element) -> None:
    text = new.text
    if isinstance(old, Region) and isinstance(new, Region) and not text and repeats_lines(read_text(node), old.lines):
        if repeats_lines(read_text(node), new.lines):
            return
        text = "\n".join(line.text for line in new.lines) if any(line.text for line in new.lines) else ""
    elif text == old.text:
        return
    if not isinstance(new, Line):
        move_spans(node, old.text, text)
    reading = main_reading(node)
    if reading is None:
        before = {name_of(each) for each in node} - {"TextStyle", "CornerPts", ""}
        reading = add(node, "TextEquiv", before if isinstance(new, Region) else before - {"UserDefined", "Labels"})
    reading.attrib.pop("conf", None)  # it was the confidence in another text
    if (plain := child(reading, "PlainText")) is not None:
        set_text(plain, text)
    set_text(ensure(reading, "Unicode"), text)
