"""`published` runs the papers' steps and no others."""

import re

import cv2
import numpy as np
import pytest

from drawn_pages import INK, blank, layer, page, run, writing_of
from rastrum.errors import RastrumError
from rastrum.imaging.components import find_components
from rastrum.lines.genetic import Cost, Genetic
from rastrum.methods import STAGES, View, find_method, list_methods
from rastrum.models import read_model, shipped_model, write_model
from rastrum.text._shared.features import InkPixels, edge_features
from rastrum.text._shared.references import load_references
from support import ROOT


def test_strips_averages_one_per_cent_to_each_side():
    grey, layers = blank(200, 1000), []
    grey[500] = INK
    run("strips", grey, "published", layers)
    xs, ys = np.asarray(layer(layers, "Profiles").polylines[0]).T
    assert (ys[xs > xs.min()].min(), ys[xs > xs.min()].max()) == (490, 510)


def test_the_third_cost_of_genetic_goes_by_each_pairs_own_gap():
    cost = Cost(writing_of(page()[0]), np.linspace(40, 600, 4), Genetic(alpha=0, beta=0, gamma=1))
    parallel = np.repeat([[50.0], [70], [200]], 4, axis=1)
    widening = parallel + np.outer([0, 0, 1], [0, 10, 20, 30])
    assert cost(np.array([parallel, widening])).round(9).astype(bool).tolist() == [False, True]


def test_only_sauvola_is_filtered_first():
    assert [find_method("ink", name).configure("published").wiener for name in ("otsu", "sauvola")] == [False, True]
    grey = np.random.default_rng(0).integers(0, 256, (80, 80), np.uint8)
    found = find_method("ink", "otsu").function(View(grey), find_method("ink", "otsu").configure("published"))
    assert np.array_equal(found, grey <= cv2.threshold(grey, 0, 1, cv2.THRESH_OTSU)[0])


def test_published_drops_no_scrap():
    grey, _ = page(ys=(100,), right=500)
    cv2.circle(grey, (600, 95), 3, INK, -1)
    ends = [run("projection", grey, preset)[0].baseline[-1][0] for preset in ("auto", "published")]
    assert ends[0] < 510 and ends[1] > 595


def test_edge_features_tell_directions_apart():
    ink = np.zeros((100, 400), np.uint8)
    for start, end in (((10, 20), (90, 20)), ((150, 22), (150, 90)), ((210, 90), (276, 24))):
        cv2.line(ink, start, end, 1, 3)
    cv2.circle(ink, (350, 60), 30, 1, 3)
    across, upright, leaning, ring = edge_features(InkPixels(find_components(ink)))
    assert across[0] > 0.8 > -0.8 > upright[0] and leaning[1] > 0.8 and leaning[2] < -0.7
    assert np.abs(ring[:3]).max() < 0.15 and ring[3] > 0.9 > 0.4 > across[3]


def test_a_text_model_without_edge_features_opens_and_says_that_it_has_none(tmp_path):
    model = read_model(shipped_model("text"))
    model.arrays["values"] = model.arrays["values"][:, :12]
    write_model(model, path := tmp_path / "old.safetensors")
    assert np.array_equal(load_references(path).features.values[:, :12], model.arrays["values"])
    knn = find_method("text", "knn")
    with pytest.raises(RastrumError, match="no edge features"):
        knn.function(View(page()[0], models={"text": path}), knn.configure("auto", {"edges": True}))


@pytest.mark.parametrize("preset", ["auto", "published"])
def test_typical_rejects_the_ink_that_has_none_of_its_kind(preset):
    grey, _ = page(size=(640, 420))
    grey[330:390, 60:160] = grey[400:404, 20:620] = INK
    typical = find_method("text", "typical")
    kept = typical.function(View(grey), typical.configure(preset)).mask()
    assert not kept[320:].any() and kept[:320].sum() > 0.95 * (grey[:320] == INK).sum()


@pytest.mark.parametrize("stage", STAGES)
def test_every_method_has_a_score_in_the_manual(stage):
    sections = (ROOT / "docs" / "methods.md").read_text(encoding="utf-8").split("\n## ")
    [section] = [each for each in sections if stage in each.partition("\n")[0].lower().split()]
    scored = re.findall(r"(?m)^\| `([\w-]+)` \|.*\| [01]\.\d+ \|", section)
    own = [each.name for each in list_methods(stage) if each.function.__module__.startswith(f"rastrum.{stage}.")]
    assert set(own) - set(scored) == set()
