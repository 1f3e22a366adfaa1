from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from correct_support import choose, layout, near, steps
from edit_support import by_id, extent, ids
from gui_support import LEFT, RIGHT
from rastrum.page import PERSON, ReviewState


def test_a_corrected_line_is_still_so_after_a_restart(app, open_window, tmp_path):
    app.drag([(450, 150), (430, 155), (400, 162)])
    app.key("L")
    app.drag([(60, 400), (200, 400), (380, 400)])
    app.key("V")
    app.click((700, 200))
    app.key("Del")
    app.settle()
    left = app.page
    app.window.close()
    app.close()

    again = open_window(tmp_path / "scans")
    assert again.page.regions == left.regions
    assert near(by_id(again.page, "a1").baseline, [(50, 150), (400, 162)])
    assert by_id(again.page, "a1").made_by == PERSON
    assert any(near(line.baseline, [(60, 400), (380, 400)]) for line in again.page.lines)
    assert by_id(again.page, "b2") is None
    assert again.page.state is ReviewState.CORRECTED


def test_click_box_and_lasso_select_and_change_nothing(app):
    app.click((200, 140))
    app.click((700, 250), "Shift")
    assert app.document.selection == ("a1", "b3")
    app.click((200, 140), "Shift")
    assert app.document.selection == ("b3",)
    app.drag([(20, 130), (100, 220)])
    assert app.document.selection == ("a1", "a2")
    app.key("Q")
    app.drag([(500, 40), (620, 40), (620, 120), (510, 120), (510, 280), (400, 280), (400, 320), (500, 320)])
    assert app.document.selection == ("a4", "b0")
    app.key("Ctrl+A")
    assert len(app.document.selection) == 10
    app.key("Esc")
    assert app.document.selection == ()
    app.click((200, 70))
    assert app.document.selection == ("A",)
    app.click((700, 190), "Alt")
    assert app.document.selection == ("B",)
    assert steps(app) == 0


def test_points_are_added_moved_together_nudged_and_deleted(app):
    app.double_click((250, 100))
    assert near(by_id(app.page, "a0").baseline, [(50, 100), (250, 100), (450, 100)])
    app.double_click((250, 100))
    assert len(by_id(app.page, "a0").baseline) == 2
    app.click((490, 104), "Ctrl")
    assert near(by_id(app.page, "a0").baseline, [(50, 100), (450, 100), (490, 104)])
    app.click((450, 100))
    app.key("Del")
    assert near(by_id(app.page, "a0").baseline, [(50, 100), (490, 104)])

    app.drag([(520, 85), (580, 215)], "Ctrl")
    app.drag([(550, 150), (570, 150), (600, 150)])
    assert [line.baseline[0][0] for line in app.page.regions[1].lines] == [600, 600, 600, 550, 550]
    before = steps(app)
    app.key("Shift+Down")
    app.key("Shift+Down")
    assert by_id(app.page, "b1").baseline[0][1] > 150 == by_id(app.page, "b1").baseline[1][1]
    assert steps(app) == before + 1


def test_a_nudge_goes_where_the_arrow_points_in_a_turned_view(app):
    app.key("Ctrl+]")
    app.click((200, 100))
    app.key("Shift+Right")
    (x, y), _ = by_id(app.page, "a0").baseline
    assert x == 50 and 97 < y < 100


def test_a_drag_shows_at_once_and_esc_gives_it_up(app):
    before = app.page
    app.press((450, 150))
    app.move((400, 170))
    assert near(by_id(app.canvas.page, "a1").baseline[-1], (400, 170))
    app.key("Del")
    app.key("Esc")
    app.release((400, 170))
    assert app.canvas.page is app.page is before


def test_selected_lines_are_carried_and_others_are_not(app):
    app.drag([(200, 150), (230, 160)])
    assert steps(app) == 0
    app.click((200, 150))
    app.drag([(200, 150), (230, 160)])
    assert near(by_id(app.page, "a1").baseline, [(80, 160), (480, 160)])
    app.key("Ctrl+A")
    app.drag([(700, 200), (700, 300)])
    assert near(by_id(app.page, "a0").baseline, [(50, 200), (450, 200)])


