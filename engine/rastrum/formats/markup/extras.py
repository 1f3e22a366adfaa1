"""What both formats have a place for and the page model has not, on its way from one file to a new one."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.tree import name_of

# PAGE's attribute for each style that is on or off, with ALTO's word.
FONT_STYLES = {
    "bold": "bold",
    "italic": "italics",
    "underlined": "underline",
    "subscript": "subscript",
    "superscript": "superscript",
    "strikethrough": "strikethrough",
    "smallCaps": "smallcaps",
}


class AlternativeReading(NamedTuple):
    text: str
    confidence: float | None = None


@dataclass(frozen=True)
class Extras:
    text: str = ""  # that the confidence and the alternatives belong to
    confidence: float | None = None  # a recogniser's, in the text
    alternatives: tuple[AlternativeReading, ...] = ()
    language: str = ""  # as a code: "fr"
    style: Mapping[str, str] = field(default_factory=dict)  # as the attributes of PAGE's TextStyle
    angle: float | None = None
    runs_upwards: bool | None = None  # None for writing that is not vertical
    is_picture: bool = False


def read_share(node: Node | None, attribute: str) -> float | None:
    """Return a confidence, unless it is none that the schemas allow."""
    try:
        share = float("" if node is None else node.get(attribute, ""))
    except ValueError:
        return None
    return share if 0 <= share <= 1 else None


def is_size(text: str) -> bool:
    return text.isascii() and text.replace(".", "", 1).isdecimal()


def names_outside(node: Node, carried: Mapping[str, Collection[str] | None]) -> set[str]:
    """Return the elements under a node, and their attributes, that are not listed. None lists all in an element."""
    names = set()
    for inner in node.iterchildren("{*}*"):
        name = name_of(inner)
        if name not in carried:
            names.add(name)
        elif (attributes := carried[name]) is not None:
            names |= {f"{name}@{each.rpartition('}')[2]}" for each in inner.attrib if each not in attributes}
            names |= names_outside(inner, carried)
    return names
