from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from rastrum.formats.pages import write_page
from rastrum_gui.frame.export_dialog import ExportDialog
from xml_support import blank_scan, small_page, with_line


def click(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton, pos=QPoint(8, button.height() // 2))


def test_exporting_takes_the_latest_edit_and_replaces_only_on_a_second_click(open_window, tmp_path):
    for name in ("a", "b"):
        write_page(small_page(blank_scan(tmp_path / f"scans/{name}.png").name), tmp_path / f"scans/{name}.xml")
    app = open_window(tmp_path / "scans")
    app.document.edit("Type", with_line(app.page, "l1", text="just typed"))
    app.key("Ctrl+E")
    dialog = app.window.findChild(ExportDialog)

    def export():
        click(dialog.export_button)
        app.wait(dialog.report.isVisible)
        return dialog.report.toPlainText()

    click(dialog.kinds["csv"])
    QTest.keyClick(dialog.scope, Qt.Key.Key_End)
    assert export().startswith("1 page exported.")
    text = tmp_path / "scans export/lines/a/a_l0001.gt.txt"
    assert text.read_text() == "just typed\n"
    assert (tmp_path / "scans export/elements.csv").exists()

    text.write_text("corrected by hand")
    assert "exists already" in export()
    assert (text.read_text(), dialog.export_button.text()) == ("corrected by hand", "Replace")
    export()
    assert text.read_text() == "just typed\n"

    for name in ("lines", "csv"):
        click(dialog.kinds[name])
    assert not dialog.export_button.isEnabled()
