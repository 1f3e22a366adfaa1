"""What is added to labelled pages, and what is mended in their labels, before a general training."""

from dataclasses import replace

import cv2
import numpy as np
import pytest

import rastrum
from rastrum.detector.maps import Role
from rastrum.detector.weights import load_detector
from rastrum.progress import SILENT
from rastrum.training.lines.collages.additions import add_between_lines, add_loose_lines, add_margin_notes
from rastrum.training.lines.collages.lacunae import with_lacuna
from rastrum.training.lines.collages.overlay import Overlay, Pen
from rastrum.training.lines.collages.page_numbers import with_page_number
from rastrum.training.lines.collages.specimens import real_specimen
from rastrum.training.lines.examples import make_example
from rastrum.training.lines.label_faults import mended
from support import SAMPLES


@pytest.fixture(scope="module")
def example():
    grey = cv2.imread(str(SAMPLES / "01-plain.jpg"), cv2.IMREAD_GRAYSCALE)
    made = make_example(grey, rastrum.read_page(SAMPLES / "01-plain.xml"))
    wide = np.pad(made.grey, 200, constant_values=int(np.median(made.grey)))
    lines = [replace(line, baseline=line.baseline + 200, role=Role.MAIN, region=0) for line in made.lines]
    return replace(made, grey=wide, lines=lines)


def annotated(add, *arguments):
    def run(example, random):
        overlay = Overlay(example, random)
        add(overlay, real_specimen(example, random), Pen(1.0), *arguments)
        return overlay.example()

    return run


@pytest.mark.parametrize(
    "alter",
    [
        annotated(add_between_lines),
        annotated(add_margin_notes),
        annotated(add_loose_lines, 0.8),
        lambda example, random: with_page_number(example, [], None, random),
    ],
    ids=["between", "margin", "loose", "number"],
)
def test_new_ink_and_new_labels_go_together(alter, example):
    untouched, added = example.grey.copy(), 0
    for seed in range(5):
        altered = alter(example, np.random.default_rng(seed))
        darker = altered.grey < 0.96 * example.grey
        for line in altered.lines[len(example.lines) :]:
            (left, top), (right, bottom) = line.baseline.min(axis=0).astype(int), line.baseline.max(axis=0).astype(int)
            assert darker[top - round(0.5 * example.size) : bottom + 1, left : right + 1].any()
            added += 1
    assert added >= 3
    assert np.array_equal(example.grey, untouched)


def test_a_lacuna_spares_the_ends_of_every_line(example):
    tips = np.array([line.baseline[[0, -1]] for line in example.lines]).reshape(-1, 2).astype(int)
    damaged = [with_lacuna(example, np.random.default_rng(seed)).grey != example.grey for seed in range(10)]
    assert sum(each.any() for each in damaged) >= 5
    assert not any(each[tips[:, 1], tips[:, 0]].any() for each in damaged)


def test_writing_without_a_label_is_noted_and_labels_over_the_letters_are_left_out(example):
    partial = replace(example, lines=example.lines[:-2])
    toplines = [replace(line, baseline=line.baseline - (0, 0.45 * example.size)) for line in example.lines]
    whole, noted = mended([example, replace(example, lines=toplines), partial], load_detector(), SILENT)
    assert (len(whole.unlabelled), len(noted.unlabelled)) == (0, 2)
