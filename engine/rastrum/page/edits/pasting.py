"""Laying a finished transcription on a page's lines."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from rastrum.page.edits.directions import usual_direction
from rastrum.page.edits.settling import edit
from rastrum.page.edits.shapes import spine
from rastrum.page.edits.texts import joined, storable, with_text
from rastrum.page.edits.tree import by_person, find_all, rewrite
from rastrum.page.geometry import length
from rastrum.page.model import Line, Page
from rastrum.page.spelling import split_letters

SURPLUS_NOTE = "Pasted text without a line: "

PASSAGE = 0.7  # a text for less than this share of the lines that follow is a passage, and misses none
SLACK = 3  # letters by which any line may be longer or shorter than its baseline suggests
WORST_FIT = 2.0  # the most that one pair counts: an odd line must not shift all the others
OMISSION = 0.15  # the gain in fit for which a line or a text is passed over before the end


@dataclass(frozen=True)
class TextPairing:
    """Which text goes on which line, by the lines' ids."""

    texts: tuple[tuple[str, str], ...] = ()
    bare: tuple[str, ...] = ()  # lines that get no text
    surplus: tuple[tuple[str, str], ...] = ()  # texts that get no line, each with the line next to which it belongs


def pair_with_lines(page: Page, pasted: str, first: str = "", one_by_one: bool = False) -> TextPairing:
    """Pair the lines of a text with those of the page, from the line `first` on.

    Where their counts disagree, the lengths of the baselines tell which line or text is too many; with `one_by_one`
    those are the last. Empty lines of the text count only if that makes the counts agree.
    """
    lines = page.lines[next((at for at, line in enumerate(page.lines) if line.id == first), 0) :]
    texts = [storable(each).strip().lstrip("\ufeff") for each in pasted.splitlines()]
    if len(texts) != len(lines):
        texts = [text for text in texts if text]
    if not (lines and texts):
        return TextPairing()
    if len(texts) < PASSAGE * len(lines):
        lines = lines[: len(texts)]
    pairs = [(at, at) for at in range(min(len(lines), len(texts)))]
    if len(lines) != len(texts) and not one_by_one:
        pairs = _best_pairs(lines, texts)
    line_of, home, surplus = {text: line for line, text in pairs}, lines[0].id, []
    for at, text in enumerate(texts):
        if at in line_of:
            home = lines[line_of[at]].id
        else:
            surplus.append((home, text))
    taken = set(line_of.values())
    return TextPairing(
        tuple((lines[line].id, texts[text]) for line, text in pairs),
        tuple(line.id for at, line in enumerate(lines) if at not in taken),
        tuple(surplus),
    )


@edit
def lay_text(page: Page, pairing: TextPairing) -> Page:
    """Give lines their texts. A text without a line is kept in the note of the line next to it."""
    texts, changes = dict(pairing.texts), {}
    for line in find_all(page, texts, Line):
        laid = with_text(line, texts[line.id], usual_direction(page, line.id))
        laid = line if laid is line else by_person(laid)
        surplus = joined((text for home, text in pairing.surplus if home == line.id), " / ")
        if surplus and SURPLUS_NOTE + surplus not in line.note:
            laid = replace(laid, note=joined([line.note, SURPLUS_NOTE + surplus], "; "))
        changes[line.id] = [laid]
    return rewrite(page, changes)


def _best_pairs(lines: Sequence[Line], texts: Sequence[str]) -> list[tuple[int, int]]:
    """Return the numbers of a line and a text for as many pairs as there can be, in order, with lengths that fit."""
    widths = np.array([max(1.0, length(spine(line))) for line in lines])
    counts = np.array([len(split_letters(text)) + text.count(" ") for text in texts], float)
    scale = np.quantile(counts, 0.75) / np.quantile(widths, 0.75)
    sizes = [np.log(widths * scale + SLACK), np.log(counts + SLACK)]
    few, many = sorted(sizes, key=len)
    spare = len(many) - len(few)
    # costs[k]: the best fit so far, having passed over k of the many.
    costs, choices = np.r_[0.0, np.full(spare, np.inf)], []
    for at, size in enumerate(few):
        least = np.minimum.accumulate(costs)
        source = np.maximum.accumulate(np.where(costs == least, np.arange(spare + 1), 0))
        choices.append(np.where(costs <= least + OMISSION, np.arange(spare + 1), source))
        costs = np.minimum(costs, least + OMISSION) + np.minimum(np.abs(many[at : at + spare + 1] - size), WORST_FIT)
    passed, pairs = int(np.argmin(costs)), []
    for at in reversed(range(len(few))):
        pairs.append((at, at + passed) if len(lines) < len(texts) else (at + passed, at))
        passed = int(choices[at][passed])
    return pairs[::-1]
