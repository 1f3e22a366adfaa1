"""Keeping tags on their letters while a text is changed, divided or joined."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import pairwise

from rastrum.page.model import Tag

CONTINUED = ("continued", "true")  # how Transkribus marks the parts of a tag that runs over several lines
ALIKE = 0.6  # the share of letters that two stretches have in common when one is the other respelt

Change = tuple[int, int, int, int]  # old[start:end] became new[first:last]
Tagged = tuple[str, tuple[Tag, ...]]


def moved_tags(tags: Sequence[Tag], old: str, new: str) -> tuple[Tag, ...]:
    """Return the tags of a text on its new wording. A tag goes only when nothing takes the place of its letters."""
    if not tags or old == new:
        return tuple(tags)
    # A repeated word can be matched from either end; the reading that spares the tags is the one that was meant.
    readings = [_followed(tags, old, new, _changes(old, new, from_the_end)) for from_the_end in (False, True)]
    before = {(tag.name, old[tag.offset : tag.offset + tag.length]) for tag in tags}
    return max(
        readings,
        key=lambda found: (len(found), sum((t.name, new[t.offset : t.offset + t.length]) in before for t in found)),
    )


def spliced_tags(tags: Sequence[Tag], old: str, start: int, end: int, put_in: str) -> tuple[Tag, ...]:
    """Return the tags of a text after one known stretch of it is replaced."""
    within = _changes(old[start:end], put_in, from_the_end=False)
    changes = [(start + a, start + b, start + c, start + d) for a, b, c, d in within]
    return _followed(tags, old, old[:start] + put_in + old[end:], changes)


def divided_tags(tags: Sequence[Tag], stretches: Sequence[tuple[int, int]]) -> list[tuple[Tag, ...]]:
    """Return the tags of each stretch of a text. One that lies in several is continued; one in none goes nearest."""
    shares: list[list[Tag]] = [[] for _ in stretches]
    for tag in tags:
        overlaps = [(max(tag.offset, start), min(tag.offset + tag.length, end)) for start, end in stretches]
        homes = [number for number, (first, last) in enumerate(overlaps) if first < last]
        if len(homes) > 1 and CONTINUED not in tag.attributes:
            tag = replace(tag, attributes=(*tag.attributes, CONTINUED))
        nearest = min(range(len(stretches)), key=lambda at: (_is_empty(stretches[at]), -_size(overlaps[at])))
        for number in homes or [nearest]:
            start, end = stretches[number]
            offset = min(overlaps[number][0], end) - start
            shares[number].append(replace(tag, offset=offset, length=max(0, _size(overlaps[number]))))
    return [tuple(each) for each in shares]


def joined_tagged(parts: Sequence[Tagged], between: str = " ", runs_on: Collection[str] = ()) -> Tagged:
    """Return texts as one, with their tags.

    The parts of a continued tag that meet become one tag again, which is still continued if `runs_on` names it.
    """
    whole, mended = "", set()
    found: list[Tag] = []
    for text, tags in parts:
        whole += between if whole and text else ""
        earlier = len(found)
        for tag in tags:
            tag = replace(tag, offset=tag.offset + len(whole))
            at = next((at for at in range(earlier) if _continues(found[at], tag, whole + text)), None)
            if at is None:
                found.append(tag)
            else:
                found[at] = replace(found[at], length=tag.offset + tag.length - found[at].offset)
                mended.add(at)
        whole += text
    for at in mended:
        if found[at].name not in runs_on:
            found[at] = replace(found[at], attributes=tuple(each for each in found[at].attributes if each != CONTINUED))
    return whole, tuple(found)


def _continues(first: Tag, second: Tag, text: str) -> bool:
    end = first.offset + first.length
    is_same = first.name == second.name and set(first.attributes) == set(second.attributes)
    return is_same and CONTINUED in first.attributes and end <= second.offset and not text[end : second.offset].strip()


def _size(stretch: tuple[int, int]) -> int:
    return stretch[1] - stretch[0]


def _is_empty(stretch: tuple[int, int]) -> bool:
    return _size(stretch) <= 0


def _is_letter(character: str) -> bool:
    """Say whether a character is part of a word, in a script that parts its words with spaces."""
    return bool(character) and (
        unicodedata.category(character)[0] in "LMN" and unicodedata.east_asian_width(character) != "W"
    )


def _pieces(text: str) -> list[str]:
    """Return the words of a text, and each character between them."""
    shape = "".join("a" if _is_letter(each) else " " for each in text)
    return [text[found.start() : found.end()] for found in re.finditer("a+| ", shape)]


def _changes(old: str, new: str, from_the_end: bool) -> list[Change]:
    """Match whole words first, so that stray letters which two wordings share do not hold a tag."""
    before, after = _pieces(old), _pieces(new)
    if from_the_end:
        tail = _shared_start(before[::-1], after[::-1])
        head = _shared_start(before[: len(before) - tail], after[: len(after) - tail])
    else:
        head = _shared_start(before, after)
        tail = _shared_start(before[head:][::-1], after[head:][::-1])
    matcher = SequenceMatcher(str.isspace, before[head : len(before) - tail], after[head : len(after) - tail], False)
    changes = []
    for kind, *bounds in matcher.get_opcodes():
        if kind != "equal":
            start, end = (len("".join(before[: head + each])) for each in bounds[:2])
            first, last = (len("".join(after[: head + each])) for each in bounds[2:])
            found = _letter_changes(old[start:end], new[first:last])
            changes += [(start + a, start + b, first + c, first + d) for a, b, c, d in found]
    return changes


def _shared_start(first: Sequence[str], second: Sequence[str]) -> int:
    pairs = enumerate(zip(first, second, strict=False))
    return next((at for at, (one, other) in pairs if one != other), min(len(first), len(second)))


def _letter_changes(old: str, new: str) -> list[Change]:
    words, others = ([found.span() for found in re.finditer(r"\S+", text)] for text in (old, new))
    matcher = SequenceMatcher(None, old, new, autojunk=False)
    if matcher.ratio() >= ALIKE:
        return [(a, b, c, d) for kind, a, b, c, d in matcher.get_opcodes() if kind != "equal"]
    if len(words) == len(others) > 1:
        edges = [(0, 0), *(pair for each in zip(words, others, strict=True) for pair in zip(*each, strict=True))]
        edges.append((len(old), len(new)))
        return [(a, b, c, d) for (a, c), (b, d) in pairwise(edges) if old[a:b] != new[c:d]]
    head = _shared_start(old, new)
    tail = _shared_start(old[head:][::-1], new[head:][::-1])
    return [(head, len(old) - tail, head, len(new) - tail)]


def _followed(tags: Sequence[Tag], old: str, new: str, changes: Sequence[Change]) -> tuple[Tag, ...]:
    found = []
    for tag in tags:
        start, end = min(tag.offset, len(old)), min(tag.offset + tag.length, len(old))
        if start == end:
            found.append(replace(tag, offset=_place(start, changes, is_end=True), length=0))
            continue
        first, last = _place(start, changes, is_end=False), _place(end, changes, is_end=True)
        while first < last and new[first].isspace() and not old[start].isspace():
            first += 1
        while first < last and new[last - 1].isspace() and not old[end - 1].isspace():
            last -= 1
        if first < last:
            first, last = _whole_words(old, (start, end), new, (first, last), changes)
            found.append(replace(tag, offset=first, length=last - first))
    return tuple(found)


def _place(at: int, changes: Sequence[Change], is_end: bool) -> int:
    """Return where a tag's start or end lies now. What is put in just beside it stays outside."""
    shift = 0
    for start, end, first, last in changes:
        if at < start or (at == start and (is_end or start < end)):
            break
        if at < end:
            return first + round((at - start) / (end - start) * (last - first))
        shift = last - end
    return at + shift


def _whole_words(
    old: str, was: tuple[int, int], new: str, now: tuple[int, int], changes: Sequence[Change]
) -> tuple[int, int]:
    """Letters typed on to a word that is tagged to its end are tagged too, and so is any accent on a tagged letter."""
    (start, end), (first, last) = was, now

    def is_typed(at: int) -> bool:
        return any(begin <= at < stop for _, _, begin, stop in changes) and _is_letter(new[at])

    if _is_letter(old[start]) and not _is_letter(old[start - 1 : start]):
        while is_typed(first - 1):
            first -= 1
    ends_a_word = _is_letter(old[end - 1]) and not _is_letter(old[end : end + 1])
    while is_typed(last) and (ends_a_word or unicodedata.category(new[last])[0] == "M"):
        last += 1
    return first, last
