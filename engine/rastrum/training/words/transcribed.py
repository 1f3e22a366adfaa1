"""Transcribed lines as coarse strips, and a file that keeps them between runs."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from safetensors import SafetensorError, safe_open
from safetensors.numpy import save

from rastrum.arrays import Array, Grey
from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically
from rastrum.formats.images import Scan
from rastrum.labels.page_strips import page_strips, view_of
from rastrum.page import Line, Page
from rastrum.page.spelling import split_letters, split_words
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from rastrum.words._shared.coarse import COARSE, COARSE_HEIGHT, coarsen
from rastrum.words._shared.spelling import line_text, spaced_letters

FORMAT_VERSION = 1
LINES_PER_PAGE = 32  # more hands teach more than more lines of one hand
MIN_LETTERS = 10
LETTER_WIDTHS = 15, 50  # outside these, text and ink do not belong together
LONGEST = 1100 * COARSE
EDITORIAL = re.compile(r"[\[\]<>^⟦⟧{}+*_#|]|\.{4}|xxx")

LEAST_LETTER_INK = 60  # strip pixels; a line with less is too faint to learn from


@dataclass(frozen=True, eq=False)
class TranscribedLine:
    image: Grey  # coarse
    letters: Sequence[str]  # with " " between words and at both ends
    source: str  # its page or font
    edges: Array = field(default_factory=lambda: np.zeros(0))  # if known: letter i lies between edges i and i + 1


def transcribed_lines(scan: Scan, page: Page, source: str) -> list[TranscribedLine]:
    """Return those lines of a page whose text is plain enough to be laid over their ink."""
    lines = [line for line in page.lines if _is_plain(line)]
    if not lines or page.right_to_left:
        return []
    lines = [lines[i] for i in np.unique(np.linspace(0, len(lines) - 1, LINES_PER_PAGE).round().astype(int))]
    gathered = []
    for line, strip in page_strips(view_of(Pipeline(scan), Settings()), lines):
        letters = spaced_letters(map(split_letters, split_words(line_text(line))))
        is_inked = np.count_nonzero(strip.image > 128) > LEAST_LETTER_INK * len(letters)
        if LETTER_WIDTHS[0] < strip.width / len(letters) < LETTER_WIDTHS[1] and strip.width < LONGEST and is_inked:
            gathered.append(TranscribedLine(coarsen(strip.image), letters, source))
    return gathered


def _is_plain(line: Line) -> bool:
    text = line_text(line)
    return len(text) >= MIN_LETTERS and len(line.outline) > 2 and not EDITORIAL.search(text)


def write_lines(lines: Sequence[TranscribedLine], key: str, path: Path) -> None:
    """Keep lines in a file. `key` stands for the pages that they came from."""
    header = {"format_version": FORMAT_VERSION, "key": key, "lines": [[line.letters, line.source] for line in lines]}
    arrays = {
        "images": np.hstack([np.zeros((COARSE_HEIGHT, 0), np.uint8), *(line.image for line in lines)]),
        "ends": np.cumsum([line.image.shape[1] for line in lines], dtype=np.int64),
    }
    write_atomically(path, save(arrays, metadata={"rastrum_strips": json.dumps(header)}))


def read_lines(key: str, path: Path) -> list[TranscribedLine] | None:
    """Return the kept lines, or None if there are none for these pages."""
    if not path.exists():
        return None
    try:
        with safe_open(path, framework="numpy") as file:
            header = json.loads((file.metadata() or {})["rastrum_strips"])
            if (header["format_version"], header["key"]) != (FORMAT_VERSION, key):
                return None
            images = np.split(file.get_tensor("images"), file.get_tensor("ends"), axis=1)[:-1]
        return [TranscribedLine(image.copy(), *facts) for image, facts in zip(images, header["lines"], strict=True)]
    except (OSError, SafetensorError, KeyError, ValueError, TypeError) as error:
        raise FileError(path, "exists, and is not a cache of lines; name another file") from error
