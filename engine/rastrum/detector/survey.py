"""A first, quick look at a page: how large its writing is and which way it runs."""

from collections.abc import Callable
from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.detector.maps import BASELINE, LINE_SIZE
from rastrum.detector.reading import PageImage, PageReader, Reading

SURVEY_PIXELS = 300_000
MAX_PIXELS = 7_000_000  # of one input to the network: a sheet of about 130 lines
MAX_ENLARGEMENT = 4.0
WELL_READ = (13, 48)  # line sizes, in input pixels, that one look measures well
AIMED_SIZE = 0.8 * LINE_SIZE  # of a look: about that of the coarser reading, which it can then stand in for
LARGEST_STEP = 2.3  # from one look to the next: tiny writing seems smaller still than it is
LEAST_WRITING = 3.0  # cells of the coarse grid: a page number covers about six
SUSPECT_ODDS = 0.05  # of being upside down, from which a page is looked at the other way up too
FLIP_MARGIN = 3.0  # between those two odds: an unknown script looks a little upside down either way
LEAST_SKEW = 3.0  # degrees


@dataclass(frozen=True, eq=False)
class Survey:
    size: float  # of the usual line, in the page's pixels
    degrees: float  # clockwise, of the lines
    reading: Reading | None = None  # the last look, which need not be taken again
    is_unsure: bool = False  # of which way is up


def survey_page(reader: PageReader, page: PageImage, turning: bool = True) -> Survey | None:
    """Return None for a page without writing."""
    grey = page.grey
    scale = min(bounded_scale(grey, (SURVEY_PIXELS / grey.size) ** 0.5), 1.5)
    # Writing that is far too small or too large for the first look may still show in another.
    for factor in (1, 2, 0.35):
        look = bounded_scale(grey, scale * factor)
        reading = reader.read(page, look)
        if _writing(reading).sum() >= LEAST_WRITING:
            break
    else:
        return None
    for _ in range(2):
        better = bounded_scale(grey, min(AIMED_SIZE / usual_size(reading), LARGEST_STEP * look))
        if WELL_READ[0] <= usual_size(reading) * look <= WELL_READ[1] or np.isclose(better, look, rtol=0.1):
            break
        again = reader.read(page, better)
        if _writing(again).sum() < LEAST_WRITING:
            break
        reading, look = again, better
    if turning:
        reading = _stood_upright(reading, lambda degrees: reader.read(page, look, degrees))
    skew = _skew(reading.lines[..., BASELINE])
    return Survey(usual_size(reading), reading.degrees + (skew if abs(skew) >= LEAST_SKEW else 0), reading)


def right_way_up(reader: PageReader, page: PageImage, survey: Survey) -> Survey | None:
    """Return the survey as it is or turned by half, for writing whose line size and axis are known.

    Return None if no writing runs along that axis: a fold or a book's edge can look like it from afar.
    """
    scale = bounded_scale(page.grey, AIMED_SIZE / survey.size)
    first = reader.read(page, scale, survey.degrees)
    if _sure(first.turns[0] + first.turns[2]).sum() < LEAST_WRITING:
        return None
    best = min(first, reader.read(page, scale, survey.degrees + 180), key=_odds_of_upside_down)
    return Survey(survey.size, best.degrees, best)


def bounded_scale(grey: Grey, scale: float) -> float:
    return min(scale, (MAX_PIXELS / grey.size) ** 0.5, MAX_ENLARGEMENT)


def usual_size(reading: Reading) -> float:
    """Return the median line size over the writing, with each line counting by its length and not its area."""
    weights = _writing(reading) / reading.sizes + 1e-12
    return float(np.quantile(reading.sizes.ravel(), 0.5, weights=weights.ravel(), method="inverted_cdf"))


def _sure(probabilities: Array) -> Array:
    return np.where(probabilities > 0.4, probabilities, 0)


def _writing(reading: Reading) -> Array:
    return _sure(reading.turns.sum(axis=0))


def _stood_upright(reading: Reading, read_at: Callable[[float], Reading]) -> Reading:
    """Return the reading at the quarter turn that stands the writing upright.

    The network takes most level writing for upright, so only comparing the two ways up tells them apart.
    """
    upright, right, flipped, left = _turns(reading)
    if right + left > 1.2 * (upright + flipped):
        turned = min(read_at(90), read_at(270), key=_odds_of_upside_down)
    elif _odds_of_upside_down(reading) > SUSPECT_ODDS and flipped > LEAST_WRITING:
        turned = read_at(180)
        if _odds_of_upside_down(reading) < FLIP_MARGIN * _odds_of_upside_down(turned):
            return reading
    else:
        return reading
    return turned if _writing(turned).sum() >= LEAST_WRITING else reading


def _turns(reading: Reading) -> Array:
    """Return how much writing there is at each quarter turn."""
    return (reading.turns * (_writing(reading) > 0)).sum(axis=(1, 2))


def _odds_of_upside_down(reading: Reading) -> float:
    upright, _, flipped, _ = _turns(reading)
    return float((flipped + 0.1) / (upright + 0.1))


def _skew(baselines: Array) -> float:
    """Return the slope of the baseline map's ridges in degrees, from its structure tensor."""
    smooth = cv2.GaussianBlur(baselines, (0, 0), 1.0)
    across, down = cv2.Scharr(smooth, -1, 1, 0), cv2.Scharr(smooth, -1, 0, 1)
    return float(np.degrees(np.arctan2(-2 * (across * down).sum(), (down * down - across * across).sum())) / 2)
