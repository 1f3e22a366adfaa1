"""Tiny collections with known texts, which open and save in no time."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from gui_support import LEFT
from rastrum.formats.pages import read_page, write_page
from rastrum.page import ReviewState
from xml_support import blank_scan, small_page


def with_lines(page, **fields):
    regions = [replace(each, lines=tuple(replace(line, **fields) for line in each.lines)) for each in page.regions]
    return replace(page, regions=tuple(regions))


def make_letters(folder, texts):
    """Write 1.png, 2.png and so on. Each has a line with its text and one that says "second line"; None has no XML."""
    for number, text in enumerate(texts, 1):
        blank_scan(folder / f"{number}.png")
        if text is not None:
            page = small_page(f"{number}.png", text, state=ReviewState.SEGMENTED)
            write_page(with_lines(page, made_by="net"), folder / f"{number}.xml")
    return folder


def change_file(xml, change):
    write_page(change(read_page(xml)), xml)


def saved_pages(app):
    app.settle()
    assert app.session.save_now(), [str(each.error) for each in app.session.saver.failures.values()]
    return [entry.read() for entry in app.session.collection.entries]


def listed(app):
    app.settle()
    return [int(entry.image.stem) for entry in app.session.entries()]


def click_row(view, row, modifiers=Qt.KeyboardModifier.NoModifier, x=None):
    index = view.model().index(row, 0)
    view.scrollTo(index)
    place = view.visualRect(index).center()
    place.setX(place.x() if x is None else x)
    QTest.mouseClick(view.viewport(), LEFT, modifiers, place)
