from dataclasses import replace

import cv2
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rastrum.errors import UsageError
from rastrum.formats.images import open_scan
from rastrum.imaging.components import find_components
from rastrum.methods import View, find_method, list_methods
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from rastrum.text._shared.decision import choose_threshold
from rastrum.text._shared.features import FEATURES, SHAPE, Features, ink_components, shape_features
from rastrum.text._shared.references import load_references
from rastrum.text.density import neighbour_sums
from rastrum.text.knn import Knn, find_neighbours
from rastrum.text.properties import euler_numbers
from support import SAMPLES

METHODS = ["properties", "stroke-width", "knn", "knn-density", "density", "run-length", "typical"]


def run(name, grey, preset="auto", **values):
    method = find_method("text", name)
    return method.function(View(grey), method.configure(preset, values))


@pytest.fixture(scope="module")
def cluttered():
    """Lines of writing, with a blot and a lone stroke in the margin."""
    grey = np.full((700, 900), 230, np.uint8)
    for row in range(150, 560, 45):
        cv2.putText(grey, "the quick brown fox jumps over", (90, row), cv2.FONT_HERSHEY_SCRIPT_SIMPLEX, 1.0, 40, 2)
    text = grey < 128
    cv2.circle(grey, (780, 100), 55, 40, -1)
    cv2.line(grey, (850, 660), (856, 672), 40, 2)
    return grey, text


@pytest.mark.parametrize(
    ("rows", "columns", "expected"),
    [(35, 1, [35, 1, 35, 35, 35, 1]), (1, 35, [1, 35, 35, 35, 35, 1]), (1, 1, [1, 1, 1, 1, 1, 1])],
)
@pytest.mark.parametrize("margin", [0, 4])
def test_the_six_features_have_the_papers_values(rows, columns, expected, margin):
    components = find_components(np.pad(np.ones((rows, columns), bool), margin), connectivity=4)
    assert shape_features(components).tolist() == [expected]


def test_a_thick_bar_is_as_thick_as_the_steps_to_its_edge():
    height, width, area, perimeter, skeleton, thickness = shape_features(find_components(np.ones((5, 60), bool)))[0]
    assert (height, width, area, perimeter) == (5, 60, 300, 2 * 60 + 2 * 3)
    assert skeleton == pytest.approx(57, abs=3)
    assert thickness == pytest.approx(3, abs=0.1)


def test_components_are_four_connected():
    assert len(ink_components(View(255 - 255 * np.eye(5, dtype=np.uint8)))) == 5


def test_the_euler_number_counts_holes():
    mask = np.zeros((12, 30), bool)
    mask[:9, :5] = mask[1:9, 8:13] = mask[2:4, 20:25] = True
    mask[2, 2] = mask[6, 2] = mask[4, 10] = False
    components = find_components(mask)
    assert euler_numbers(components)[np.argsort(components.boxes[:, 0])].tolist() == [-1, 0, 1]


def test_the_published_knn_takes_the_twelve_nearest_by_z_scores():
    references = load_references()
    values = np.random.default_rng(0).uniform(1, 80, (20, len(FEATURES))).astype(np.float32)
    found = find_neighbours(
        references, Features(values, np.ones((20, 2))), find_method("text", "knn").configure("published")
    )
    known = references.features.values[:, : len(SHAPE)].astype(float)
    distances = np.linalg.norm((values[:, None, : len(SHAPE)] - known) / known.std(axis=0), axis=2)
    assert np.take_along_axis(distances, found, 1) == pytest.approx(np.sort(distances)[:, :12], abs=1e-5)


def test_one_labelled_component_can_win_a_vote():
    shipped = load_references()
    few = shipped.subset(np.r_[np.flatnonzero(shipped.is_text)[:50], shipped.is_text.argmin()], np.arange(5))
    assert find_neighbours(few, few.features[np.array([50])], Knn()).tolist() == [[50]]


@given(st.integers(0, 1000), st.floats(5, 80))
def test_the_density_filter_gives_the_papers_sums(seed, reach):
    random = np.random.default_rng(seed)
    centres, weights = random.uniform(0, 12 * reach, (400, 2)), random.uniform(0, 50, 400)
    factors = (1 - 1 / reach) ** np.linalg.norm(centres - centres[:, None], axis=2)
    assert neighbour_sums(centres, weights, reach) == pytest.approx(factors @ weights - weights, rel=0.08)


def test_the_threshold_is_otsus_unless_given_and_spares_a_page_of_writing():
    assert choose_threshold(np.array([0, 0.05, 0.1, 0.5, 0.6])) == pytest.approx(0.3)
    assert choose_threshold(np.array([0.8, 0.8, 1, 1])) == 0.5
    assert choose_threshold(np.array([0, 1]), 0.9) == 0.9


def test_every_method_is_listed():
    assert {each.name for each in list_methods("text")} == {"all", *METHODS}


@pytest.mark.parametrize("name", METHODS)
def test_writing_is_kept(cluttered, name):
    grey, text = cluttered
    found = run(name, grey)
    assert found.mask()[text].mean() > 0.93
    assert 0 <= found.scores.min() <= found.scores.max() <= 1


@pytest.mark.parametrize("name", ["stroke-width", "knn", "knn-density", "run-length"])
def test_a_blot_is_removed(cluttered, name):
    assert not run(name, cluttered[0]).mask()[100, 780]


@pytest.mark.parametrize("name", ["density", "knn-density"])
@pytest.mark.parametrize("preset", ["auto", "published"])
def test_a_lone_stroke_is_removed(cluttered, name, preset):
    assert not run(name, cluttered[0], preset).mask()[650:, 840:].any()


def test_limits_on_properties_hold(cluttered):
    assert run("properties", cluttered[0], max_area=20_000, max_minor=200).mask()[100, 780]
    assert not run("properties", cluttered[0], max_area=5_000, max_minor=200).mask()[100, 780]


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize("shape", [(1, 1), (200, 300)])
@pytest.mark.parametrize("shade", [0, 255])
def test_pages_of_one_shade(name, shape, shade):
    found = run(name, np.full(shape, shade, np.uint8))
    assert found.mask().shape == shape
    assert np.isfinite(found.scores).all()


def test_an_unknown_feature_is_named():
    with pytest.raises(UsageError, match="there is no feature 'weight'"):
        Settings(text="knn", values={"features": "height+weight"}).check()


def test_the_decision_feeds_the_line_methods():
    pipeline, settings = Pipeline(open_scan(SAMPLES / "01-plain.jpg")), Settings(text="properties", lines="hough")
    assert len(pipeline.segment(settings).lines) > 10
    assert not pipeline.segment(replace(settings, values={"min_area": 1e6})).lines
