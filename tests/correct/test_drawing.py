from dataclasses import replace

import numpy as np

from correct_support import choose, layout, near, steps
from edit_support import by_id, make_line, make_region, page_of, two_columns
from gui_support import RIGHT, make_collection
from rastrum.page import PERSON, edits
from rastrum.page.edits.matching import share_near


def selected(app):
    [name] = app.document.selection
    return by_id(app.page, name)


def test_a_line_is_drawn_by_points_and_ended_in_three_ways(app):
    app.key("L")
    app.click((60, 400))
    app.click((200, 410))
    app.click((250, 480))
    app.key("Backspace")
    app.double_click((380, 400))
    assert near(selected(app).baseline, [(60, 400), (200, 410), (380, 400)])
    for level, end in ((450, lambda: app.key("Return")), (500, lambda: app.click((0, 0), button=RIGHT))):
        app.click((60, level))
        app.click((380, level))
        end()
        assert near(selected(app).baseline, [(60, level), (380, level)])
    app.click((60, 600))
    app.click((380, 600))
    app.key("Esc")
    app.key("Return")
    app.drag([(60, 710), (380, 710)])  # below the page
    assert (steps(app), len(app.page.lines)) == (3, 13)


def test_a_freehand_line_keeps_its_bend_and_loses_its_tremor(app):
    app.key("L")
    xs = np.arange(60, 460, 4)
    app.drag(list(zip(xs, 450 + 30 * np.sin((xs - 60) / 127) + xs % 8 / 8, strict=True)))
    baseline = selected(app).baseline
    assert 3 <= len(baseline) <= 10
    assert max(y for _, y in baseline) > 477
    app.drag([(60, 550), (200, 600), (400, 550)], "Shift")
    assert near(selected(app).baseline, [(60, 550), (400, 550)])


def test_a_line_drawn_leftwards_stands_upright_on_the_screen(app):
    app.key("L")
    app.drag([(400, 400), (60, 400)])
    assert near(selected(app).baseline, [(60, 400), (400, 400)])
    app.canvas.turn(180)
    app.drag([(900, 600), (600, 600)])
    assert near(selected(app).baseline, [(900, 600), (600, 600)])


def test_regions_are_drawn_as_box_and_polygon_reshaped_joined_and_deleted(app):
    app.key("R")
    app.drag([(470, 330), (30, 215)])
    assert layout(app.page)[:2] == [["a0", "a1", "a2"], ["a3", "a4"]]
    app.key("V")
    app.drag([(470, 330), (490, 380)])
    assert near(selected(app).outline, [(30, 215), (490, 215), (490, 380), (30, 380)])
    app.key("P")
    for corner in [(530, 50), (980, 50), (980, 120), (530, 115), (530, 50)]:
        app.click(corner)
    assert [line.id for line in selected(app).lines] == ["b0"]
    app.key("Del")
    assert len(app.page.lines) == 10
    app.drag([(600, 500), (800, 500), (800, 600), (700, 650), (600, 600)])
    assert len(selected(app).outline) == 5
    app.key("V")
    app.click((200, 140), "Alt")
    app.click((200, 360), "Shift")
    app.key("J")
    assert layout(app.page)[0] == ["a0", "a1", "a2", "a3", "a4"]
    app.key("Shift+Del")
    assert len(app.page.lines) == 5


def test_the_knife_cuts_every_line_and_region_that_it_crosses(open_page):
    lines = [make_line(f"l{row}", 50, 950, 100 + 50 * row, text="left half right half") for row in range(5)]
    app = open_page(page_of(make_region("R", lines)))
    app.key("K")
    app.drag([(500, 40), (500, 200), (500, 340)])
    assert [[line.text for line in each.lines] for each in app.page.regions] == [["left half"] * 5, ["right half"] * 5]
    assert app.status == "Cut 5 lines and 1 region."
    app.key("Ctrl+Z")
    app.drag([(500, 40), (500, 340)], "Ctrl")
    assert (len(app.page.regions), len(app.page.lines)) == (1, 10)
    app.click((250, 90))
    assert near(app.page.lines[0].baseline, [(50, 100), (250, 100)])
    app.drag([(500, 500), (500, 600)])
    assert app.status.startswith("Nothing was cut") and steps(app) == 2


def test_the_eraser_trims_all_lines_in_its_box(app):
    app.key("E")
    app.drag([(400, 80), (600, 170)])
    assert [line.baseline[-1][0] for line in app.page.regions[0].lines] == [400, 400, 450, 450, 450]
    assert [line.baseline[0][0] for line in app.page.regions[1].lines] == [600, 600, 550, 550, 550]


def test_one_click_traces_a_missed_line(open_window, tmp_path):
    app = open_window(make_collection(tmp_path / "scans", pages=1))
    missed = app.page.lines[4]
    x, y = np.mean(missed.baseline, axis=0)
    app.click((x, y - 6))
    app.key("Del")
    app.key("T")
    app.click((x, y - 6))
    app.click((x + 40, y - 6))
    app.settle()
    assert selected(app) == app.page.lines[4]
    assert share_near(missed.baseline, [selected(app).baseline], 30) > 0.9
    app.click((x, y - 6))
    app.settle()
    assert steps(app) == 2 and app.status.startswith("No missed writing")


def test_a_region_is_redone_with_another_method_and_keeps_its_corrected_line(open_page):
    page = edits.set_baseline(two_columns(), "a0", [(50, 101), (300, 101)])
    column, other = page.regions
    app = open_page(replace(page, regions=(replace(column, lines=column.lines[:2]), other)))
    app.click((200, 150))
    app.key("Shift+R")
    choose("overlap-strips")
    app.settle()
    assert app.status == "overlap-strips found 5 lines. 1 corrected line stayed."
    assert [line.made_by for line in app.page.regions[0].lines] == [PERSON] + ["overlap-strips"] * 4
    assert app.page.regions[1] == other
    app.key("Ctrl+Z")
    assert layout(app.page)[0] == ["a0", "a1"]


def test_segmenting_again_keeps_what_was_done_in_the_window(app):
    app.drag([(450, 150), (300, 152)])
    app.click((200, 250))
    app.key("Del")
    app.click((700, 100))
    app.key("Return")
    app.type("many hands")
    app.settle()
    before = app.page
    app.key("F5")
    app.settle()
    assert {line.made_by for line in app.page.lines} == {PERSON, "overlap-strips"}
    assert [by_id(app.page, name) for name in ("a1", "b0")] == [by_id(before, name) for name in ("a1", "b0")]
    assert share_near([(50, 250), (400, 250)], [line.baseline for line in app.page.lines], 50) == 0
    app.key("Ctrl+Z")
    assert app.page == before
