from edit_support import make_line, make_region, page_of
from rastrum.page import edits

LENGTHS = 40, 38, 12, 41, 39, 25, 40, 8
PAGE = page_of(make_region("R", [make_line(f"l{at}", 50, 50 + 20 * n, 60 + 50 * at) for at, n in enumerate(LENGTHS)]))
TEXTS = [str(at) * count for at, count in enumerate(LENGTHS)]


def laid(texts, **options):
    pairing = edits.pair_with_lines(PAGE, "\r\n".join(texts), **options)
    return pairing, edits.lay_text(PAGE, pairing)


def test_empty_lines_count_only_if_that_makes_the_counts_agree():
    assert [line.text for line in laid([*TEXTS[:3], "", *TEXTS[3:], ""])[1].lines] == TEXTS
    assert [line.text for line in laid([*TEXTS[:3], "", *TEXTS[4:]])[1].lines] == [*TEXTS[:3], "", *TEXTS[4:]]


def test_a_line_that_the_text_lacks_is_found_by_the_lengths():
    pairing, page = laid([*TEXTS[:2], *TEXTS[3:]])
    assert pairing.bare == ("l2",)
    assert [line.text for line in page.lines] == [*TEXTS[:2], "", *TEXTS[3:]]
    assert laid([*TEXTS[:2], *TEXTS[3:]], one_by_one=True)[0].bare == ("l7",)


def test_a_text_that_has_no_line_is_kept_in_a_note():
    pairing, page = laid([*TEXTS[:4], "added", *TEXTS[4:]])
    assert pairing.surplus == (("l3", "added"),)
    assert [line.text for line in page.lines] == TEXTS
    assert page.lines[3].note.endswith("added")


def test_a_passage_goes_on_from_the_chosen_line():
    pairing, page = laid(["one", "two"], first="l3")
    assert ([line.text for line in page.lines[2:6]], pairing.bare) == (["", "one", "two", ""], ())


def test_a_long_text_is_never_laid_on_a_page_number_to_spare_a_short_line():
    widths = [30, 400, 400, 400, 90, 400, 400]
    page = page_of(make_region("R", [make_line(f"l{at}", 50, 50 + n, 60 + 50 * at) for at, n in enumerate(widths)]))
    assert edits.pair_with_lines(page, "\n".join(["x" * 60] * 6)).bare == ("l0",)
