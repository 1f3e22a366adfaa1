"""What holds for every published line method."""

import cv2
import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from drawn_pages import INK, assert_lines, blank, layer, page, run, view_of, write
from rastrum.errors import Cancelled
from rastrum.methods import PRESETS, Frames, Heatmap, Marks, find_method
from rastrum.progress import Progress

QUICK = {"som": {"steps": 3000}, "genetic": {"generations": 60}}
STRIP_LAYERS = {"Profiles", "Kept minima", "Kept maxima", "Pruned extrema", "Linked minima"}
LAYERS = {
    "strips": STRIP_LAYERS,
    "overlap-strips": STRIP_LAYERS,
    "som": {"Map", "Separators"},
    "genetic": {"Population", "Best individual"},
    "hough": {"Set 1: usual", "Set 2: tall", "Set 3: small", "Block centroids", "Accumulator (θ across, ρ down)"},
    "rlsa": {"Smear"},
    "mser": {"Stable regions"},
    "contours": {"Dilated ink", "Outer contours"},
    "projection": {"Row means", "Threshold", "Bands"},
    "pixel-sum": {"Row sums", "Smoothed sums", "Peaks", "Boundaries"},
}
PUBLISHED = {
    "strips": {"strips": 20, "filter_width": 1, "prune": 0.25, "longest_link": 1},
    "overlap-strips": {"strip_width": 5, "overlap": 0.5, "filter_width": 0.5, "prune": 0.25},
    "som": {"nodes": 20, "steps": 10_000, "rate": 0.5, "torn": 3, "repairs": True},
    "genetic": {"points": 20, "population": 20, "survivors": 5, "generations": 1000, "mutation": 25, "start": "top"},
    "hough": {"nm": 6, "n1": 6, "n2": 9, "sl": 7, "m_ad": 0.7, "m_sl": 0.5, "tall": 3},
    "rlsa": {"across": 300},
}
each_method = pytest.mark.parametrize("name", LAYERS)


def quick(name, grey, *arguments, **values):
    return run(name, grey, *arguments, **QUICK.get(name, {}), **values)


@each_method
def test_plain_lines_get_their_baselines(name):
    grey, truth = page()
    assert_lines(quick(name, grey), truth)


@each_method
def test_a_skewed_page_is_straightened_and_the_lines_come_back_sloping(name):
    grey, truth = page(size=(640, 420), slope=0.18)
    assert_lines(quick(name, grey), truth, tolerance=4)


@pytest.mark.parametrize("name", PUBLISHED)
def test_the_published_preset_has_the_papers_values_and_none_of_our_additions(name):
    parameters = vars(find_method("lines", name).configure("published"))
    expected = PUBLISHED[name] | {"straighten": False, "clean": False, "tidy": False, "split_gap": 0}
    assert {key: parameters[key] for key in expected} == expected


@each_method
def test_showing_the_work_changes_nothing(name):
    grey, layers = page()[0], []
    assert quick(name, grey, "auto", layers) == quick(name, grey)
    assert LAYERS[name] <= {each.name for each in layers}


def test_layers_lie_on_the_page_although_it_was_straightened():
    grey, layers = page(size=(640, 420), slope=0.18)[0], []
    run("hough", grey, layers=layers)
    centroids, usual = layer(layers, "Block centroids"), layer(layers, "Set 1: usual")
    assert isinstance(centroids, Marks) and isinstance(usual, Heatmap)
    distances = cv2.distanceTransform((grey != INK).astype(np.uint8), cv2.DIST_L2, 3)
    xs, ys = centroids.points.round().astype(int).T
    assert distances[ys, xs].max() < 8
    back = cv2.warpAffine(usual.values.astype(np.uint8), usual.to_page, grey.shape[::-1]) > 0
    assert distances[back].max() < 3


@pytest.mark.parametrize(("name", "animation"), [("som", "Map"), ("genetic", "Population")])
def test_a_seed_repeats_every_frame_and_another_seed_does_not(name, animation):
    def frames(seed):
        layers = []
        quick(name, page()[0], "published", layers, seed=seed)
        found = layer(layers, animation)
        assert isinstance(found, Frames) and len(found.frames) > 20
        return np.vstack([points for frame in found.frames for points in frame.polylines])

    assert np.array_equal(frames(1), frames(1))
    assert not np.array_equal(frames(1), frames(2))


@each_method
def test_it_can_be_cancelled_while_it_works(name):
    shares = []
    progress = Progress(lambda share, doing: shares.append(share), lambda: len(shares) >= 2)
    method = find_method("lines", name)
    with pytest.raises(Cancelled):
        method.function(view_of(page()[0], progress=progress), method.configure())


@each_method
@pytest.mark.parametrize("preset", PRESETS)
def test_pages_without_writing_have_no_lines(name, preset):
    for grey in (blank(), blank(1, 1), blank(500, 2), np.zeros((90, 90), np.uint8)):
        assert quick(name, grey, preset) == []


@each_method
def test_a_lone_word_is_a_line(name):
    grey = blank(200, 120)
    truth = write(grey, 70, 60, 110)
    assert_lines(quick(name, grey), [truth])


@st.composite
def scribbles(draw):
    grey = blank(draw(st.integers(4, 200)), draw(st.integers(4, 160)))
    points = st.tuples(st.integers(0, grey.shape[1]), st.integers(0, grey.shape[0]))
    for start, end, pen in draw(st.lists(st.tuples(points, points, st.integers(1, 9)), min_size=1, max_size=10)):
        cv2.line(grey, start, end, INK, pen)
    return grey


@each_method
@settings(max_examples=25)
@given(grey=scribbles(), preset=st.sampled_from(PRESETS), data=st.data())
def test_any_ink_and_any_allowed_value_give_valid_lines(name, grey, preset, data):
    values = {"som": {"steps": 200}, "genetic": {"generations": 5}}.get(name, {})
    ranged = [
        each for each in find_method("lines", name).parameters if each.low is not None and each.name not in values
    ]
    chosen = data.draw(st.sampled_from(ranged))
    values[chosen.name] = data.draw(st.sampled_from([chosen.low, chosen.high]))
    for line in run(name, grey, preset, [], **values):
        assert len(line.baseline) >= 2 and np.isfinite(line.baseline).all()
        assert shapely.Polygon(line.outline).is_valid
