from PySide6.QtCore import Qt

from gui_support import PATIENCE
from rastrum_gui.frame.about import AboutDialog


def test_about_shows_qts_licence_and_each_librarys_own_notice(open_window, qtbot):
    driver = open_window()
    driver.trigger("About Rastrum")
    about = driver.window.findChild(AboutDialog)
    qtbot.waitUntil(lambda: about.titles.count() > 0, timeout=1000 * PATIENCE)
    assert "Qt for Python" in about.text.toPlainText()

    def notice(title):
        item = about.titles.findItems(title, Qt.MatchFlag.MatchStartsWith)[0]
        about.titles.scrollToItem(item)
        qtbot.mouseClick(
            about.titles.viewport(), Qt.MouseButton.LeftButton, pos=about.titles.visualItemRect(item).center()
        )
        return about.text.toPlainText()

    assert "GNU LESSER GENERAL PUBLIC LICENSE" in notice("LGPL-3.0")
    assert "libde265" in notice("pi_heif")
    assert "Permission is hereby granted" in notice("h11"), "a library that only another library needs"
    assert not about.titles.findItems("pytest", Qt.MatchFlag.MatchStartsWith)
