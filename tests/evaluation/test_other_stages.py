from itertools import pairwise

import numpy as np
import pytest

from compare_support import page_of
from rastrum.evaluation.disagreement import find_disagreement
from rastrum.evaluation.scorers import scorer_for
from rastrum.evaluation.scorers.cuts import explain_words
from rastrum.evaluation.verdicts import Result
from rastrum.page import Glyph, Line, Page, Region, Word
from rastrum.page.geometry import box_outline

GREY = np.full((300, 400), 240, np.uint8)
GREY[50:60, 20:380] = GREY[150:160, 20:380] = 20


def columns(start, end):
    mask = np.zeros(GREY.shape, bool)
    mask[50:60, start:end] = True
    return mask


def word(*edges, text=""):
    glyphs = tuple(Glyph(outline=box_outline(left, 40, right, 70)) for left, right in pairwise(edges))
    return Word(outline=box_outline(edges[0], 40, edges[-1], 70), text=text, glyphs=glyphs if edges[2:] else ())


def worded(*words):
    return Result(page_of(Line(baseline=((20, 60), (380, 60)), words=words)))


def test_ink_is_scored_pixel_by_pixel():
    verdict = scorer_for("ink", Result(mask=columns(0, 100)), GREY).score(Result(mask=columns(50, 250)))
    assert verdict.counts() == {"right": 500, "missed": 500, "extra": 1500}
    expected = {"ink_f": 1 / 3, "precision": 0.25, "recall": 0.5, "psnr": 10 * np.log10(GREY.size / 2000)}
    assert verdict.scores == pytest.approx(expected)


def test_text_is_scored_only_on_ink_that_someone_painted():
    truth = Result(mask=columns(0, 100), among=columns(0, 200))
    found = Result(mask=columns(0, 150) | columns(300, 400), among=columns(0, 400))
    scores = scorer_for("text", truth, GREY).score(found).scores
    assert (scores["text_f"], scores["other_removed"]) == pytest.approx((0.8, 0.5))


def test_masks_disagree_where_not_all_have_a_pixel():
    found = find_disagreement("ink", {"A": Result(mask=columns(0, 30)), "B": Result(mask=columns(20, 40))}, GREY)
    assert found.together.counts() == {"agreed": 100, "A": 200, "B": 100}
    assert found.each["B"].counts() == {"agreed": 100, "disputed": 100}


def test_regions_pair_by_their_ink():
    def regions(*spans):
        outlined = tuple(Region(outline=box_outline(10, top, 390, bottom)) for top, bottom in spans)
        return Result(Page(image_name="", width=400, height=300, regions=outlined))

    scorer = scorer_for("regions", regions((40, 70), (140, 170)), GREY)
    assert scorer.score(regions((0, 100), (100, 299))).scores["region_f1"] == 1
    assert scorer.score(regions((40, 170))).counts() == {"merged": 1}


def test_words_are_split_and_merged():
    scorer = scorer_for("words", worded(word(20, 100), word(120, 200), word(220, 290), word(300, 380)), GREY)
    verdict = scorer.score(worded(word(20, 100), word(120, 158), word(162, 200), word(220, 380)))
    assert verdict.counts() == {"right": 1, "split": 1, "merged": 1}
    assert verdict.scores["word_f1"] == 0.25


def test_cuts_get_the_papers_counts():
    scorer = scorer_for("cuts", worded(word(20, 60, 100, 140, 180)), GREY)
    scores = scorer.score(worded(word(20, 40, 65, 80, 100, 180), word(220, 250, 300))).scores
    assert [scores[key] for key in ("true_cuts", "right_cuts", "wrong_cuts")] == [3, 2, 2]
    assert scores["over_segmentation"] == pytest.approx((2 + 2 - 3) / 3)


def test_spellings_alone_score_the_number_of_glyphs():
    scorer = scorer_for("cuts", worded(word(20, 140, text="the"), word(200, 360, text="word")), GREY)
    scores = scorer.score(worded(word(20, 50, 90, 140), word(200, 280, 360))).scores
    assert scores == pytest.approx({"letters_exact": 0.5, "letters_off": 0.25})


def test_a_failure_scores_zero_even_where_there_is_nothing_to_find():
    scorer = scorer_for("lines", Result(page_of()), GREY)
    assert scorer.score(Result(page_of())).scores["line_f1"] == 1
    assert scorer.failure().scores["line_f1"] == 0


def test_a_cut_is_scored_by_how_far_it_lies_from_the_true_one():
    scorer = scorer_for("cuts", worded(word(20, 60, 100, 140)), GREY)
    offsets = [scorer.score(worded(word(20, *cuts, 140))).scores["cut_offset"] for cuts in ((60, 100), (64, 108), ())]
    assert offsets == pytest.approx([0, (4 + 8) / 2 / 40, 1])


@pytest.mark.parametrize("slant", [-12, 0, 20])
def test_a_cut_is_drawn_as_slanted_as_it_is(slant):
    top, bottom = (100 + slant, 40), (100, 70)
    glyphs = (Glyph(outline=((20, 40), top, bottom, (20, 70))), Glyph(outline=(top, (180, 40), (180, 70), bottom)))
    slanted = worded(Word(outline=box_outline(20, 40, 180, 70), glyphs=glyphs))
    [cut] = scorer_for("cuts", slanted, GREY).score(slanted).findings
    assert np.allclose(sorted(cut.stroke, key=lambda point: point[1]), [top, bottom])


def test_words_whose_letters_are_not_counted_are_shown_and_explained():
    spans = {"the": (20, 90), "of": (110, 150), "end,": (170, 240), "": (260, 300), "word": (320, 380)}
    scorer = scorer_for("cuts", worded(*(word(*span, text=text) for text, span in spans.items())), GREY)
    verdict = scorer.score(worded(*(word(*span) for span in list(spans.values())[:4])))
    assert sum(finding.kind == "unjudged" for finding in verdict.findings) == 3
    assert explain_words(verdict.words) == (
        "Letters are counted in 1 of 5 words; not in 1 without a spelling, 1 with punctuation or digits, "
        "1 of fewer than 3 letters, 1 not found as words."
    )


def test_a_cut_between_glyphs_that_do_not_touch_leans_as_the_others_do():
    sides = [((left + 20, 40), (left, 70)) for left in (20, 60, 100, 106, 140)]
    glyphs = tuple(Glyph(outline=(sides[at][0], *sides[at + 1], sides[at][1])) for at in (0, 1, 3))
    page = worded(Word(outline=box_outline(20, 40, 160, 70), glyphs=glyphs))
    strokes = [np.ptp(cut.stroke, axis=0) for cut in scorer_for("cuts", page, GREY).score(page).findings]
    assert np.allclose(strokes, [(20, 30), (20, 30)])
