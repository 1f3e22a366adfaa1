from dataclasses import replace

import cv2
import numpy as np
import pytest

from rastrum.errors import FileError
from rastrum.methods import View
from rastrum.models import Model, ModelCard, write_model
from rastrum.page import PERSON, Line
from rastrum.page.geometry import as_polygon, box_outline, transform, transform_line, turning
from rastrum.words._shared.breaks import WEIGHTS, WordBreaks, weigh_gaps
from rastrum.words._shared.network import load_word_network
from rastrum.words._shared.straightening import strips_of
from rastrum.words.gaps import Gaps, gaps
from word_support import bare, sample


def share_found(true_lines, found_lines):
    """Of the true words and the found ones, the share that pair up: each holds the other's middle and no other."""
    pairs = total = 0
    for true, found in zip(true_lines, found_lines, strict=True):
        shapes = [as_polygon(word.outline) for word in found.words]
        holds = np.array([[each.contains(as_polygon(word.outline).centroid) for word in true.words] for each in shapes])
        pairs += np.sum(holds.sum(axis=1) == 1)
        total += max(len(true.words), len(found.words))
    return pairs / total


def test_words_are_found_from_the_image_alone():
    view, lines = sample()
    found = gaps(view, [bare(line) for line in lines[:8]], Gaps())
    assert share_found(lines[:8], found) > 0.9
    assert all(word.text == "" and 0 <= word.confidence <= 1 for line in found for word in line.words)


@pytest.mark.parametrize("degrees", [12, 90])
def test_a_turned_page_gives_the_same_words(degrees):
    view, lines = sample()
    matrix, size = turning(degrees, view.width, view.height)
    turned = [transform_line(line, matrix) for line in lines[:5]]
    assert share_found(turned, gaps(view.warped(matrix, size), list(map(bare, turned)), Gaps())) > 0.9


def test_ruled_lines_and_specks_neither_join_words_nor_make_any():
    view, lines = sample()
    grey, random = view.grey.copy(), np.random.default_rng(0)
    for line in lines[:5]:
        ends = np.int32([line.baseline[0], line.baseline[-1]])
        cv2.line(grey, *ends.tolist(), 40, 1)
    grey[random.integers(len(grey), size=1500), random.integers(grey.shape[1], size=1500)] = 20
    soiled = View(grey, get_ink=lambda: view.ink | (grey < view.grey))
    assert share_found(lines[:5], gaps(soiled, list(map(bare, lines[:5])), Gaps())) > 0.85


def test_a_word_too_faint_for_the_ink_method_is_still_found():
    view, lines = sample()
    line = max(lines, key=lambda each: len(each.words))
    faded = max(line.words, key=lambda word: len(word.text))
    inside = cv2.fillPoly(np.zeros_like(view.grey), [np.int32(faded.outline)], 1) > 0
    grey = np.where(inside, 0.6 * view.grey + 0.4 * np.median(view.grey), view.grey).astype(np.uint8)
    [found] = gaps(View(grey, get_ink=lambda: view.ink & ~inside), [bare(line)], Gaps())
    shape = as_polygon(faded.outline)
    assert max(as_polygon(word.outline).intersection(shape).area for word in found.words) > 0.7 * shape.area


@pytest.mark.parametrize("right_to_left", [False, True])
def test_of_two_like_gaps_the_one_written_later_is_the_likelier_space(right_to_left):
    strip = np.full((90, 900), 255, np.uint8)
    strip[:, 95:105] = strip[:, 795:805] = 0
    [weighed] = weigh_gaps([strip], [WordBreaks(np.array([100.0, 800.0]), np.ones(2))], WEIGHTS, right_to_left)
    assert weighed.odds.argmax() == (0 if right_to_left else 1)


