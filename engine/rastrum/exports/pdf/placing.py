"""Where each word of a page's text goes on its scan."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.exports.characters import embedding_levels, printable, visual_order
from rastrum.exports.pdf.path import BaselinePath, Extent
from rastrum.exports.transcript import readable_regions
from rastrum.formats.markup.points import bounds, box, outline_of
from rastrum.page import Line, Page, Point, Region
from rastrum.page.geometry import as_array, as_points, as_polygon, band_around, direction, length
from rastrum.page.spelling import split_words
from rastrum.page.straighten import guess_baseline

# PDF readers find words and lines by gaps, which they measure in font sizes.
LEAST_SPACE = 0.22  # or two words are read as one
LEAST_LETTER = 0.125  # or a doubled letter is read as one in bold

_MIRRORED = str.maketrans("()[]{}<>«»‹›⟨⟩⟦⟧", ")(][}{><»«›‹⟩⟨⟧⟦")
# Right-to-left scripts that readers do not know as such, and so would not turn round again.
_BEYOND_READERS = re.compile("[\U00010800-\U00010fff\U0001e800-\U0001e94f]+")


@dataclass(frozen=True)
class PlacedWord:
    text: str  # from left to right as it is seen, which is how PDF readers expect it
    start: Point
    end: Point
    has_space: bool  # after it


@dataclass(frozen=True)
class PlacedLine:
    size: float
    words: tuple[PlacedWord, ...]


def place_text(page: Page) -> list[PlacedLine]:
    lines = (line for region in readable_regions(page) for line in _with_places(region, page))
    placed: list[PlacedLine] = []
    for line in (_place(each, page) for each in lines if each.text.strip()):
        placed += [*_divider(placed[-1], line), line] if placed else [line]
    return placed


def _divider(line: PlacedLine, following: PlacedLine) -> list[PlacedLine]:
    """Return a thin space on another row, if PDFium would take the two lines for one row and shuffle their words."""
    last, first = line.words[-1], following.words[0]
    reach = max(
        line.size, following.size, *(math.dist(each.start, each.end) / len(each.text) for each in (last, first))
    )
    if abs(first.start[1] - last.start[1]) > 0.6 * reach or first.start[0] > last.start[0]:
        return []
    x, y = last.end[0], last.start[1] + (reach if last.start[1] < 2 * reach else -reach)
    return [PlacedLine(line.size, (PlacedWord(" ", (x - 1, y), (x, y), False),))]


def _with_places(region: Region, page: Page) -> Iterator[Line]:
    """Yield the lines. One that has no place on the scan gets its share of the region, or of the page."""
    around = outline_of(region) if _has_area(outline_of(region), page) else box(0, 0, page.width, page.height)
    left, top, right, bottom = bounds(as_points(_on_scan(around, page)))
    step = (bottom - top) / max(1, len(region.lines))
    for number, line in enumerate(region.lines):
        if not _has_area(outline_of(line), page):
            line = replace(line, outline=band_around(line.baseline, 20, 8) if line.baseline else ())
        if not _has_area(outline_of(line), page):
            line = replace(line, outline=box(left, top + number * step, right, top + (number + 1) * step))
            line = replace(line, baseline=(), words=())
        yield line


def _has_area(outline: Sequence[Point], page: Page) -> bool:
    return len(outline) > 2 and np.ptp(_on_scan(outline, page), axis=0).min() >= 2


def _on_scan(points: Sequence[Point], page: Page) -> Array:
    """Readers drop text that is off the page."""
    return np.clip(as_array(points), 0, (page.width, page.height))


def _place(line: Line, page: Page) -> PlacedLine:
    outline = as_polygon(_on_scan(outline_of(line), page))
    path = BaselinePath(_baseline(line, outline, page), (page.width, page.height))
    size = max(1.0, outline.area / path.length)
    levels = embedding_levels(line.text, bool(line.right_to_left))
    order = visual_order(levels)
    seen = "".join(line.text[place].translate(_MIRRORED) if levels[place] % 2 else line.text[place] for place in order)
    seen = _BEYOND_READERS.sub(lambda found: found[0][::-1], seen)
    words = _by_outlines(line, seen, order, path, size) or _spread(" ".join(seen.split()), (0, path.length))
    for text, (start, end) in words:
        size = min(size, (end - start) / (len(text.strip()) * LEAST_LETTER + LEAST_SPACE))
    placed = []
    for (text, (start, end)), (_, (following, _)) in pairwise([*words, ("", (np.inf, np.inf))]):
        has_space = text.endswith(" ") and following < np.inf
        end = min(end, following - LEAST_SPACE * size) if has_space else end
        placed.append(PlacedWord(text.strip(), *path.chord(start, end), has_space))
    if placed[-1].end[0] - placed[0].start[0] < -0.9 * math.dist(placed[0].start, placed[-1].end):
        # Upside down, it must be one piece, as PDFium reads the pieces of a row from the left.
        whole = "".join(word.text + " " * word.has_space for word in placed)
        placed = [PlacedWord(whole, placed[0].start, placed[-1].end, False)]
    is_plain = not any(each % 2 for each in levels) and max(seen) < "\ufffd"
    return PlacedLine(size, tuple(placed if is_plain else map(_squared, placed)))


def _squared(word: PlacedWord) -> PlacedWord:
    """Turn a word about its middle until it is level or upright.

    Only `ActualText` keeps a slanted word whole. Readers disagree on its order in right-to-left scripts, and PDFium
    drops its characters beyond the basic plane.
    """
    (x, y), (across, down) = np.add(word.start, word.end) / 2, np.subtract(word.end, word.start) / 2
    across, down = (across, 0) if abs(across) >= abs(down) else (0, down)
    return replace(word, start=(x - across, y - down), end=(x + across, y + down))


def _baseline(line: Line, outline: shapely.Polygon, page: Page) -> Array:
    """Return the baseline with the letters on its left. Some tools draw it from the right under Hebrew or Arabic."""
    baseline = _on_scan(line.baseline, page)
    if len(baseline) < 2 or length(baseline) < 1:
        baseline = _on_scan(guess_baseline(line), page)
        left, _, right, bottom = outline.bounds
        return baseline if length(baseline) >= 1 else _on_scan([(left - 1, bottom), (right + 1, bottom)], page)
    if line.right_to_left and direction(baseline)[0] < -0.7:
        middle, path = outline.centroid, shapely.LineString(baseline)
        if not line.outline or middle.y <= path.interpolate(path.project(middle)).y:
            return baseline[::-1]
    return baseline


def _spread(text: str, extent: Extent) -> list[tuple[str, Extent]]:
    """Give each character the same room. A word keeps the space after it in its text, but not in its extent."""
    start, step = extent[0], (extent[1] - extent[0]) / len(text.rstrip())
    found = re.finditer(r"(\S+) ?", text)
    return [(each[0], (start + each.start() * step, start + each.end(1) * step)) for each in found]


def _by_outlines(line: Line, seen: str, order: list[int], path: BaselinePath, size: float) -> list[tuple[str, Extent]]:
    """Return each word where its outline is; nothing unless the words spell the line and stand side by side."""
    texts = [printable(word.text) for word in line.words]
    if not any(texts):
        texts = next((each for each in (split_words(line.text), line.text.split()) if len(each) == len(texts)), [])
    letters = ["".join(text.split()) for text in texts]
    if "".join(letters) != "".join(line.text.split()):
        return []
    places = [place for place, each in enumerate(line.text) if not each.isspace()]
    ranks, found, used = np.argsort(order), [], 0
    for word, spelt in zip(line.words, letters, strict=True):
        if spelt:
            if not (outline := outline_of(word)):
                return []
            own = ranks[places[used] : places[used + len(spelt) - 1] + 1]
            text = " ".join("".join(seen[rank] for rank in sorted(own)).split())
            is_joined = bool(seen[own.max() + 1 : own.max() + 2].strip())
            found.append((path.extent_of(outline), text + " " * (not is_joined)))
            used += len(spelt)
    found.sort(key=lambda each: sum(each[0]))
    words, reached = [], -np.inf
    for ((start, end), text), ((following, _), _) in pairwise([*found, ((np.inf, np.inf), "")]):
        start, reached = max(start, reached), min(end, (end + following) / 2)  # slanted letters make words overlap
        if reached - start < len(text) * size / 40:
            return []
        words += _spread(text, (start, reached))
    return words
