"""Places in a text, and tags on stretches of it, that outlive an edit to it."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from difflib import SequenceMatcher

from rastrum.page import Line, Tag


class TagsAsRead(tuple[Tag, ...]):
    """A line's tags with the text that they were read on.

    Equal tags do not tell whether a script retyped the line and left them alone, or an edit has put them right.
    """

    text: str = ""


def as_read(tags: Iterable[Tag], text: str) -> tuple[Tag, ...]:
    read = TagsAsRead(tags)
    read.text = text
    return read or ()


def with_tags_in_place(line: Line) -> Line:
    """Return the line with its tags on their letters, if only its text was changed since it was read."""
    if isinstance(line.tags, TagsAsRead) and line.tags.text != line.text:
        return replace(line, tags=moved_tags(line.tags, line.tags.text, line.text))
    return line


def moved_tags(tags: Iterable[Tag], old: str, new: str) -> tuple[Tag, ...]:
    """Return the tags of the old text on the new. A tag goes with its last letter."""
    if not old or old == new:
        return tuple(tags)
    place_of, end_of = offset_map(old, new), offset_map(old, new, is_end=True)
    moved = []
    for tag in tags:
        start = place_of(tag.offset)
        if not tag.length:
            moved.append(replace(tag, offset=start))
        elif tag.offset >= len(old):  # it had no letters to follow
            moved.append(tag)
        elif (end := end_of(tag.offset + tag.length)) > start:
            moved.append(replace(tag, offset=start, length=end - start))
    return tuple(moved)


def offset_map(old: str, new: str, is_end: bool = False) -> Callable[[int], int]:
    """Return the map from a place between two characters of the old text to the same place in the new.

    A place stays with the character after it; the end of a stretch stays with the one before it.
    """
    steps = SequenceMatcher(None, old, new, autojunk=len(old) > 2000).get_opcodes()

    def moved(offset: int) -> int:
        for _, start, end, new_start, new_end in steps:
            if is_end and start < end == offset:
                return new_end
            if start <= offset < end:
                return min(new_start + offset - start, new_end)
        return len(new)

    return moved