def test_an_outline_follows_the_ink_until_a_person_shapes_it(app):
    app.drag([(450, 150), (300, 150)])
    app.settle()
    traced = by_id(app.page, "a1")
    assert len(traced.outline) > 4 and extent(traced)[1] < 320
    assert steps(app) == 1
    app.key("Ctrl+Z")
    app.key("Ctrl+Y")
    assert by_id(app.page, "a1") == traced

    app.key("M")
    app.drag([(270, 143), (360, 135), (360, 150), (270, 148)])
    shaped = by_id(app.page, "a1")
    assert shaped.outline_shaped and extent(shaped)[1] == 360
    app.key("V")
    app.drag([(300, 150), (200, 150)])
    app.settle()
    assert by_id(app.page, "a1").outline == shaped.outline
    app.key("Shift+M")
    app.settle()
    assert extent(by_id(app.page, "a1"))[1] < 220


def test_the_outline_of_the_last_edit_is_traced_and_saved_though_the_page_is_left_at_once(open_page):
    app = open_page(names=("one", "two"))
    first = app.document.entry
    app.drag([(450, 150), (300, 150)])
    app.key("Ctrl+Return")
    app.wait(lambda: app.document.entry != first)
    app.saved_page()
    assert first.read().state is ReviewState.APPROVED
    assert len(by_id(first.read(), "a1").outline) > 4


def test_join_reverse_and_delete_are_one_step_of_undo_each(app):
    pages = [app.page]
    app.drag([(600, 85), (400, 105)])
    for key in ("J", "F", "Del"):
        app.key(key)
        app.settle()
        pages.append(app.page)
    assert by_id(pages[1], "a0").baseline[::3] == ((50, 100), (950, 100))
    assert by_id(pages[2], "a0").baseline[0] == (950, 100)
    assert len(pages[3].lines) == 8
    for page in pages[-2::-1]:
        app.key("Ctrl+Z")
        assert app.page == page
    assert app.saved_page().regions == pages[0].regions


def test_lines_move_between_regions_by_key_and_by_menu(app):
    app.click((200, 300))
    app.key("U")
    assert layout(app.page)[:2] == [["a0", "a1", "a2", "a3"], ["a4"]]
    app.click((700, 70), "Shift")
    app.key("Y")
    assert "a4" in ids(by_id(app.page, "B").lines)
    app.click((200, 300), button=RIGHT)
    choose("Move to", "Region 1")
    assert layout(app.page)[0] == ["a0", "a1", "a2", "a3", "a4"]


def test_types_are_set_from_a_menu_and_a_new_one_is_remembered(app):
    app.click((200, 70))
    app.key("Shift+T")
    choose("PAGE", "marginalia")
    app.click((200, 100))
    app.key("Shift+T")
    choose("Other…")
    dialog = app.wait(QApplication.activeModalWidget)
    QTest.keyClicks(dialog.findChild(QLineEdit), "<b>R&D;}")
    QTest.keyClick(dialog, Qt.Key.Key_Return)
    saved = app.saved_page()
    assert (by_id(saved, "A").kind, by_id(saved, "a0").kind) == ("marginalia", "<b>R&D;}")
    app.key("Ctrl+Z")
    app.key("Shift+T")
    choose("<b>RD;}")
    assert by_id(app.page, "a0").kind == "<b>R&D;}"


def test_a_drag_leaves_no_trail_on_the_screen(app):
    app.click((200, 150))
    app.press((450, 150))
    for point in ((470, 190), (520, 420), (300, 400), (440, 160)):
        app.move(point, button=LEFT)
        app.wait(lambda: app.canvas.is_drawn)
    area = QRect(app.canvas.mapTo(app.window, QPoint()), app.canvas.size())
    on_screen = app.window.screen().grabWindow(app.window.winId()).copy(area).toImage()
    assert on_screen.convertToFormat(QImage.Format.Format_RGB32) == app.canvas.grab().toImage()


def test_no_key_has_two_meanings(app):
    keys = [key for action in app.window.menus.actions for key in action.key_names]
    assert sorted(keys) == sorted(set(keys))


def test_nothing_is_edited_while_an_earlier_version_is_shown(app):
    app.click((200, 100))
    app.canvas.set_locked(True)
    for key in ("Del", "F", "A", "Shift+Down"):
        app.key(key)
    assert steps(app) == 0
