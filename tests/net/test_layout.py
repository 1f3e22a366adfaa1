"""The shipped model's types, outlines, order and directions, on pages that are put together here."""

from dataclasses import replace
from itertools import combinations

import cv2
import numpy as np
import pytest
import shapely

import rastrum
from rastrum.detector.weights import load_detector
from rastrum.evaluation.baselines import score_baselines
from rastrum.lines import net
from rastrum.page.geometry import direction
from rastrum.page.zones import Zone
from rastrum.regions._shared.grouping import cluster
from rastrum.training.lines.collages.collage import Collage
from rastrum.training.lines.collages.figures import with_artefact
from rastrum.training.lines.collages.prose import fill_form
from rastrum.training.lines.collages.specimens import drawn_specimen
from rastrum.training.lines.examples import make_example
from support import SAMPLES

PAPER = np.full((8, 8), 225, np.uint8)


def sample(name="01-plain"):
    return cv2.imread(str(SAMPLES / f"{name}.jpg"), cv2.IMREAD_GRAYSCALE), rastrum.read_page(SAMPLES / f"{name}.xml")


@pytest.fixture
def segmented(tmp_path):
    def run(grey):
        cv2.imwrite(str(tmp_path / "page.png"), grey)
        return rastrum.segment(tmp_path / "page.png")

    return run


def blank_collage(script, seed=1, width=24, height=16):
    random = np.random.default_rng(seed)
    hand = drawn_specimen(script, random)
    if hand is None:
        pytest.skip(f"no font for {script} is installed")
    return Collage(width, height, hand, random)


def with_lines(collage, left, width, top=3, count=10):
    for row in range(count):
        collage.paste(collage.words(width), left, top + 1.2 * row)
    return collage


def levels(lines):
    return [np.mean(line.baseline, axis=0)[1] for line in lines]


@pytest.mark.parametrize("name", ["03-letter", "04-columns", "05-notes"])
def test_regions_have_simple_outlines_that_hold_their_lines_and_keep_apart(name):
    regions = [region for region in rastrum.segment(SAMPLES / f"{name}.jpg").regions if region.lines]
    shapes = [shapely.Polygon(region.outline) for region in regions]
    for region, shape in zip(regions, shapes, strict=True):
        assert shape.is_valid
        assert len(region.outline) <= 30
        assert all(shape.covers(shapely.Polygon(line.outline)) for line in region.lines)
    assert all(one.intersection(other).area < 0.01 * one.area for one, other in combinations(shapes, 2))


def test_notes_are_typed_and_do_not_break_the_main_text():
    kinds = [region.kind for region in rastrum.segment(SAMPLES / "05-notes.jpg").regions if region.lines]
    assert Zone.MARGIN in kinds
    assert Zone.MAIN not in kinds[kinds.index(Zone.MARGIN) :]


def test_a_number_in_the_corner_is_a_region_of_its_own_and_read_first(segmented):
    grey = with_lines(blank_collage("cyrillic"), 2, 19).example(PAPER, "").grey
    cv2.putText(grey, "27", (grey.shape[1] - 70, 36), cv2.FONT_HERSHEY_COMPLEX, 0.6, 60, 1, cv2.LINE_AA)
    assert [(each.kind, len(each.lines)) for each in segmented(grey).regions] == [(Zone.NUMBER, 1), (Zone.MAIN, 10)]


@pytest.mark.parametrize("script", ["hebrew", "arabic", "greek", "cyrillic", "devanagari"])
def test_other_scripts_are_read_upright_and_from_their_own_side(script, segmented):
    collage = with_lines(with_lines(blank_collage(script, width=28), 2, 11), 15, 11)
    page = segmented(collage.example(PAPER, "").grey)
    assert page.right_to_left == (script in ("hebrew", "arabic"))
    first, second = page.regions
    assert (first.outline[0][0] > second.outline[0][0]) == page.right_to_left
    assert len(first.lines) == len(second.lines) == 10
    assert levels(first.lines) == sorted(levels(first.lines))


def test_a_page_that_may_be_upside_down_is_flagged_and_not_turned(segmented, monkeypatch):
    grey = sample()[0]
    assert "orientation" not in segmented(grey).notes
    monkeypatch.setattr("rastrum.detector.survey.STRONG_EVIDENCE", 10)
    page = segmented(grey[::-1, ::-1])
    assert page.notes["orientation"] == "unsure"
    # On its head, writing looks like what shows through, and may give doubts in place of lines.
    assert [direction(each.baseline)[0] > 0.9 for each in (*page.lines, *page.doubts)].count(True) >= 5
    assert all(direction(line.baseline)[0] > 0.9 for line in page.lines)


