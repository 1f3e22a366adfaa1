"""Pruning, and the linking of minima from strip to strip."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from drawn_pages import assert_lines, blank, layer, page, run, writing_of
from rastrum.lines._shared.profiles import find_extrema, prune_extrema
from rastrum.lines._shared.separators import link_minima
from rastrum.methods import find_method


def kept_values(*values):
    profile = np.array(values, float)
    return profile[prune_extrema(profile, find_extrema(profile))[1:-1]].tolist()


def test_a_shallow_minimum_is_pruned():
    assert kept_values(100, 0, 100, 80, 95, 0, 100) == [100, 0, 100, 0, 100]


def test_the_limit_is_a_quarter_of_the_largest_difference():
    assert kept_values(100, 75, 100) == [100, 75, 100]
    assert kept_values(100, 76, 100) == [100]


def test_of_three_in_a_row_the_closer_pair_goes_first():
    assert kept_values(100, 0, 90, 70, 80, 0, 100) == [100, 0, 90, 0, 100]
    assert kept_values(100, 0, 80, 70, 90, 0, 100) == [100, 0, 90, 0, 100]


def test_a_flat_minimum_lies_at_its_middle():
    assert find_extrema(np.array([9.0, 0, 0, 0, 0, 0, 9])).tolist() == [-1, 0, 3, 6, 7]


@given(st.lists(st.integers(0, 50), min_size=1, max_size=40))
def test_pruning_leaves_maxima_and_minima_in_turn(values):
    profile = np.array(values, float)
    kept = profile[prune_extrema(profile, find_extrema(profile))[1:-1]]
    maxima, minima = kept[::2], kept[1::2]
    assert len(maxima) == len(minima) + any(values)
    assert (minima < maxima[:-1]).all() and (minima < maxima[1:]).all()


def linked(*minima):
    """Return the published separators through strips that have these minima, from the top down."""
    profiles = np.ones((len(minima), 320))
    for profile, rows in zip(profiles, minima, strict=True):
        profile[rows] = 0
    stops = np.arange(len(minima)) * 10.0
    separators = link_minima(
        writing_of(blank()), stops, profiles, find_method("lines", "strips").configure("published")
    )
    return sorted(separators.heights.tolist())


def test_each_minimum_links_to_the_nearest_in_the_strip_before():
    assert linked([50, 100], [55, 104], [62, 110]) == [[50, 55, 62], [100, 104, 110]]


def test_the_closest_claim_wins_and_the_other_starts_a_separator():
    assert linked([50, 150], [53, 70, 150]) == [[50, 53], [70, 70], [150, 150]]


def test_a_link_longer_than_the_mean_line_height_is_broken():
    assert linked([50, 70, 90], [50, 70, 140]) == [[50, 50], [70, 70], [90, 90], [140, 140]]


def test_a_separator_without_a_link_goes_on_horizontally():
    assert linked([50, 100], [58], [66]) == [[50, 58, 66], [100, 100, 100]]


@pytest.mark.parametrize(("name", "count"), [("strips", 20), ("overlap-strips", 39)])
def test_the_published_strips(name, count):
    layers = []
    run(name, page()[0], "published", layers)
    assert len(layer(layers, "Profiles").polylines) == count


@pytest.mark.parametrize("name", ["strips", "overlap-strips"])
def test_separators_follow_lines_that_no_straight_cut_parts(name):
    grey, truth = page(size=(900, 360), right=860, sag=40)
    assert_lines(run(name, grey), truth, tolerance=4)
