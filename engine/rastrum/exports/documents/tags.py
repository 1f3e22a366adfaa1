"""The stretches of a line that its tags mark."""

from dataclasses import dataclass

from rastrum.exports.characters import printable
from rastrum.page import Line

_NO = ("false", "0", "no")


@dataclass(frozen=True)
class TaggedStretch:
    start: int
    end: int
    name: str
    attributes: tuple[tuple[str, str], ...]

    def value(self, key: str) -> str:
        return dict(self.attributes).get(key, "")

    def has_style(self, style: str) -> bool:
        value = dict(self.attributes).get(style)
        return self.name == "textStyle" and value is not None and value.lower() not in _NO


def stretches_of(line: Line) -> list[TaggedStretch]:
    """Return each tag once, cut to the text, whose length a file's offsets may overstep."""
    stretches = []
    for tag in line.tags:
        start, end = (min(max(0, each), len(line.text)) for each in (tag.offset, tag.offset + max(0, tag.length)))
        attributes = tuple((printable(key), printable(value)) for key, value in tag.attributes)
        stretches.append(TaggedStretch(start, end, printable(tag.name), attributes))
    return list(dict.fromkeys(stretches))
