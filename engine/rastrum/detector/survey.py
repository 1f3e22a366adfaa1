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
ON_ITS_SIDE = 1.2  # sideways writing to level writing, from which the whole page is turned
DOUBTFUL_ODDS = 0.3  # of being upside down, from which a page is looked at the other way up too
STRONG_ODDS = 3.0  # that both looks must give for it to be turned over
SURE_MARGIN = 6.0  # between the odds of the two looks; with less the page is flagged
LEAST_TO_TURN = 30.0  # cells of the coarse grid: a few words
SUSPECT_ODDS, FLIP_MARGIN = 0.05, 3.0  # the same as DOUBTFUL_ODDS and SURE_MARGIN, for a model that knows only lines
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
    is_unsure = False
    if turning:
        turned = _turned_on_strong_evidence if reader.has_layout else _turned_by_latin_shapes
        reading, is_unsure = turned(reading, lambda degrees: reader.read(page, look, degrees))
    skew = _skew(reading.lines[..., BASELINE])
    return Survey(usual_size(reading), reading.degrees + (skew if abs(skew) >= LEAST_SKEW else 0), reading, is_unsure)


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


def _turned_on_strong_evidence(reading: Reading, read_at: Callable[[float], Reading]) -> tuple[Reading, bool]:
    """Return the reading at the quarter turn that stands the writing upright, and whether that is in doubt.

    Scans are nearly always upright, and an unknown script looks a little upside down either way. So a page is turned
    over only if it looks upside down as it is, and upright once it is turned.
    """
    upright, right, flipped, left = _turns(reading)
    if right + left > ON_ITS_SIDE * (upright + flipped):
        turned, other = sorted((read_at(90), read_at(270)), key=_odds_of_upside_down)
        if _writing(turned).sum() < LEAST_WRITING:
            return reading, False
        return turned, _odds_of_upside_down(other) < SURE_MARGIN * _odds_of_upside_down(turned)
    odds = _odds_of_upside_down(reading)
    if odds < DOUBTFUL_ODDS or flipped < LEAST_WRITING:
        return reading, False
    turned = read_at(180)
    odds_turned = _odds_of_upside_down(turned)
    if odds > STRONG_ODDS and odds_turned < 1 / STRONG_ODDS and flipped > LEAST_TO_TURN:
        return turned, odds < SURE_MARGIN**2 * odds_turned
    return reading, odds_turned < odds


def _turned_by_latin_shapes(reading: Reading, read_at: Callable[[float], Reading]) -> tuple[Reading, bool]:
    """The same for a model that knows only lines. It takes most level writing for upright, so weak signs count."""
    upright, right, flipped, left = _turns(reading)
    if right + left > ON_ITS_SIDE * (upright + flipped):
        turned = min(read_at(90), read_at(270), key=_odds_of_upside_down)
    elif _odds_of_upside_down(reading) > SUSPECT_ODDS and flipped > LEAST_WRITING:
        turned = read_at(180)
        if _odds_of_upside_down(reading) < FLIP_MARGIN * _odds_of_upside_down(turned):
            return reading, False
    else:
        return reading, False
    return turned if _writing(turned).sum() >= LEAST_WRITING else reading, False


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
