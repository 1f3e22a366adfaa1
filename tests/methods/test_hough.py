"""The three sets, the voting and the placing of what is left."""

import cv2
import numpy as np
import pytest
import shapely

from drawn_pages import INK, assert_lines, blank, layer, page, run, write
from rastrum.imaging.components import find_components
from rastrum.lines._shared.hough_votes import Accumulator, Blocks
from rastrum.lines.hough import three_sets
from rastrum.progress import SILENT


def test_components_fall_into_three_sets():
    mask = np.zeros((100, 600), bool)
    sizes = [(20, 30)] * 5 + [(90, 30), (3, 30), (20, 3)]  # height and width: usual, tall, flat, narrow
    for place, (height, width) in enumerate(sizes):
        mask[:height, 50 * place : 50 * place + width] = True
    components = find_components(mask)
    usual, tall, small = three_sets(components, 3 * components.boxes[:, 3].mean())
    assert (usual.sum(), tall.sum(), small.sum()) == (5, 1, 2)
    assert components.boxes[tall, 3] == 90


def lines_among(points, component, band=6):
    accumulator = Accumulator(Blocks(np.array(points, float), np.array(component)), cell=2)
    return accumulator.take_lines(band, 6, SILENT)


def row(count, y):
    return [(100 * place, y) for place in range(count)]


def test_a_line_needs_six_votes():
    assert lines_among(row(5, 50), range(5)) == []
    [(track, members)] = lines_among(row(6, 50), range(6))
    assert (track.height, track.degrees, track.votes, len(members)) == pytest.approx((50, 0, 6, 6))


def test_a_component_joins_with_half_its_blocks_in_the_band():
    half, third = [(50, 62), (60, 64)], [(150, 62), (160, 64), (170, 64)]
    [(_, members)] = lines_among(row(8, 50) + half + third, [*range(8), 8, 8, 9, 9, 9])
    assert members.tolist() == list(range(9))


def test_the_votes_of_a_lines_components_are_withdrawn():
    points, component = row(8, 50) + row(7, 58), range(15)
    assert len(lines_among(points, component)) == 1
    assert len(lines_among(points, component, band=2)) == 2


def tracks(grey, **values):
    layers = []
    run("hough", grey, "published", layers, **values)
    return [np.degrees(np.arctan2(*(each[1] - each[0])[::-1])) for each in layer(layers, "Hough lines").polylines]


def test_a_weak_line_that_departs_from_the_dominant_skew_is_dropped():
    grey = blank(640, 420)
    for y in (100, 140, 180):
        write(grey, y, slope=-0.07)
    for x in range(60, 620, 80):
        cv2.circle(grey, (x, round(300 + 0.07 * x)), 12, INK, 2)
    assert max(tracks(grey, sl=10)) == pytest.approx(4, abs=0.1)
    assert max(tracks(grey, n2=7)) == pytest.approx(4, abs=0.1)
    assert max(tracks(grey)) < 0


def test_a_word_with_too_few_votes_starts_a_line_of_its_own():
    grey, truth = page(ys=(60, 100, 140))
    truth.append(write(grey, 180, right=90))
    assert_lines(run("hough", grey, "published"), truth)
    assert len(run("hough", grey, "published", m_ad=1.5)) == 3


def test_a_small_component_joins_a_line_only_within_a_spacing():
    def right_end(y):
        grey, _ = page(ys=(60, 100, 140), right=500)
        grey[y : y + 4, 505:530] = INK
        return run("hough", grey, "published")[-1].baseline[-1][0]

    assert right_end(160) == 529
    assert right_end(190) <= 500


@pytest.mark.parametrize("preset", ["auto", "published"])
def test_a_touching_pair_is_split_between_its_lines(preset):
    grey, truth = page(right=500)
    for y in (88, 140):
        cv2.circle(grey, (530, y), 15, INK, 2)
    cv2.line(grey, (530, 103), (530, 125), INK, 2)
    layers = []
    lines = run("hough", grey, preset, layers)
    assert layer(layers, "Set 2: tall").values[114, 530]
    assert len(lines) == len(truth)
    assert [line.baseline[-1][0] > 540 for line in lines] == [False, True, True, False, False, False]
    assert not shapely.Polygon(lines[1].outline).contains(shapely.Point(530, 140))