def test_what_shows_through_a_blank_leaf_is_no_writing_but_pencil_as_faint_is(segmented):
    grey, truth = sample("07-curved")
    faint = (225 - (np.median(grey) - grey) * 0.2).astype(np.uint8)
    assert segmented(cv2.GaussianBlur(faint[:, ::-1], (0, 0), 1.5)).lines == ()
    assert score_baselines(truth, segmented(faint)).line_f1 > 0.9


@pytest.mark.parametrize("number", [2, 5, 8])
def test_an_image_of_one_line_gives_that_line(number, segmented):
    grey, truth = sample()
    left, top, width, height = cv2.boundingRect(np.array(truth.lines[number].outline, np.int32))
    (line,) = segmented(grey[top : top + height, left : left + width]).lines
    assert np.ptp(line.baseline, axis=0)[0] > 0.85 * width
    assert levels([line])[0] + top == pytest.approx(levels([truth.lines[number]])[0], abs=0.15 * height)


def test_a_slanted_note_is_found_along_its_own_direction(segmented):
    collage = with_lines(blank_collage("cyrillic", width=28), 9, 17)
    collage.paste(collage.words(7), 4.5, 9, align=0.5, degrees=-50)
    main, note = segmented(collage.example(PAPER, "").grey).regions
    across, down = direction(note.lines[0].baseline)
    assert (len(main.lines), len(note.lines), note.kind) == (10, 1, Zone.MARGIN)
    assert np.degrees(np.arctan2(down, across)) == pytest.approx(-50, abs=8)


def test_stepped_verse_is_read_from_the_top_down(segmented):
    collage = blank_collage("cyrillic")
    for row in range(9):
        collage.paste(collage.words(6), 2 + 6.5 * (row % 3), 3 + 1.2 * row)
    lines = segmented(collage.example(PAPER, "").grey).lines
    assert len(lines) == 9
    assert levels(lines) == sorted(levels(lines))


def test_empty_dotted_rules_are_no_lines(segmented):
    collage = blank_collage("cyrillic", seed=4)
    fill_form(collage, blank_collage("print").specimen)
    example = collage.example(PAPER, "")
    written = np.array([line.baseline[:, 1].mean() for line in example.lines])
    found = levels(segmented(example.grey).lines)
    assert len(found) >= len(set(written.round(-1))) - 1 > 0
    assert all(np.abs(written - level).min() < 10 for level in found)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_a_ruler_or_a_banner_gives_no_main_text(seed, segmented):
    example = with_artefact(make_example(*sample()), np.random.default_rng(seed))
    main = [line for region in segmented(example.grey).regions if region.kind == Zone.MAIN for line in region.lines]
    assert len(main) == len(example.lines)


def test_integers_give_the_lines_and_types_that_floats_give(monkeypatch):
    tuned = rastrum.segment(SAMPLES / "03-letter.jpg")
    floats = replace(load_detector(), plain=True)
    monkeypatch.setattr(net, "load_detector", lambda _: floats)
    plain = rastrum.segment(SAMPLES / "03-letter.jpg")
    assert plain.lines != tuned.lines
    assert score_baselines(plain, tuned).line_f1 == 1
    assert [each.kind for each in plain.regions if each.lines] == [each.kind for each in tuned.regions if each.lines]


def test_one_strong_pair_does_not_join_groups_that_many_pairs_part():
    first, second = np.array([[0, 2, 1, 0, 0], [1, 3, 2, 2, 3]])
    groups = cluster(4, first, second, np.array([5.0, 5.0, 3.0, -2.0, -2.0]))
    assert sorted(each.tolist() for each in groups) == [[0, 1], [2, 3]]


def test_the_halves_of_an_arabic_couplet_are_one_line(segmented):
    collage = blank_collage("arabic", width=18)
    for row in range(8):
        collage.paste(collage.words(6), 8.7, 3 + 1.2 * row, align=1)
        collage.paste(collage.words(6), 9.3, 3 + 1.2 * row)
    assert len(segmented(collage.example(PAPER, "").grey).lines) == 8
