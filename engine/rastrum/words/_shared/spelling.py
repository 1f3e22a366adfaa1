"""What a transcription says about a line's words and the widths of their letters."""

import unicodedata
from collections.abc import Iterable, Sequence

from rastrum.page import Line

_WIDTHS = {".,;:!'’|·": 0.45, "ijl()": 0.62, "frstcI1-": 0.82, "mwæœ": 1.55, "MW": 1.9}


def line_text(line: Line) -> str:
    """Return a line's own text, or that of its words if they all have one."""
    texts = [word.text.strip() for word in line.words]
    return line.text.strip() or (" ".join(texts) if all(texts) else "")


def base_of(letter: str) -> str:
    """Return a letter without its accents."""
    return unicodedata.normalize("NFKD", letter)[0]


def usual_width(letter: str) -> float:
    """Return how wide a letter tends to be, in mean letters."""
    base = base_of(letter)
    return next((width for group, width in _WIDTHS.items() if base in group), 1.45 if base.isupper() else 1.08)


def spaced_letters(words: Iterable[Sequence[str]]) -> list[str]:
    """Return words, each a row of letters, as one row, with a space between words and at both ends."""
    return [" ", *(letter for word in words for letter in (*word, " "))]
