"""Dividing and joining transcriptions, so that no letter is lost when their lines and words are."""

import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np
import shapely

from rastrum.page.edits.anchoring import moved_tags
from rastrum.page.edits.shapes import centre, path, reading_direction, spine
from rastrum.page.edits.tree import walk
from rastrum.page.model import Line, Word
from rastrum.page.spelling import split_letters, split_words


def with_text(line: Line, text: str) -> Line:
    """Return the line with another transcription. Its tags follow their letters, and its words take their new text.

    This is the one way to change a line's text. It does not mark the line as a person's; `set_text` does.
    """
    text = storable(text)
    if text == line.text:
        return line
    return replace(line, text=text, tags=moved_tags(line.tags, line.text, text), words=retyped(line.words, text))


def holds_text(line: Line) -> bool:
    return bool(line.text) or any(each.text for each in walk(line))


def transcription(line: Line) -> str:
    """Return the line's text, or that of its words where only they have any."""
    return line.text or joined(map(spelling, line.words))


def joined(texts: Iterable[str], between: str = " ") -> str:
    return between.join(text for text in texts if text)


def storable(text: str) -> str:
    """Return typed or pasted text as one line, without the control characters that XML cannot hold."""
    flat = " ".join(text.replace("\t", " ").splitlines())
    return "".join(
        each for each in flat if unicodedata.category(each) not in ("Cc", "Cs") and each not in "\ufffe\uffff"
    )


def divide_letters(text: str, share: float) -> tuple[str, str]:
    parts = split_letters(text)
    count = round(share * len(parts))
    return "".join(parts[:count]), "".join(parts[count:])


def divide_word(text: str, share: float) -> tuple[str, str]:
    """Divide a word's text after a share of its letters, or at the nearest space if it holds several words."""
    tokens = text.split()
    if len(tokens) < 2:
        return divide_letters(text, share)
    ends = np.cumsum([len(token) for token in tokens])
    count = int(np.argmin(np.abs(ends[:-1] / ends[-1] - share))) + 1
    return " ".join(tokens[:count]), " ".join(tokens[count:])


def spelling(word: Word) -> str:
    """Return the word's text, or that of its glyphs where only they have any."""
    return word.text or joined((glyph.text for glyph in word.glyphs), "")


def attached(line: Line) -> Line:
    """Give a line's words its text anew, if there are now as many of each and they say nothing that it does not."""
    fits = len(_tokens(line.text, len(line.words))) == len(line.words) and _says(line.text, map(spelling, line.words))
    return replace(line, words=retyped(line.words, line.text)) if fits else line


def lettered(word: Word) -> Word:
    """Give a word's glyphs its letters anew, on the terms of `attached`."""
    parts = split_letters(word.text)
    if len(parts) != len(word.glyphs) or not _says(word.text, (glyph.text for glyph in word.glyphs)):
        return word
    return replace(word, glyphs=tuple(replace(each, text=part) for each, part in zip(word.glyphs, parts, strict=True)))


def _says(text: str, parts: Iterable[str]) -> bool:
    ahead = iter(text)
    return all(character in ahead for part in parts for character in part if not character.isspace())


def share_out(line: Line, parts: Sequence[Line], right_to_left: bool) -> list[Line]:
    """Return parts of a line, given in reading order, each with the words and the text that lie on it."""
    paths = [path(spine(part)) for part in parts]

    def nearest(points: Sequence[shapely.Point]) -> list[int]:
        return [int(np.argmin(shapely.distance(point, paths))) for point in points]

    whole = path(spine(line)[:: -1 if right_to_left else 1])
    word_homes = nearest([shapely.points(centre(word.outline or spine(line))) for word in line.words])
    unspaced = len(line.text.split()) == 1 and any(unicodedata.east_asian_width(each) == "W" for each in line.text)
    tokens = split_letters(line.text.strip()) if unspaced else _tokens(line.text, len(line.words))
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
    tokens = _tokens(text, len(words))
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
    parts = split_letters(text) if len(split_letters(text)) == len(word.glyphs) else [""] * len(word.glyphs)
    glyphs = tuple(replace(glyph, text=part) for glyph, part in zip(word.glyphs, parts, strict=True))
    return replace(word, text=text, glyphs=glyphs)


def _tokens(text: str, count: int) -> list[str]:
    """Return the words of a text. Punctuation between spaces is a word only if that makes `count` of them."""
    return text.split() if len(text.split()) == count else split_words(text)


def _aligned(old: list[str], tokens: list[str]) -> list[str]:
    """Give each word the tokens that took its place; tokens too many go to the word before them."""
    found: list[list[str]] = [[] for _ in old]
    for _, start, end, first, last in SequenceMatcher(None, old, tokens, autojunk=False).get_opcodes():
        for step, token in enumerate(tokens[first:last]):
            found[max(0, min(start + step, end - 1))].append(token)
    return [" ".join(each) for each in found]
