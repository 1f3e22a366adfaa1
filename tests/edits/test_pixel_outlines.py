import shapely
from hypothesis import given
from hypothesis import strategies as st

from rastrum.page.geometry import pixel_outline, pixel_outlines

# Few and close places, so that points repeat, rings cross themselves and some leave the image.
PLACES = st.integers(-4, 30).map(lambda halves: halves / 2)
OUTLINES = st.lists(st.tuples(PLACES, PLACES), min_size=1, max_size=7).map(tuple)


@given(OUTLINES)
def test_any_points_become_a_valid_outline_on_the_images_pixels(outline):
    stored = pixel_outline(outline, 12, 10)
    assert shapely.Polygon(stored).is_valid
    assert all(x in range(12) and y in range(10) for x, y in stored)


@given(st.lists(OUTLINES, max_size=3))
def test_many_outlines_at_once_are_as_each_alone(outlines):
    assert pixel_outlines(outlines, 12, 10) == [pixel_outline(outline, 12, 10) for outline in outlines]
