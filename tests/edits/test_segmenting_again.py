from dataclasses import replace

import pytest

from edit_support import by_id, ids, make_line, make_region, page_of, two_columns, written
from rastrum import segment
from rastrum.formats.pages import page_bytes, parse_page, read_page
from rastrum.page import Doubt, Page, ReviewState, edits
from rastrum.page.edits import merge_fresh, merge_into_region
from rastrum.page.edits.shapes import line_spacing, plain_outline
from rastrum.page.edits.tree import swap
from rastrum.page.geometry import box_outline
from support import SAMPLES

FRESH = two_columns(shift=4)


def levels(page):
    return {line.id: line.baseline[0][1] for line in page.lines}


def transcribed():
    page = two_columns(foreign=True)
    return swap(page, [replace(line, text=f"{line.id} goes here now", kind="verse") for line in page.lines])


def test_an_empty_page_takes_the_result_and_an_untouched_one_is_replaced():
    assert merge_fresh(Page(image_name="page.png", width=1000, height=700), FRESH) == FRESH
    assert merge_fresh(two_columns(), FRESH) == FRESH


def test_what_a_person_made_changed_or_deleted_stays_so():
    page = edits.set_baseline(two_columns(), "a1", [(50, 148), (300, 152)])
    page = edits.add_line(edits.delete(page, ["a3"]), [(50, 600), (300, 600)])
    merged = merge_fresh(page, FRESH)
    assert by_id(merged, "a1") == by_id(page, "a1")
    assert sorted(levels(merged).values()) == [104, 104, 148, 154, 204, 204, 254, 304, 304, 600]
    assert merged.state is ReviewState.CORRECTED


def test_that_holds_after_the_page_was_saved_and_read():
    page = edits.cut_lines(edits.delete(two_columns(), ["b2"]), [(200, 80), (200, 120)])
    merged = merge_fresh(parse_page(page_bytes(page)), FRESH)
    assert merged.lines[:2] == page.lines[:2]
    assert ids(merged.lines) == ids(page.lines)


def test_a_persons_regions_and_the_lines_moved_into_them_stay():
    page = edits.move_to_region(edits.add_region(two_columns(), box_outline(30, 215, 470, 330)), ["b0"], "A")
    merged = merge_fresh(page, FRESH)
    assert [ids(region.lines) for region in merged.regions] == [ids(region.lines) for region in page.regions]
    assert levels(merged)["a4"] == 304


def test_a_dismissed_gap_is_not_asked_about_again():
    gap = Doubt(baseline=((50.0, 350.0), (400.0, 350.0)), likelihood=0.4)
    fresh = replace(FRESH, doubts=(gap,))
    page = merge_fresh(two_columns(), fresh)
    assert page.doubts == (gap,)
    assert merge_fresh(edits.dismiss_doubt(page, gap), fresh).doubts == ()


def test_transcriptions_types_and_ids_pass_to_the_matching_lines():
    merged = merge_fresh(transcribed(), FRESH)
    assert [(line.id, line.text, line.kind) for line in merged.lines] == [
        (line.id, line.text, line.kind) for line in transcribed().lines
    ]
    assert levels(merged) == levels(FRESH)
    assert merge_fresh(transcribed(), FRESH, keep_others=True).regions == transcribed().regions


def test_text_is_shared_out_over_a_split_and_joined_over_a_merge():
    split = page_of(make_region("R", [make_line("x", 50, 245, 102), make_line("y", 255, 450, 102)]))
    merged = merge_fresh(transcribed(), split)
    assert [line.text for line in merged.lines[:3]] == ["a0 goes", "here now", "a1 goes here now"]
    assert merge_fresh(merged, FRESH).lines[0].text == "a0 goes here now"


def test_a_transcribed_line_that_the_method_misses_or_runs_together_with_another_column_stays():
    across = page_of(make_region("R", [make_line("x", 50, 950, 102)]))
    assert merge_fresh(transcribed(), across).regions == transcribed().regions


def test_words_with_text_are_not_replaced_by_words_without():
    page = swap(two_columns(), [written(by_id(two_columns(), "a0"), "two words")])
    assert by_id(merge_fresh(page, FRESH), "a0").words == by_id(page, "a0").words


def test_an_approved_page_is_left_alone():
    page = replace(two_columns(), state=ReviewState.APPROVED)
    assert merge_fresh(page, FRESH) is page


def test_redoing_a_region_changes_no_other():
    page = edits.confirm_lines(two_columns(), ["a2"])
    merged = merge_into_region(page, "A", FRESH.regions[0].lines[:4])
    assert merged.regions[1] is page.regions[1]
    assert levels(page_of(merged.regions[0])) == {"a0": 104, "a1": 154, "a2": 200, "a3": 254}


@pytest.mark.parametrize("name", ["04-columns", "05-notes", "06-register"])
def test_lines_that_are_split_and_merged_lose_no_word_of_the_transcription(name):
    page = read_page(SAMPLES / f"{name}.xml")
    page = swap(page, [replace(line, made_by="", words=()) for line in page.lines])
    found = segment(SAMPLES / f"{name}.jpg", lines="overlap-strips")
    assert len(found.lines) != len(page.lines)
    merged = merge_fresh(replace(page, state=ReviewState.SEGMENTED), found)
    before, after = (sorted(" ".join(line.text for line in each.lines).split()) for each in (page, merged))
    assert after == before
    assert any(line.made_by == "overlap-strips" for line in merged.lines)


def test_krakens_lines_on_real_pages_lose_no_word_of_the_transcription(reference):
    files = sorted((reference / "corpus/lines/dev").glob("*/*.xml"))[::10]
    assert files
    for file in files:
        page, found = read_page(file), read_page(next((reference / "peers/kraken").rglob(file.name)))
        spacing = line_spacing(page.lines)  # these files hold baselines, and only placeholders for outlines
        lines = [replace(each, made_by="kraken", outline=plain_outline(each.baseline, spacing)) for each in found.lines]
        merged = merge_fresh(page, swap(found, lines))
        assert sorted(" ".join(line.text for line in merged.lines).split()) == sorted(
            " ".join(line.text for line in page.lines).split()
        )
        assert sum(line.made_by == "kraken" for line in merged.lines) > len(page.lines) / 2
