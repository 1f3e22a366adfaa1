from dataclasses import replace

import numpy as np
import pytest
import shapely

from rastrum.errors import RastrumError
from rastrum.evaluation.overlap import fill_outlines
from rastrum.page.geometry import as_polygon
from rastrum.page.spelling import split_letters
from rastrum.synthetic import Recipe, draw_page, draw_word, installed_fonts, random_page

pytestmark = pytest.mark.skipif(not installed_fonts(), reason="no handwriting font is installed")

SMALL = Recipe(width=520, height=420, spacing=40)


def test_a_seed_repeats_exactly_at_any_level():
    first, again, other = (draw_page(SMALL, *call) for call in ((1, "glyphs"), (1, "lines"), (2, "lines")))
    assert np.array_equal(first.colour, again.colour)
    assert [line.baseline for line in first.page.lines] == [line.baseline for line in again.page.lines]
    assert not np.array_equal(first.text, other.text)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"columns": 2, "width": 760},
        {"curve": 0.6, "skew": 3, "x_height": 0.36, "surround": True},
        {"layout": "table", "ruling": "lines"},
        {"margin_notes": 1, "additions": 1, "heading": True, "width": 760},
    ],
    ids=["plain", "columns", "curved", "table", "notes"],
)
def test_the_truth_fits_the_pixels_at_every_level(changes):
    drawn = draw_page(replace(SMALL, **changes), seed=3)
    page = drawn.page
    glyphs = [glyph for word in page.words for glyph in word.glyphs]
    for elements in (page.regions, page.lines, page.words, glyphs):
        inside = fill_outlines([each.outline for each in elements], page, drawn.text.shape)
        assert inside[drawn.text].mean() > 0.97
    assert drawn.grey[drawn.text].mean() < drawn.grey[~drawn.ink].mean() - 40
    assert all(len(word.glyphs) == len(split_letters(word.text)) for word in page.words)
    assert all(line.text == " ".join(word.text for word in line.words) for line in page.lines)
    assert all(as_polygon(line.outline).intersects(shapely.LineString(line.baseline)) for line in page.lines)


def test_baselines_lie_under_the_bodies_of_the_letters():
    drawn = draw_page(SMALL, seed=4, level="lines")
    for line in drawn.page.lines:
        x = np.arange(int(line.baseline[0][0]), int(line.baseline[-1][0]))
        y = np.interp(x, *np.array(line.baseline).T).round().astype(int)
        above, below = (sum(drawn.text[y + side * step, x].sum() for step in range(3, 9)) for side in (-1, 1))
        assert above > 2 * below


@pytest.mark.parametrize("mark", [{"ruling": "lines"}, {"stamps": 1}, {"drawings": 1}, {"punch_holes": True}], ids=str)
def test_marks_are_ink_but_not_text(mark):
    drawn = draw_page(replace(SMALL, height=700, **mark), seed=5, level="lines")
    assert (drawn.ink & ~drawn.text).sum() > 100
    assert not (drawn.text & ~drawn.ink).any()


def test_stains_are_not_ink():
    drawn = draw_page(replace(SMALL, layout="blank", stains=4), level="lines")
    assert not drawn.page.lines
    assert not drawn.ink.any()


@pytest.mark.parametrize("seed", range(4))
def test_random_pages_keep_their_truth_on_the_page(seed):
    page = random_page(seed, "lines").page
    assert all(0 <= x <= page.width and 0 <= y <= page.height for line in page.lines for x, y in line.outline)


@pytest.mark.parametrize("font", installed_fonts())
def test_a_words_cuts_lie_between_its_letters(font):
    word = draw_word(0, font, "manner")
    middles = [np.nonzero(word.owners == letter)[1].mean() for letter in range(1, 7)]
    assert (middles[:-1] < word.cuts).all()
    assert (word.cuts < middles[1:]).all()


def test_an_unknown_font_is_named():
    with pytest.raises(RastrumError, match="no font 'comic'"):
        draw_word(0, "comic")
