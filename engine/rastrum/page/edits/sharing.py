"""Sharing a line's text, tags and words out over its parts, and gathering those of lines that become one."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np
import shapely

from rastrum.page.edits.anchoring import Tagged, divided_tags, joined_tagged
from rastrum.page.edits.directions import has_right_to_left, line_runs_leftwards, opposed_ends, order_met
from rastrum.page.edits.shapes import centre, path, reading_direction, spine
from rastrum.page.edits.texts import joined, tokens_of, transcription
from rastrum.page.model import Line, Tag
from rastrum.page.spelling import split_letters


def along_the_writing(lines: Sequence[Line], guide: Line, right_to_left: bool) -> list[Line]:
    """Return lines that lie end to end in the order in which `guide` is read."""
    along = reading_direction(guide, right_to_left)
    return sorted(lines, key=lambda line: float(spine(line)[[0, -1]].mean(axis=0) @ along))


def shared_direction(lines: Sequence[Line], guide: Line, usually: bool) -> bool:
    """Say whether lines that become one are read from right to left."""
    return line_runs_leftwards(replace(guide, text=joined(map(transcription, lines))), usually)


def share_out(line: Line, parts: Sequence[Line], right_to_left: bool, usually: bool) -> list[Line]:
    """Return parts of a line, given in reading order, each with the words, the text and the tags that lie on it.

    `right_to_left` is the line's direction, and `usually` that of its region. The first part takes the note.
    """
    paths = [path(spine(part)) for part in parts]

    def nearest(points: Sequence[shapely.Point]) -> list[int]:
        return [int(np.argmin(shapely.distance(point, paths))) for point in points]

    word_homes = nearest([shapely.points(centre(word.outline or spine(line))) for word in line.words])
    is_unspaced = _is_unspaced(line.text)
    tokens = split_letters(line.text.strip()) if is_unspaced else tokens_of(line.text, len(line.words))
    met = order_met(tokens, right_to_left)
    if len(tokens) == len(word_homes):
        homes_met = [word_homes[at] for at in met]
    else:
        whole = path(spine(line)[:: -1 if right_to_left else 1])
        sizes = np.array([len(split_letters(tokens[at])) + 1 for at in met])
        shares = (sizes.cumsum() - sizes / 2) / sizes.sum()
        homes_met = nearest([whole.interpolate(at, normalized=True) for at in shares])
    if tokens and tokens != [word.text for word in line.words]:  # only words that spell it may reorder a text
        homes_met = np.maximum.accumulate(homes_met).tolist()
    homes = dict(zip(met, homes_met, strict=True))
    texts = _divided(line, tokens, [homes[at] for at in range(len(tokens))], len(parts), " " * (not is_unspaced))
    shared = []
    for number, (part, (text, tags)) in enumerate(zip(parts, texts, strict=True)):
        words = tuple(word for word, home in zip(line.words, word_homes, strict=True) if home == number)
        if line.text and not text:  # what they spell is in another part, and would show twice
            words = tuple(replace(w, text="", glyphs=tuple(replace(g, text="") for g in w.glyphs)) for w in words)
        note = "" if number else line.note
        part = replace(part, text=text, tags=tags, words=words, note=note, right_to_left=line.right_to_left)
        if has_right_to_left(text) and line_runs_leftwards(part, usually) != right_to_left:
            part = replace(part, right_to_left=right_to_left)  # its own letters would have it read the other way
        shared.append(part)
    return shared


def gathered(whole: Line, lines: Sequence[Line], right_to_left: bool, runs_on: Collection[str] = ()) -> Line:
    """Return `whole` with the words, text, tags and notes of lines that are given in reading order.

    `runs_on` names the tags that are continued in other lines.
    """
    words = [word for line in lines for word in line.words]
    pieces: list[Tagged] = []
    against: list[Tagged] = []  # words that run against the line, as Latin does among Hebrew, are read from far to near
    for line in lines if any(line.text or line.tags for line in lines) else ():
        text = transcription(line)
        head, tail = opposed_ends(text, right_to_left) if len(lines) > 1 else (0, len(text))
        if tail == 0 and text:
            against.insert(0, (text, line.tags))
        elif text:
            first, middle, last = _cut(text, line.tags, [head if against else 0, tail])
            pieces += [first, *against, middle]
            against = [last] if last[0] else []
        else:
            pieces.append((text, line.tags))
    is_unspaced = all(_is_unspaced(line.text) for line in lines if line.text)
    text, tags = joined_tagged([*pieces, *against], " " * (not is_unspaced), runs_on)
    if has_right_to_left(text) and len(tokens := tokens_of(text, len(words))) == len(words):
        spellings = [word.text for word in words]
        if sorted(spellings) == sorted(tokens):
            words = [words.pop(next(at for at, word in enumerate(words) if word.text == each)) for each in tokens]
    note = joined(dict.fromkeys(line.note for line in lines), "; ")
    return replace(whole, text=text, tags=tags, words=tuple(words), note=note)


def _is_unspaced(text: str) -> bool:
    return len(text.split()) == 1 and any(unicodedata.east_asian_width(each) == "W" for each in text)


def _cut(text: str, tags: Sequence[Tag], places: Sequence[int]) -> list[Tagged]:
    """Return the pieces of a text between places, without the spaces at those places."""
    stretches = []
    for start, end in zip([0, *places], [*places, len(text)], strict=True):
        piece = text[start:end]
        first = end - len(piece.lstrip()) if start else start
        stretches.append((first, max(first, start + len(piece.rstrip()) if end < len(text) else end)))
    shares = divided_tags(tags, stretches)
    return [(text[start:end], share) for (start, end), share in zip(stretches, shares, strict=True)]


def _divided(line: Line, tokens: Sequence[str], homes: Sequence[int], count: int, between: str) -> list[Tagged]:
    """Return the text and tags of each part, given the part that each token lies on."""
    starts, at = [], 0
    for token in tokens:
        found = re.compile(r"\s*".join(map(re.escape, "".join(token.split())))).search(line.text, at)
        starts.append(found.start() if found else at)
        at = found.end() if found else at
    runs = [(home, next(run)[1]) for home, run in groupby(zip(homes, starts, strict=True), lambda pair: pair[0])]
    pieces = _cut(line.text, line.tags, [start for _, start in runs[1:]])
    owners, names = [home for home, _ in runs] or [0], {tag.name for tag in line.tags}
    return [
        joined_tagged([piece for piece, home in zip(pieces, owners, strict=True) if home == number], between, names)
        for number in range(count)
    ]
