"""Tags on stretches of a line's text, named as Transkribus names them, and a note on a line."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rastrum.page.edits.settling import edit
from rastrum.page.edits.texts import storable, transcription
from rastrum.page.edits.tree import by_person, find, rewrite
from rastrum.page.model import Line, Page, Tag

Attributes = tuple[tuple[str, str], ...]

ABBREVIATION, EXPANSION = "abbrev", "expansion"
STYLE, STRUCK_OUT = "textStyle", ("strikethrough", "true")

_NOT_TAGS = ("readingOrder", "structure")  # these have other meanings where Transkribus stores its tags


def tag_name(typed: str) -> str:
    """Return a user's name for a tag as one that can be stored; empty if nothing of it can."""
    name = re.sub(r"[^\w-]+", "_", typed).strip("_-")
    return f"_{name}" if name[:1].isdigit() or name in _NOT_TAGS else name


def is_struck_out(tag: Tag) -> bool:
    return tag.name == STYLE and any(key == STRUCK_OUT[0] and value != "false" for key, value in tag.attributes)


def tags_within(line: Line, start: int, end: int) -> list[Tag]:
    """Return the tags that reach into a stretch, or that touch a place."""
    return [
        tag
        for tag in line.tags
        if max(start, tag.offset) < min(end, tag.offset + tag.length) + (start == end or not tag.length)
    ]


@edit
def add_tag(page: Page, line_id: str, start: int, end: int, name: str, attributes: Attributes = ()) -> Page:
    """Tag a stretch, without the spaces at its ends. Tags of that name which it overlaps become part of it."""
    line = find(page, line_id, Line)
    if line is None or not name:
        return page
    text = transcription(line)
    stretch = text[start:end]
    start, end = start + len(stretch) - len(stretch.lstrip()), start + len(stretch.rstrip())
    if start >= end:
        return page
    # A style says many things, so only the very same one is taken in.
    alike = [
        tag
        for tag in tags_within(line, start, end)
        if tag.name == name and (name != STYLE or tag.attributes == attributes)
    ]
    start, end = min([start, *(tag.offset for tag in alike)]), max([end, *(tag.offset + tag.length for tag in alike)])
    values = {key: value for tag in alike for key, value in tag.attributes}
    values |= {key: storable(value) for key, value in attributes}
    kept = tuple((key, value) for key, value in values.items() if value)
    tags = [
        *(tag for tag in line.tags if tag not in alike),
        Tag(name=name, offset=start, length=end - start, attributes=kept),
    ]
    if set(tags) == set(line.tags):
        return page
    return rewrite(page, {line_id: [by_person(line, text=text, tags=tuple(sorted(tags, key=lambda tag: tag.offset)))]})


@edit
def remove_tags(page: Page, line_id: str, tags: Sequence[Tag]) -> Page:
    line = find(page, line_id, Line)
    if line is None or not set(tags) & set(line.tags):
        return page
    return rewrite(page, {line_id: [by_person(line, tags=tuple(tag for tag in line.tags if tag not in tags))]})


@edit
def set_note(page: Page, line_id: str, note: str) -> Page:
    """Put a remark on a line. It says nothing of whether the line is right, so a doubt in it stays."""
    line = find(page, line_id, Line)
    return page if line is None else rewrite(page, {line_id: [replace(line, note=storable(note))]})
