"""The API for scripts, and training that repeats from its seed."""

import json
import shutil
import subprocess
import sys
from dataclasses import asdict

import numpy as np
import pytest
import torch
from sklearn.svm import LinearSVC

import rastrum
from rastrum import learning
from rastrum.collection import Collection
from rastrum.labels.splits import Split, save_split
from rastrum.methods import registry
from rastrum.models import read_card, read_model
from rastrum.models.provenance import page_digest, provenance_of
from rastrum.training.words.distortion import drift
from support import SAMPLES, run_rastrum


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """Two pages, of which the split "mine" trains on the letter. Methods that a test registers end with it."""
    for stage in ("text", "cuts"):
        registry.list_methods(stage)
        monkeypatch.setitem(registry._methods, stage, dict(registry._methods[stage]))
    (folder := tmp_path / "private-folder").mkdir()
    for path in SAMPLES.glob("0[13]-*"):
        shutil.copy(path, folder)
    collection = Collection.open(folder)
    save_split(collection, Split("mine").moved(collection.entries[:1], "test").moved(collection.entries[1:], "train"))
    return folder


@pytest.mark.parametrize("stage", ["text", "words", "cuts"])
def test_training_repeats_from_its_seed_and_its_card_says_how(stage, folder, tmp_path):
    paths, steps = [tmp_path / f"{name}.safetensors" for name in "abc"], 1 if stage == "text" else 3
    split = None if stage == "words" else "mine"  # one page has too few lines
    more = ["--split", split] if split else []
    done = run_rastrum("train", stage, folder, "-o", paths[0], "--steps", steps, "--seed", 5, *more)
    assert done.returncode == 0, done.stderr
    learning.train(stage, folder, paths[1], steps=steps, seed=5, split=split)
    first, again = (read_model(path).arrays for path in paths[:2])
    assert all(np.array_equal(first[name], again[name]) for name in first)
    if stage == "cuts":
        learning.train(stage, folder, paths[2], steps=steps, seed=6, split=split)
        assert not np.array_equal(first["weights0"], read_model(paths[2]).arrays["weights0"])
    card, entries = read_card(paths[0]), Collection.open(folder).entries[bool(split) :]
    record = provenance_of(card)
    assert (record.pages, record.seed, record.steps) == ({page_digest(each.scan()) for each in entries}, 5, steps)
    assert "private-folder" not in json.dumps(asdict(card)) and tmp_path.name not in json.dumps(asdict(card))
    if stage != "text":
        script = f"import rastrum, sys; print(len(rastrum.divide({str(entries[0].image)!r}, "
        script += (
            f"rastrum.read_page({str(entries[0].xml)!r}), models={str(paths[0])!r}).words), 'torch' in sys.modules)"
        )
        words, has_torch = subprocess.check_output([sys.executable, "-c", script], text=True).split()
        assert int(words) > 20 and has_torch == "False"


def test_steps_and_minutes_exclude_each_other(folder):
    done = run_rastrum("train", "cuts", folder, "-o", folder / "x.safetensors", "--steps", 1, "--minutes", 1)
    assert done.returncode == 2 and "not both" in done.stderr


def test_a_classifier_without_probabilities_stands_in_for_the_knn(folder):
    table = learning.labelled_components(folder, ["height", "area", "redness", "yellowness", "disorder"], split="mine")
    assert set(table.pages) == {"03-letter.jpg"} and table.values.shape == (len(table.is_text), 5)
    learning.train_text_classifier("svm", LinearSVC(), table)
    truth = rastrum.read_page(folder / "03-letter.xml")
    found = rastrum.segment(folder / "03-letter.jpg", text="svm", lines="overlap-strips")
    assert learning.score("lines", folder / "03-letter.jpg", truth, found)["line_f1"] > 0.8
    with pytest.raises(rastrum.UsageError, match="already"):
        learning.train_text_classifier("knn", LinearSVC(), table)


def test_a_scripts_own_module_stands_in_for_the_cut_network(folder):
    torch.manual_seed(0)
    module = torch.nn.Sequential(torch.nn.Linear(270, 32), torch.nn.ReLU(), torch.nn.Linear(32, 1))
    assert learning.train_cut_module("small", module, folder, steps=400).f_measure > 0.6
    page = rastrum.segment(folder / "01-plain.jpg", lines="projection", level="glyphs", cuts="small")
    assert {glyph.made_by for word in page.words for glyph in word.glyphs} == {"small"}
    with pytest.raises(rastrum.UsageError, match="one number for each"):
        learning.train_cut_module("wide", torch.nn.Linear(270, 2), folder, split="mine")


def test_masks_are_scored_and_wrong_arguments_are_named(folder):
    scan = folder / "01-plain.jpg"
    ink = rastrum.binarize(scan)
    half = ink & (np.arange(ink.shape[1]) % 2 == 0)
    scores = learning.score("ink", scan, ink, half)
    assert (scores["precision"], round(scores["recall"], 1)) == (1, 0.5) and set(scores) <= set(
        learning.list_measures("ink")
    )
    assert learning.component_features(scan).areas.sum() == pytest.approx(ink.sum(), rel=0.01)
    with pytest.raises(rastrum.UsageError, match="two pages"):
        learning.score("lines", scan, ink, ink)


def test_a_drifting_line_takes_the_edges_of_its_letters_along():
    image, middles = np.zeros((36, 400), np.uint8), np.arange(21, 400, 40)
    image[10:28, middles - 1] = image[10:28, middles] = 255
    moved, places = drift(image, middles.astype(float), np.random.default_rng(0))
    assert np.abs(places - middles).max() > 3
    assert moved[20, places.astype(int)].min() > 60
