"""Which way a line is read, and where the words of a text that mixes directions lie on it."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import groupby
from statistics import median_low

from rastrum.page.edits.tree import parent_of
from rastrum.page.model import Line, Page, Region

# Unicode's bidirectional classes: left, right, Arabic letter, European and Arabic digit, and what stands in numbers.
_CLASSES = {"L": "L", "R": "R", "AL": "A", "EN": "e", "AN": "a", "CS": "c", "ES": "s", "ET": "t"}


def has_right_to_left(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(each) in ("R", "AL") for each in text)


def text_runs_leftwards(text: str, usually: bool) -> bool:
    """Say whether a text is read from right to left. Its letters decide; where they disagree, what is usual counts."""
    classes = [unicodedata.bidirectional(each) for each in text]
    leftwards, rightwards = classes.count("R") + classes.count("AL"), classes.count("L")
    return (usually or leftwards > rightwards) if leftwards else usually and not rightwards


def region_runs_leftwards(page: Page, region: Region | None) -> bool:
    return page.right_to_left if region is None or region.right_to_left is None else region.right_to_left


def line_runs_leftwards(line: Line, usually: bool) -> bool:
    """Say whether a line is read from right to left, given the direction of its region."""
    if line.right_to_left is not None:
        return line.right_to_left
    return text_runs_leftwards(line.text or " ".join(word.text for word in line.words), usually)


def usual_direction(page: Page, line_id: str) -> bool:
    """Say whether the region of a line is read from right to left."""
    is_mixed = any(region.right_to_left is not None for region in page.regions)
    return region_runs_leftwards(page, parent_of(page, line_id, Region) if is_mixed else None)


def runs_leftwards(page: Page, line: Line) -> bool:
    return line_runs_leftwards(line, usual_direction(page, line.id))


def word_runs_leftwards(text: str, in_line: bool) -> bool:
    """A number is written from left to right in any script."""
    return text_runs_leftwards(text, in_line and (has_right_to_left(text) or not any(map(str.isdigit, text))))


def order_met(pieces: Sequence[str], right_to_left: bool, between: str = " ") -> list[int]:
    """Return the numbers of a text's words or letters as one meets them, going along the line from where it starts."""
    text = between.join(pieces)
    if not (right_to_left or has_right_to_left(text)):
        return list(range(len(pieces)))
    places = {at: place for place, at in enumerate(_from_the_left(text, right_to_left))}
    middles, start = [], 0
    for piece in pieces:
        within = [at for at in range(start, start + len(piece)) if text[at].isalnum()]
        middles.append(median_low(places.get(at, 0) for at in within or [start]))
        start += len(piece) + len(between)
    return sorted(range(len(pieces)), key=middles.__getitem__, reverse=right_to_left)


def opposed_ends(text: str, right_to_left: bool) -> tuple[int, int]:
    """Return where the words that run against a line's direction end at its start, and begin at its end."""
    words = list(re.finditer(r"\S+", text))
    kinds = "".join(_kind_of(each[0], right_to_left) for each in words)
    head, tail = re.match("x[xn]*", kinds), re.search("x[xn]*$", kinds)
    return words[head.end() - 1].end() if head else 0, words[tail.start()].start() if tail else len(text)


def _kind_of(word: str, right_to_left: bool) -> str:
    """Return "w" for a word that runs with its line, "x" for one that runs against it, and "n" for a number."""
    if not any(map(str.isalpha, word)):
        return "n" if any(map(str.isdigit, word)) else "w"
    return "w" if text_runs_leftwards(word, right_to_left) == right_to_left else "x"


def _from_the_left(text: str, right_to_left: bool) -> list[int]:
    """Return the characters' numbers from left to right, by rules W1 to W7, N1, N2, I1, I2 and L2 of UAX #9."""
    edge = "R" if right_to_left else "L"
    classes = edge
    for character in text:
        name = unicodedata.bidirectional(character)
        classes += classes[-1] if name in ("NSM", "BN") else _CLASSES.get(name, "n")
    classes = re.sub("A[^LRA]*", lambda found: found[0].replace("e", "a").replace("A", "R"), classes + edge)
    classes = re.sub("(?<=a)c(?=a)", "a", re.sub("(?<=e)[cs](?=e)", "e", classes))
    classes = re.sub("[cst]", "n", re.sub("t+(?=e)|(?<=e)t+", lambda found: "e" * len(found[0]), classes))
    classes = re.sub("L[^LR]*", lambda found: found[0].replace("e", "L"), classes)
    classes = re.sub("(?<=L)n+(?=L)", lambda found: "L" * len(found[0]), classes)
    classes = re.sub("(?<=[Rea])n+(?=[Rea])", lambda found: "R" * len(found[0]), classes).replace("n", edge)
    levels = [1 if each == "R" else 2 if each != "L" or right_to_left else 0 for each in classes[1:-1]]
    return _turned(_turned(range(len(text)), levels, 2), levels, 1)


def _turned(order: Iterable[int], levels: Sequence[int], least: int) -> list[int]:
    """Reverse every run of characters at a level or above."""
    runs = [(is_turned, list(run)) for is_turned, run in groupby(order, lambda at: levels[at] >= least)]
    return [at for is_turned, run in runs for at in (run[::-1] if is_turned else run)]
