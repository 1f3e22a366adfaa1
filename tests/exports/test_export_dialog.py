from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from export_support import register, save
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

    click(dialog.kinds["pdf"])
    QTest.keyClick(dialog.tabs.tabBar(), Qt.Key.Key_Right)
    for name in ("lines", "csv"):
        click(dialog.kinds[name])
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


def test_documents_and_tables_of_pages_chosen_by_number(open_window, tmp_path):
    app = open_window(save(tmp_path / "book", a=register(), b=register(), c=register(notes={"skip": "yes"})))
    app.key("Ctrl+E")
    dialog = app.window.findChild(ExportDialog)
    assert dialog.kinds["alto"].isVisible() and not dialog.cell_pictures.isEnabled()
    for box in (dialog.kinds["text"], dialog.kinds["tables"], dialog.cell_pictures):
        click(box)
    QTest.keyClicks(dialog.scope, "Pages")
    QTest.keyClick(dialog.per_page, Qt.Key.Key_Down)
    QTest.keyClicks(dialog.numbers, "2-9")
    click(dialog.export_button)
    assert "1 to 3" in dialog.report.toPlainText()
    QTest.keyClick(dialog.numbers, Qt.Key.Key_Backspace)
    click(dialog.export_button)
    app.wait(dialog.report.isVisible)
    assert "marked to skip: c.jpg" in dialog.report.toPlainText()
    names = sorted(path.name for path in (tmp_path / "book export").glob("*/*"))
    assert names == ["b.pdf", "b.table1.csv", "b.txt", "book.xlsx"]


def test_selected_pages_are_what_is_exported_at_first(open_window, tmp_path):
    app = open_window(save(tmp_path / "book", a=register(), b=register(), c=register()))
    collection = app.session.collection
    dialog = ExportDialog(collection, collection.entries, None, app.session.tasks, app.window, collection.entries[::2])
    dialog.open()
    click(dialog.kinds["tables"])
    click(dialog.export_button)
    app.wait(dialog.report.isVisible)
    assert sorted(path.name for path in tmp_path.glob("book export/tables/*.csv")) == ["a.table1.csv", "c.table1.csv"]
