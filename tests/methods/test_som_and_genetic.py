"""The two methods that search at random."""

import numpy as np
import pytest

from drawn_pages import assert_lines, layer, page, run, writing_of
from rastrum.lines._shared.som_repairs import relay_rows, remove_doubles, torn_row
from rastrum.lines.genetic import Cost, Genetic


def map_frames(grey, **values):
    layers = []
    lines = run("som", grey, "published", layers, strips_preset="auto", **values)
    return layer(layers, "Map").frames, lines


def step_of(frame):
    return int(frame.name.split()[1].replace(",", ""))


def level_rows(*heights):
    return np.repeat(np.array(heights, float)[:, None], 10, axis=1)


def test_the_map_starts_near_the_middle_with_a_row_for_each_line_and_keeps_its_x():
    grey, truth = page()
    frames, lines = map_frames(grey)
    first, last = (np.array(frame.polylines) for frame in (frames[0], frames[-1]))
    assert first.shape == last.shape == (6, 20, 2)
    assert np.abs(first[..., 1] - 150).max() < 20
    assert np.array_equal(first[..., 0], last[..., 0])
    assert_lines(lines, truth)


def test_a_row_that_is_torn_between_two_lines_gets_another_beside_it_and_a_thousand_steps():
    grey, truth = page(ys=range(60, 500, 40), size=(640, 520))
    frames, lines = map_frames(grey, rows=10)
    assert {len(frame.polylines) for frame in frames if step_of(frame) < 4000} == {10}
    assert (len(frames[-1].polylines), step_of(frames[-1])) == (11, 11_000)
    assert_lines(lines, truth)
    assert len(map_frames(grey, rows=10, repairs=False)[0][-1].polylines) == 10


def test_a_row_is_torn_from_three_times_the_mean_movement():
    assert torn_row(np.array([1, 1, 1, 1, 6.1]), 3) == 4
    assert torn_row(np.array([1, 1, 1, 1, 5.9]), 3) is None


def test_a_row_too_many_is_removed_from_the_map():
    grey, truth = page()
    frames, lines = map_frames(grey, rows=7)
    assert len(frames[-1].polylines) == 6
    assert_lines(lines, truth)


def test_only_a_row_that_lies_wholly_within_half_a_spacing_is_removed():
    rows = level_rows(0, 19, 80, 120)
    assert len(remove_doubles(rows, 40)) == 3
    rows[1, 0] = 21
    assert len(remove_doubles(rows, 40)) == 4


def test_the_odder_of_two_rows_that_meet_is_laid_anew():
    rows = level_rows(0, 40, 80, 120) + np.arange(10)
    bent = rows.copy()
    bent[2, 6:] -= 35
    assert np.array_equal(relay_rows(bent, 40), rows)


STOPS = np.linspace(40, 600, 10)


def cost(rows, **weights):
    parameters = Genetic(**{"alpha": 0, "beta": 0, "gamma": 0} | weights)
    return Cost(writing_of(page()[0]), STOPS, parameters)(rows[None])[0]


def test_alpha_weighs_the_mean_distance_from_the_ink_to_its_nearest_line():
    _, ys = writing_of(page()[0]).pixels
    distance = np.abs(ys[:, None] - [70, 120, 250]).min(axis=1).mean()
    assert cost(level_rows(70, 120, 250), alpha=2) == pytest.approx(2 * distance / 40)


def test_beta_weighs_bends_and_not_slope():
    sloping = level_rows(70, 120) + 5 * np.arange(10)
    assert cost(sloping, beta=1) == pytest.approx(0)
    sloping[0, 4] += 30
    assert cost(sloping, beta=1) > 0.05


def test_gamma_weighs_a_gap_against_its_own_pairs_mean():
    rows = level_rows(50, 80, 150)
    assert cost(rows, gamma=1) == 0
    rows[2, 5:] += 40  # one of the two gaps is 20 from its own mean at every point
    assert cost(rows, gamma=1) == pytest.approx(10 / 40)


def test_the_published_population_starts_in_the_top_tenth_and_its_best_never_get_worse():
    layers, grey = [], page()[0]
    run("genetic", grey, "published", layers, strips_preset="auto", generations=300)
    frames = np.array([frame.polylines for frame in layer(layers, "Population").frames])
    assert frames.shape[1:] == (5 * 6, 20, 2)
    assert frames[0, ..., 1].max() <= 32
    costs = Cost(writing_of(grey), frames[0, 0, :, 0], Genetic())(frames[:, :6, :, 1])
    assert (np.diff(costs) <= 1e-9).all() and costs[-1] < 0.5 * costs[0]
