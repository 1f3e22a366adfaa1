"""A first, quick look at a page: how large its writing is and which way it runs."""

from collections.abc import Callable
from dataclasses import dataclass, field

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.detector.inputs import PageImage
from rastrum.detector.maps import BASELINE, LINE_SIZE
from rastrum.detector.reading import PageReader, Reading
from rastrum.detector.script import ScriptOdds

SURVEY_PIXELS = 300_000
MAX_PIXELS = 7_000_000  # of one input to the network: a sheet of about 130 lines
MAX_ENLARGEMENT = 4.0
WELL_READ = (13, 48)  # line sizes, in input pixels, that one look measures well
AIMED_SIZE = 0.8 * LINE_SIZE  # of a look: about that of the coarser reading, which it can then stand in for
LARGEST_STEP = 2.3  # from one look to the next: tiny writing seems smaller still than it is
LEAST_WRITING = 3.0  # cells of the coarse grid: a page number covers about six
ON_ITS_SIDE = 1.2  # sideways writing to level writing, from which the whole page is turned
SOME_EVIDENCE = 0.3  # log-odds of being upside down, from which a page is flagged
STRONG_EVIDENCE = 1.3  # from which it is turned over
SURE_EVIDENCE = 2.0  # from which that needs no flag
SUSPECT_ODDS = 0.05  # of being upside down, from which a model without a script network looks the other way up too
FLIP_MARGIN = 3.0  # between those two odds: an unknown script looks a little upside down either way
LEAST_SKEW = 3.0  # degrees
SURE_CELL = 0.4  # the probability of writing from which a cell counts


@dataclass(frozen=True, eq=False)
class Survey:
    size: float  # of the usual line, in the page's pixels
    degrees: float  # clockwise, of the lines
    reading: Reading | None = None  # the last look, which need not be taken again
    is_unsure: bool = False  # of which way is up
    script: ScriptOdds = field(default_factory=ScriptOdds)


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
        again = reader.read(page, better, after=reading)
        if _writing(again).sum() < LEAST_WRITING:
            break
        reading, look = again, better
    if reader.script:
        return _by_letter_shapes(reader, page, reading, turning)
    if turning:
        reading = _turned_by_latin_shapes(reading, lambda degrees: reader.read(page, look, degrees))
    return Survey(usual_size(reading), reading.degrees + _skew(reading.lines[..., BASELINE]), reading)


def right_way_up(reader: PageReader, page: PageImage, survey: Survey) -> Survey | None:
    """Return the survey as it is or turned by half, for writing whose line size and axis are known.

    Return None if no writing runs along that axis: a fold or a book's edge can look like it from afar.
    """
    scale = bounded_scale(page.grey, AIMED_SIZE / survey.size)
    both = [reader.read(page, scale, survey.degrees + turn) for turn in (0, 180)]
    # On its head, a lone line may hardly look like writing.
    if all(_sure(each.turns[0] + each.turns[2]).sum() < LEAST_WRITING for each in both):
        return None
    if reader.script:
        best = min(both, key=lambda each: _script_odds(reader, page, each, survey.size).upside_down)
    else:
        best = min(both, key=_odds_of_upside_down)
    return Survey(survey.size, best.degrees, best)


def bounded_scale(grey: Grey, scale: float) -> float:
    return min(scale, (MAX_PIXELS / grey.size) ** 0.5, MAX_ENLARGEMENT)


def usual_size(reading: Reading) -> float:
    """Return the median line size over the writing, with each line counting by its length and not its area."""
    weights = _writing(reading) / reading.sizes + 1e-12
    return float(np.quantile(reading.sizes.ravel(), 0.5, weights=weights.ravel(), method="inverted_cdf"))


def _sure(probabilities: Array) -> Array:
    return np.where(probabilities > SURE_CELL, probabilities, 0)


def _writing(reading: Reading) -> Array:
    return _sure(reading.turns.sum(axis=0))


def _by_letter_shapes(reader: PageReader, page: PageImage, reading: Reading, turning: bool) -> Survey:
    """Scans are nearly always upright, so one is turned over only on strong evidence, which must hold both ways up."""
    upright, right, flipped, left = _turns(reading)
    is_sideways = False
    if turning and right + left > ON_ITS_SIDE * (upright + flipped):
        turned = reader.read(page, reading.scale, 90 if right > left else 270)
        is_sideways = _writing(turned).sum() >= LEAST_WRITING
        reading = turned if is_sideways else reading
    size = usual_size(reading)
    scale = bounded_scale(page.grey, AIMED_SIZE / size)
    if skew := _skew(reading.lines[..., BASELINE]):
        reading = reader.read(page, scale, reading.degrees + skew, reading)
    odds = _script_odds(reader, page, reading, size)
    if not turning:
        return Survey(size, reading.degrees, reading, script=odds)
    if odds.upside_down > (0 if is_sideways else STRONG_EVIDENCE):
        turned = reader.read(page, scale, reading.degrees + 180)
        turned_odds = _script_odds(reader, page, turned, size)
        if turned_odds.upside_down < (odds.upside_down if is_sideways else -STRONG_EVIDENCE):
            is_unsure = odds.upside_down - turned_odds.upside_down < 2 * SURE_EVIDENCE
            return Survey(size, turned.degrees, turned, is_unsure, turned_odds)
    return Survey(
        size, reading.degrees, reading, odds.upside_down > (-STRONG_EVIDENCE if is_sideways else SOME_EVIDENCE), odds
    )


def _script_odds(reader: PageReader, page: PageImage, reading: Reading, size: float) -> ScriptOdds:
    assert reader.script is not None
    return reader.script.odds(page.grey, reading.lines[..., BASELINE], reading.to_page, size)


def _turned_by_latin_shapes(reading: Reading, read_at: Callable[[float], Reading]) -> Reading:
    """Return the upright reading. The U-Net takes most level writing for upright, so weak signs count."""
    upright, right, flipped, left = _turns(reading)
    if right + left > ON_ITS_SIDE * (upright + flipped):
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
    """Return the slope of the baseline map's ridges in degrees, from its structure tensor; 0 for a slight one."""
    smooth = cv2.GaussianBlur(baselines, (0, 0), 1.0)
    across, down = cv2.Scharr(smooth, -1, 1, 0), cv2.Scharr(smooth, -1, 0, 1)
    skew = float(np.degrees(np.arctan2(-2 * (across * down).sum(), (down * down - across * across).sum())) / 2)
    return skew if abs(skew) >= LEAST_SKEW else 0.0
