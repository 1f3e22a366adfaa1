from dataclasses import replace

import cv2
import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from rastrum.cuts._shared.choosing import best_sequence
from rastrum.cuts._shared.network import input_picture, load_cut_network
from rastrum.cuts._shared.proposals import propose, propose_all
from rastrum.cuts._shared.single_words import word_line, word_view
from rastrum.cuts._shared.slicing import slice_outline
from rastrum.cuts.hybrid import Hybrid, hybrid
from rastrum.evaluation.cut_counts import CutCounts, count_cuts
from rastrum.methods import find_method
from rastrum.page import PERSON
from rastrum.page.geometry import as_polygon
from rastrum.synthetic import draw_word
from rastrum.training.cuts.drawn import LEFT_OUT_FONTS, drawn_word
from rastrum.training.cuts.validation import score_network
from word_support import labelled, sample

METHODS = ("holes", "valleys", "combined", "hybrid", "letters")


def cut(grey, name="hybrid", preset="auto", text="", **values):
    view, method = word_view(grey), find_method("cuts", name)
    line = word_line(view)
    line = replace(line, words=(replace(line.words[0], text=text),))
    return method.function(view, [line], method.configure(preset, values))[0].words[0]


def ring_bar_and_cup():
    strip = np.zeros((90, 150), np.uint8)
    cv2.line(strip, (5, 62), (145, 62), 255, 1)
    cv2.circle(strip, (35, 50), 12, 255, 3)
    cv2.line(strip, (70, 35), (70, 62), 255, 3)
    cv2.polylines(strip, [np.int32([(105, 36), (105, 62), (123, 62), (123, 36)])], False, 255, 3)
    return strip


def test_holes_and_caves_get_a_cut_on_either_side():
    found = propose(ring_bar_and_cup())
    assert found.hole_mask[50, 35] and not found.cave_mask[50, 35]
    assert found.cave_mask[50, 114] and not found.hole_mask[50, 114]
    for side in (21, 49, 103, 126):
        assert np.abs(found.holes - side).min() <= 4


def test_valleys_lie_between_the_strokes():
    strip = np.zeros((90, 100), np.uint8)
    strip[60:62, 8:92] = 255
    for left in range(8, 92, 20):
        strip[35:62, left : left + 4] = 255
    assert propose(strip).valleys.tolist() == pytest.approx([20, 40, 60, 80], abs=1)


def test_words_side_by_side_get_the_proposals_that_each_gets_alone():
    strips = [word.strip for word in labelled()[:30]]
    for together, strip in zip(propose_all(strips), strips, strict=True):
        assert together.extended == pytest.approx(propose(strip).extended, abs=0.01)


def test_the_inputs_are_270_densities_of_5_by_5_windows():
    strip = np.zeros((90, 200), np.uint8)
    strip[40:45, 98:103] = strip[0, 103:108] = 255
    expected = np.zeros((18, 15))
    expected[8, 7], expected[0, 8] = 1, 0.2
    assert input_picture(strip, 100.5) == pytest.approx(expected)
    assert load_cut_network().layers == (270, 300, 200, 100, 1)


def test_the_shipped_network_cuts_fonts_that_it_never_saw():
    words = [drawn_word(seed, LEFT_OUT_FONTS[seed % len(LEFT_OUT_FONTS)]) for seed in range(200)]
    result = score_network(load_cut_network(), words, Hybrid())
    assert min(result.precision, result.recall) >= 0.9
    assert abs(result.over_segmentation) <= 0.08


@pytest.mark.parametrize("preset", ["auto", "published"])
@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize("shape", [(1, 1), (40, 160), (300, 2)])
@pytest.mark.parametrize("level", [0, 255])
def test_an_empty_or_black_word_has_no_cuts(name, preset, shape, level):
    assert len(cut(np.full(shape, level, np.uint8), name, preset).glyphs) <= 1


@pytest.mark.parametrize("name", METHODS)
def test_a_black_bar_on_paper_has_no_cuts(name):
    grey = np.full((60, 200), 240, np.uint8)
    grey[15:45, 20:180] = 0
    assert len(cut(grey, name).glyphs) == 1


def test_lone_letters_are_seldom_cut_and_never_when_their_text_is_known():
    greys = [draw_word(3, font, letter).grey for font in ("century", "femke", "dancing") for letter in "abeimostwxAHI"]
    assert np.mean([len(cut(grey).glyphs) == 1 for grey in greys]) > 0.85
    assert all(len(cut(greys[4], name, text="m").glyphs) == 1 for name in METHODS)


def test_combined_cuts_too_often_and_the_network_drops_the_excess():
    grey = draw_word(1, "ecolier", "numerous").grey
    counts = {name: len(cut(grey, name).glyphs) for name in METHODS}
    assert counts["combined"] > max(counts["holes"], counts["valleys"], 8)
    assert abs(counts["hybrid"] - 8) <= 1


