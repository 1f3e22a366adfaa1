"""A line's transcription, and how it lies on the line's words and glyphs."""

import unicodedata
from collections.abc import Iterable
from dataclasses import replace
from difflib import SequenceMatcher
from typing import TypeVar

import numpy as np

from rastrum.page.edits.anchoring import moved_tags
from rastrum.page.edits.directions import has_right_to_left, line_runs_leftwards, order_met, word_runs_leftwards
from rastrum.page.edits.shapes import centre, reading_direction
from rastrum.page.edits.tree import walk
from rastrum.page.model import Glyph, Line, Word
from rastrum.page.spelling import split_letters, split_words

Part = TypeVar("Part", Word, Glyph)


def with_text(line: Line, text: str, right_to_left: bool = False) -> Line:
    """Return the line with another transcription. Its tags follow their letters, and its words take their new text.

    This is the one way to change a line's text. It does not mark the line as a person's; `set_text` does.
    `right_to_left` is the direction of the line's region, which counts where the letters leave it open.
    """
    text = storable(text)
    if text == line.text:
        return line
    return _retyped(replace(line, text=text, tags=moved_tags(line.tags, line.text, text)), right_to_left)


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


def attached(line: Line, right_to_left: bool) -> Line:
    """Give a line's words its text anew, if there are now as many of each and they say nothing that it does not."""
    fits = len(tokens_of(line.text, len(line.words))) == len(line.words)
    spellings = [spelling(word) for word in line.words]
    if has_right_to_left(line.text):  # the words may not be in the text's order yet
        return _retyped(line, right_to_left) if fits and all(_says(line.text, [each]) for each in spellings) else line
    return _retyped(line, right_to_left) if fits and _says(line.text, spellings) else line


def word_count_disagrees(line: Line) -> bool:
    """Say whether a line has a text and word shapes, but not as many of the one as of the other."""
    return bool(line.text and line.words) and len(tokens_of(line.text, len(line.words))) != len(line.words)


def lettered(word: Word) -> Word:
    """Give a word's glyphs its letters anew, on the terms of `attached`."""
    parts = _letters_met(word.text)
    if len(parts) != len(word.glyphs) or not _says("".join(parts), (glyph.text for glyph in word.glyphs)):
        return word
    return replace(word, glyphs=tuple(replace(each, text=part) for each, part in zip(word.glyphs, parts, strict=True)))


def _letters_met(text: str) -> list[str]:
    """Return a word's letters as its glyphs follow each other: a number within a Hebrew word is met from its end."""
    letters = split_letters(text)
    return [letters[at] for at in order_met(letters, word_runs_leftwards(text, False), "")]


def _says(text: str, parts: Iterable[str]) -> bool:
    ahead = iter(text)
    return all(character in ahead for part in parts for character in part if not character.isspace())


def _retyped(line: Line, usually: bool) -> Line:
    """Return the line with its transcription on its words, which are then in the order of reading."""
    words, tokens = line.words, tokens_of(line.text, len(line.words))
    if len(tokens) != len(words):
        if not any(word.text for word in words):
            return line
        tokens = _aligned([word.text for word in words], tokens)
    elif usually or line.right_to_left or has_right_to_left(line.text):
        leftwards = line_runs_leftwards(line, usually)
        in_a_row = _as_met(words, line, leftwards)
        places = {number: place for place, number in enumerate(order_met(tokens, leftwards))}
        words = tuple(facing(in_a_row[places[at]], token, line, leftwards) for at, token in enumerate(tokens))
    return replace(line, words=tuple(spelled(word, each) for word, each in zip(words, tokens, strict=True)))


def facing(word: Word, text: str, line: Line, right_to_left: bool) -> Word:
    """Return the word with its glyphs in the direction of a text, and without its own text if that turned them."""
    glyphs = _as_met(word.glyphs, line, word_runs_leftwards(text, right_to_left))
    return word if glyphs == word.glyphs else replace(word, glyphs=glyphs, text="")


def _as_met(parts: tuple[Part, ...], line: Line, right_to_left: bool) -> tuple[Part, ...]:
    if not all(part.outline for part in parts):
        return parts
    along = reading_direction(line, right_to_left)
    return tuple(sorted(parts, key=lambda part: float(centre(part.outline) @ along)))


def spelled(word: Word, text: str) -> Word:
    """Return the word with a new text, and its glyphs with their letters where the counts agree."""
    if text == word.text:
        return word
    parts = _letters_met(text) if len(split_letters(text)) == len(word.glyphs) else [""] * len(word.glyphs)
    glyphs = tuple(replace(glyph, text=part) for glyph, part in zip(word.glyphs, parts, strict=True))
    return replace(word, text=text, glyphs=glyphs)


def tokens_of(text: str, count: int) -> list[str]:
    """Return the words of a text. Punctuation between spaces is a word only if that makes `count` of them."""
    return text.split() if len(text.split()) == count else split_words(text)


def _aligned(old: list[str], tokens: list[str]) -> list[str]:
    """Give each word the tokens that took its place; tokens too many go to the word before them."""
    found: list[list[str]] = [[] for _ in old]
    for _, start, end, first, last in SequenceMatcher(None, old, tokens, autojunk=False).get_opcodes():
        for step, token in enumerate(tokens[first:last]):
            found[max(0, min(start + step, end - 1))].append(token)
    return [" ".join(each) for each in found]
