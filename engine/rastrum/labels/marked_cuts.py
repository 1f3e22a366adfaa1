"""What a person says about a word's cuts, and the files under `.rastrum/cuts` that keep it.

A file holds the picture of each marked word too, so the marks outlive any new segmentation of their page.
"""

import base64
import json
import os
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.collection import Collection, Entry
from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically
from rastrum.labels.words import LabelledWord, Origin
from rastrum.page import Points
from rastrum.page.geometry import as_points
from rastrum.words._shared.coarse import coarsen
from rastrum.words._shared.strips import HEIGHT

FORMAT_VERSION = 1
SAME_CUT = 6.5  # strip pixels, a quarter of a letter
MOST_BYTES = 1 << 26


@dataclass(frozen=True)
class CutMarks:
    """Places are columns of the word's strip."""

    right: tuple[float, ...] = ()
    wrong: tuple[float, ...] = ()
    complete: bool = False  # the person has accepted the word, so `right` holds all its cuts
    tag: str = ""

    def marking(self, place: float, is_right: bool) -> "CutMarks":
        """A right cut takes the place of any other close by; a wrong one only of one that is on the same spot."""
        place = round(float(place), 2)
        right = [each for each in self.right if abs(each - place) > (SAME_CUT if is_right else 1)]
        wrong = [each for each in self.wrong if abs(each - place) > (SAME_CUT / 2 if is_right else 1)]
        (right if is_right else wrong).append(place)
        return replace(self, right=tuple(sorted(right)), wrong=tuple(sorted(wrong)))

    def moving(self, start: float, end: float) -> "CutMarks":
        """The place that a cut left is wrong only if the cut went far."""
        left = self.marking(start, is_right=False)
        return (left if abs(end - start) > SAME_CUT else replace(left, wrong=self.wrong)).marking(end, is_right=True)

    def over(self, found: Array) -> Array:
        """Return a method's cuts as these marks correct them."""
        reaches = np.repeat([SAME_CUT, SAME_CUT / 2], [len(self.right), len(self.wrong)])
        is_open = (np.abs(found[:, None] - np.r_[self.right, self.wrong]) > reaches).all(axis=1)
        return np.sort(np.r_[self.right, [] if self.complete else found[is_open]])

    def accepting(self, found: Array) -> "CutMarks":
        return replace(self, right=tuple(self.over(found).round(2).tolist()), complete=True)


@dataclass(frozen=True, eq=False)
class MarkedWord:
    """One word of a page, ready to be shown and marked."""

    outline: Points  # on the page
    text: str
    image: Grey  # its strip
    marks: CutMarks = CutMarks()

    def labelled(self, source: str) -> LabelledWord:
        marks, name = self.marks, "{:.0f},{:.0f}".format(*self.outline[0])
        right, wrong = np.array(marks.right, float), np.array(marks.wrong, float)
        return LabelledWord(coarsen(self.image), right, Origin.MARKED, source, name, wrong, marks.complete, marks.tag)


def marks_path(collection: Collection, entry: Entry) -> Path:
    return collection.store / "cuts" / f"{entry.key}.json"


def write_marked(marked: Sequence[MarkedWord], path: Path) -> None:
    """Save those words of one page that have any mark."""
    words = [
        {"outline": each.outline, "text": each.text, **asdict(each.marks), "png": _encoded(each.image)}
        for each in marked
        if each.marks != CutMarks()
    ]
    write_atomically(path, json.dumps({"format_version": FORMAT_VERSION, "words": words}).encode())


def read_marked(path: Path) -> list[MarkedWord]:
    if not os.path.lexists(path):
        return []
    try:
        if not path.is_file() or path.stat().st_size > MOST_BYTES:
            raise ValueError
        stored = json.loads(path.read_bytes())
        if stored["format_version"] > FORMAT_VERSION:
            raise FileError(path, "was made by a newer Rastrum; update to use it")
        return [_marked_word(word) for word in stored["words"]]
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror or error}") from error
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError, cv2.error) as error:
        raise FileError(path, "is damaged: the marks of cuts in it cannot be read") from error


def _encoded(image: Grey) -> str:
    return base64.b64encode(cv2.imencode(".png", image)[1]).decode()


def _marked_word(word: dict) -> MarkedWord:
    image = cv2.imdecode(np.frombuffer(base64.b64decode(word["png"]), np.uint8), cv2.IMREAD_GRAYSCALE)
    right, wrong = (tuple(sorted(map(float, word[kind]))) for kind in ("right", "wrong"))
    outline = as_points(word["outline"])
    is_sound = image is not None and len(image) == HEIGHT and len(outline) > 2 and word["tag"] in ("", "easy", "hard")
    if not is_sound or not np.isfinite([*right, *wrong, *np.ravel(outline)]).all():
        raise ValueError
    return MarkedWord(outline, str(word["text"]), image, CutMarks(right, wrong, bool(word["complete"]), word["tag"]))