@pytest.mark.parametrize("name", ["hybrid", "letters"])
def test_text_sets_the_number_of_glyphs_and_gives_each_its_letter(name):
    grey = draw_word(1, "ecolier", "minimum").grey
    assert [glyph.text for glyph in cut(grey, name, text="mi\u0301nimum").glyphs] == ["m", "i\u0301", *"nimum"]
    assert [glyph.text for glyph in cut(grey, name, text="m").glyphs] == ["m"]
    assert [glyph.text for glyph in cut(grey, name, text="минимум").glyphs] == list("минимум")


@pytest.mark.parametrize("name", ["hybrid", "letters"])
def test_a_mark_that_has_no_ink_of_its_own_forces_no_cut(name):
    grey = draw_word(1, "century", "warm").grey
    plain = [glyph.outline for glyph in cut(grey, name, text="warm").glyphs]
    for text, expected in (("warm,", "w a r m,"), ("«warm»?", "«w a r m»?"), ("warm.", "w a r m.")):
        glyphs = cut(grey, name, text=text).glyphs
        assert [glyph.text for glyph in glyphs] == expected.split()
        assert [glyph.outline for glyph in glyphs] == plain


@pytest.mark.parametrize("name", ["hybrid", "letters"])
@pytest.mark.parametrize("text", ["warm,", "(warm)", "warm-"])
def test_a_mark_that_stands_apart_is_a_glyph(name, text):
    assert [glyph.text for glyph in cut(draw_word(1, "century", text).grey, name, text=text).glyphs] == list(text)


@pytest.mark.parametrize("name", ["hybrid", "letters"])
def test_the_threshold_acts_on_a_transcribed_word_once_its_text_is_not_followed(name):
    grey = draw_word(1, "ecolier", "minimum").grey

    def counts(**values):
        return [len(cut(grey, name, text="minimum", threshold=each, **values).glyphs) for each in (0.01, 0.99)]

    assert counts() == [7, 7]
    low, high = counts(use_text=False)
    assert low > high


def test_letters_counts_the_letters_of_fonts_that_it_never_saw():
    words = [draw_word(seed, LEFT_OUT_FONTS[seed % len(LEFT_OUT_FONTS)]) for seed in range(60)]
    assert np.mean([len(cut(word.grey, "letters").glyphs) == len(word.text) for word in words]) >= 0.75


@given(st.lists(st.floats(1, 50), min_size=3, max_size=12), st.lists(st.floats(-60, 60), max_size=5))
def test_slices_cover_their_outline(radii, stops):
    angles = np.linspace(0, 2 * np.pi, len(radii), endpoint=False)
    outline = tuple(zip(radii * np.cos(angles), radii * np.sin(angles), strict=True))
    slices = slice_outline(outline, (0.8, 0.6), stops)
    assert len(slices) == len(stops) + 1
    covered = shapely.union_all([as_polygon(each).buffer(1e-6) for each in slices if each])
    assert as_polygon(outline).difference(covered).area < 1e-3


def test_cuts_follow_the_slant():
    upright = np.pad(draw_word(1, "century", "thrill").grey, ((0, 0), (40, 40)), constant_values=255)
    leaning = cv2.warpAffine(upright, np.array([[1, -0.5, 10], [0, 1, 0]]), upright.shape[::-1], borderValue=255)
    corners = np.array(cut(leaning).glyphs[2].outline)
    top, bottom = (corners[np.isclose(corners[:, 1], y), 0].mean() for y in (corners[:, 1].min(), corners[:, 1].max()))
    assert (top - bottom) / np.ptp(corners[:, 1]) == pytest.approx(0.5, abs=0.1)


def test_glyphs_fill_their_word_and_a_persons_cuts_are_kept():
    view, lines = sample()
    first, *others = lines[0].words
    own = replace(first, glyphs=(replace(first.glyphs[0], made_by=PERSON),))
    (line,) = hybrid(view, [replace(lines[0], words=(own, *others))], Hybrid())
    assert line.words[0] == own
    for word in line.words[1:]:
        pieces = [as_polygon(glyph.outline) for glyph in word.glyphs]
        assert shapely.area(pieces).sum() == pytest.approx(as_polygon(word.outline).area, rel=0.03)
        assert "".join(glyph.text for glyph in word.glyphs) == word.text


@given(st.lists(st.floats(0, 1), max_size=40), st.integers(0, 12))
def test_a_sequence_rises_and_has_the_number_of_letters_where_it_can(scores, letters):
    places = 6.0 * np.arange(1, len(scores) + 1)
    choice = best_sequence(places, np.array(scores), (0, 6 * len(scores) + 6), letters="n" * letters)
    assert np.all(np.diff(choice.kept) > 0)
    assert 0 <= choice.confidence <= 1
    assert not letters or len(choice.kept) == min(letters - 1, len(scores))


def test_the_papers_measure():
    assert count_cuts(np.array([20, 40, 60]), np.array([16, 22, 46, 65]), letter_width=20) == CutCounts(3, 2, 2)
    assert CutCounts(82, 67, 22).cells() == ["82", "67", "22", "+8.5%", "0.753", "0.817"]
