"""Dividing and joining transcriptions, so that no letter is lost when their lines and words are."""

import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np
import shapely

from rastrum.page.edits.shapes import centre, path, reading_direction, spine
from rastrum.page.edits.tree import walk
from rastrum.page.model import Line, Word


def holds_text(line: Line) -> bool:
    return bool(line.text) or any(each.text for each in walk(line))


def transcription(line: Line) -> str:
    """Return the line's text, or that of its words where only they have any."""
    return line.text or joined(word.text for word in line.words)


def joined(texts: Iterable[str], between: str = " ") -> str:
    return between.join(text for text in texts if text)


def storable(text: str) -> str:
    """Return typed or pasted text as one line, without the control characters that XML cannot hold."""
    flat = " ".join(text.replace("\t", " ").splitlines())
    return "".join(
        each for each in flat if unicodedata.category(each) not in ("Cc", "Cs") and each not in "\ufffe\uffff"
    )


def letters(text: str) -> list[str]:
    """Return the characters of a text, each with its accents."""
    found: list[str] = []
    for character in text:
        if found and unicodedata.category(character).startswith("M"):
            found[-1] += character
        else:
            found.append(character)
    return found


def divide_letters(text: str, share: float) -> tuple[str, str]:
    parts = letters(text)
    count = round(share * len(parts))
    return "".join(parts[:count]), "".join(parts[count:])


def share_out(line: Line, parts: Sequence[Line], right_to_left: bool) -> list[Line]:
    """Return parts of a line, given in reading order, each with the words and the text that lie on it."""
    paths = [path(spine(part)) for part in parts]

    def nearest(points: Sequence[shapely.Point]) -> list[int]:
        return [int(np.argmin(shapely.distance(point, paths))) for point in points]

    whole = path(spine(line)[:: -1 if right_to_left else 1])
    word_homes = nearest([shapely.points(centre(word.outline or spine(line))) for word in line.words])
    unspaced = len(line.text.split()) == 1 and any(unicodedata.east_asian_width(each) == "W" for each in line.text)
    tokens = letters(line.text.strip()) if unspaced else line.text.split()
    if len(tokens) == len(word_homes):
        token_homes = word_homes
    else:
        sizes = np.array([len(token) + 1 for token in tokens])
        token_homes = nearest(
            [whole.interpolate(at, normalized=True) for at in (sizes.cumsum() - sizes / 2) / sizes.sum()]
        )
    token_homes = np.maximum.accumulate(token_homes).tolist() if tokens else []
    return [
        replace(
            part,
            text=joined(
                (each for each, home in zip(tokens, token_homes, strict=True) if home == number), " " * (not unspaced)
            ),
            words=tuple(word for word, home in zip(line.words, word_homes, strict=True) if home == number),
        )
        for number, part in enumerate(parts)
    ]


def along_the_writing(lines: Sequence[Line], guide: Line, right_to_left: bool) -> list[Line]:
    """Return lines that lie end to end in the order in which `guide` is read."""
    along = reading_direction(guide, right_to_left)
    return sorted(lines, key=lambda line: float(spine(line)[[0, -1]].mean(axis=0) @ along))


def retyped(words: Sequence[Word], text: str) -> tuple[Word, ...]:
    """Return a line's words under its new transcription."""
    tokens = text.split()
    if len(tokens) == len(words):
        texts = tokens
    elif not any(word.text for word in words):
        return tuple(words)
    else:
        texts = _aligned([word.text for word in words], tokens)
    return tuple(spelled(word, each) for word, each in zip(words, texts, strict=True))


def spelled(word: Word, text: str) -> Word:
    """Return the word with a new text, and its glyphs with their letters where the counts agree."""
    if text == word.text:
        return word
    parts = letters(text) if len(letters(text)) == len(word.glyphs) else [""] * len(word.glyphs)
    glyphs = tuple(replace(glyph, text=part) for glyph, part in zip(word.glyphs, parts, strict=True))
    return replace(word, text=text, glyphs=glyphs)


def _aligned(old: list[str], tokens: list[str]) -> list[str]:
    """Give each word the tokens that took its place; tokens too many go to the word before them."""
    found: list[list[str]] = [[] for _ in old]
    for _, start, end, first, last in SequenceMatcher(None, old, tokens, autojunk=False).get_opcodes():
        for step, token in enumerate(tokens[first:last]):
            found[max(0, min(start + step, end - 1))].append(token)
    return [" ".join(each) for each in found]
