from collections import Counter

from PySide6.QtWidgets import QDialog

from gui_support import make_light_collection
from rastrum_gui.frame.workspaces import WORKSPACES
from support import ROOT


def test_in_each_workspace_no_key_has_two_meanings_and_the_window_fits_a_laptop(open_window, tmp_path):
    app = open_window(make_light_collection(tmp_path, 1))
    for name in WORKSPACES:
        app.workspace(name)
        keys = Counter(key for action in app.window.menus.actions for key in action.key_names)
        assert [key for key, count in keys.items() if count > 1] == [], name
        least = app.window.minimumSizeHint()
        assert least.width() <= 1280 and least.height() <= 680, name


def test_the_manual_names_the_key_of_each_shared_action(open_window):
    manual = (ROOT / "docs" / "window.md").read_text(encoding="utf-8")
    actions = [each for each in open_window().window.menus.actions if each.shortcuts]
    assert [each.text for each in actions if f"`{each.shortcuts[0].toString()}`" not in manual] == []


def test_the_list_of_keys_can_be_searched(open_window):
    app = open_window()
    app.key("F1")
    key_list = app.window.findChild(QDialog)
    key_list.search.setText("approve")
    assert "Ctrl+Return" in key_list.listing.toPlainText() and "Zoom" not in key_list.listing.toPlainText()