def test_a_transcription_gives_the_words_their_number_and_text():
    view, lines = sample()
    found = gaps(view, [bare(line, line.text) for line in lines[:6]], Gaps(threshold=0.99))
    assert [[word.text for word in line.words] for line in found] == [line.text.split() for line in lines[:6]]
    assert share_found(lines[:6], found) > 0.97


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("one", ["one"]),
        ("well , then ?", ["well ,", "then ?"]),
        ("אב גד הו", ["אב", "גד", "הו"]),
        ("a " * 30, ["a"] * 30),
    ],
)
def test_text_that_does_not_read_as_the_ink_still_sets_the_words(text, words):
    view, lines = sample()
    (line,) = gaps(view, [bare(lines[2], text)], Gaps())
    assert [word.text for word in line.words] == words
    assert all(as_polygon(word.outline).area > 0 for word in line.words)


def test_right_to_left_puts_the_first_word_on_the_right():
    view, lines = sample()
    (line,) = gaps(replace(view, right_to_left=True), [bare(lines[2], "אב גד הו")], Gaps())
    middles = [as_polygon(word.outline).centroid.x for word in line.words]
    assert line.words[0].text == "אב"
    assert middles == sorted(middles, reverse=True)


def test_a_persons_words_are_kept():
    view, lines = sample()
    line = replace(lines[0], words=(replace(lines[0].words[0], made_by=PERSON),))
    assert gaps(view, [line], Gaps()) == [line]


@pytest.mark.parametrize(
    "line",
    [
        Line(outline=box_outline(10, 10, 190, 50), baseline=((10, 40), (190, 40))),
        Line(baseline=((10, 40), (190, 40))),
        Line(outline=box_outline(500, 500, 600, 540)),
        Line(outline=((5, 5), (5, 5), (5, 5)), baseline=((5, 5), (5, 5))),
        Line(),
    ],
)
def test_a_line_without_ink_has_no_words(line):
    assert gaps(View(np.full((60, 200), 230, np.uint8)), [line], Gaps())[0].words == ()


def test_a_strip_maps_back_to_the_page():
    view, lines = sample()
    (strip,) = strips_of(view, lines[1:2])
    points = transform(lines[1].baseline, np.eye(2, 3))
    assert np.abs(strip.to_page(strip.from_page(points)) - points).max() < 0.5


def test_a_model_that_does_not_fit_is_refused_by_name(tmp_path):
    write_model(Model(ModelCard("words", "odd"), {"seen": np.ones(3)}), tmp_path / "odd.safetensors")
    with pytest.raises(FileError, match=r"odd\.safetensors: is damaged"):
        load_word_network(tmp_path / "odd.safetensors")


def test_an_underline_is_no_part_of_a_word():
    view, lines = sample()
    (left, _), (right, _) = lines[2].baseline[0], lines[2].baseline[-1]
    _, top, _, bottom = as_polygon(lines[2].outline).bounds
    grey = np.where(cv2.fillPoly(np.zeros_like(view.grey), [np.int32(lines[2].outline)], 1), view.grey, 230)
    xs = np.arange(left, right, 10)
    wavy = np.column_stack([xs, bottom + 6 + 2 * np.sin(xs / 25)])
    cv2.polylines(grey, [np.int32(wavy)], False, 30, 2)
    line = replace(bare(lines[2]), outline=box_outline(left - 5, top, right + 5, bottom + 16))
    (found,) = gaps(View(grey), [line], Gaps())
    assert len(found.words) > 3
    assert max(y for word in found.words for _, y in word.outline) < bottom + 6


def test_the_sheets_dark_edge_is_no_part_of_a_word():
    view, lines = sample()
    (clear,) = gaps(view, [bare(lines[2])], Gaps())
    left, top, _, bottom = as_polygon(lines[2].outline).bounds
    edge, grey = round(max(x for x, _ in clear.words[-1].outline)) - 3, view.grey.copy()
    grey[:, edge:] = 20
    (found,) = gaps(View(grey), [replace(bare(lines[2]), outline=box_outline(left, top, edge + 15, bottom))], Gaps())
    assert edge - 15 < max(x for x, _ in found.words[-1].outline) <= edge
