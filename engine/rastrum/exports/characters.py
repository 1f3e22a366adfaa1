"""Which characters a document can hold, and which way they run."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby

_BREAKS = re.compile("[\n\x0b\x0c\r\x1c-\x1e\x85\u2028\u2029]")
_FORBIDDEN = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Return one line that any format can hold. It has the same length, so tags stay on their letters."""
    return _FORBIDDEN.sub("\ufffd", _BREAKS.sub(" ", text))


def is_mostly_right_to_left(text: str) -> bool:
    classes = [] if text.isascii() else list(map(unicodedata.bidirectional, text))
    return classes.count("R") + classes.count("AL") > classes.count("L")


def embedding_levels(text: str, right_to_left: bool) -> list[int]:
    """Return each character's level by the implicit rules of Unicode Annex 9. Odd levels run from right to left."""
    if text.isascii() and not right_to_left:
        return [0] * len(text)
    base = "R" if right_to_left else "L"
    classes = _with_weak_resolved([unicodedata.bidirectional(each) or "L" for each in text], base)
    sides = [base, *("R" if each in ("EN", "AN") else each for each in classes), base]
    for start, end in _runs(classes, "ON"):
        classes[start:end] = [sides[start] if sides[start] == sides[end + 1] else base] * (end - start)
    levels = {"R": 1, "L": 2 * right_to_left}
    return [levels.get(each, 2) for each in classes]


def visual_order(levels: Sequence[int]) -> list[int]:
    """Return the characters' places in the text, as they stand from left to right."""
    order = list(range(len(levels)))
    for least in range(max(levels, default=0), 0, -1):
        for start, end in _runs([level >= least for level in levels], True):
            order[start:end] = order[start:end][::-1]
    return order


def _with_weak_resolved(classes: list[str], base: str) -> list[str]:
    """Apply rules W1 to W7, which leave only L, R, EN, AN and ON."""
    strong = previous = base
    for place, each in enumerate(classes):
        previous = previous if each in ("NSM", "BN") else each
        strong = previous if previous in ("L", "R", "AL") else strong
        classes[place] = "R" if previous == "AL" else "AN" if (previous, strong) == ("EN", "AL") else previous
    for place in range(1, len(classes) - 1):
        before, each, after = classes[place - 1 : place + 2]
        if before == after and (before, each) in (("EN", "ES"), ("EN", "CS"), ("AN", "CS")):
            classes[place] = before
    for start, end in _runs(classes, "ET"):
        if "EN" in classes[max(0, start - 1) : end + 1]:
            classes[start:end] = ["EN"] * (end - start)
    strong = base
    for place, each in enumerate(classes):
        strong = each if each in ("L", "R") else strong
        classes[place] = "L" if (each, strong) == ("EN", "L") else each if each in ("L", "R", "EN", "AN") else "ON"
    return classes


def _runs(values: Sequence[object], wanted: object) -> Iterator[tuple[int, int]]:
    start = 0
    for value, run in groupby(tuple(values)):
        end = start + len(list(run))
        if value == wanted:
            yield start, end
        start = end
