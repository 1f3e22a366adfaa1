from dataclasses import replace

import pytest

from rastrum.page import PERSON, Line, Page, Region, ReviewState
from rastrum.page.states import as_corrected, without_approval

NEW, SEGMENTED, CORRECTED, APPROVED = ReviewState
BLANK = Page(image_name="a.png", width=100, height=100)


@pytest.mark.parametrize(
    ("before", "edited", "expected"),
    [
        (NEW, NEW, CORRECTED),
        (SEGMENTED, SEGMENTED, CORRECTED),
        (APPROVED, APPROVED, APPROVED),
        (SEGMENTED, APPROVED, APPROVED),
        (APPROVED, SEGMENTED, SEGMENTED),
    ],
)
def test_an_edit_makes_a_page_corrected_unless_it_is_approved_or_sets_the_state(before, edited, expected):
    assert as_corrected(replace(BLANK, state=before), replace(BLANK, state=edited)).state is expected


@pytest.mark.parametrize(
    ("maker", "rejected", "expected"),
    [
        (None, (), NEW),
        ("net", (), SEGMENTED),
        ("net", (((0, 5), (50, 5)),), CORRECTED),
        (PERSON, (), CORRECTED),
        ("", (), CORRECTED),
    ],
)
def test_withdrawing_an_approval_goes_by_who_made_the_page(maker, rejected, expected):
    regions = () if maker is None else (Region(made_by="net", lines=(Line(made_by=maker),)),)
    page = replace(BLANK, regions=regions, rejected=rejected, state=APPROVED)
    assert without_approval(page) == replace(page, state=expected)
