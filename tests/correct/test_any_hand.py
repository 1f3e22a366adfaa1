"""Whatever a hand does with the tools, the page stays sound, is saved as it is shown, and can be undone."""

import random
import shutil
from dataclasses import replace

import numpy as np
import pytest

from correct_support import write
from edit_support import by_id, two_columns, with_marked_text, written
from rastrum import read_page
from rastrum.page import Doubt
from rastrum.page.edits.tree import swap, walk
from xml_support import DATA, blank_scan

TOOLS = "VVVQLRPMKEOWC"
KEYS = ["Del", "Shift+Del", "J", "F", "Y", "U", "A", "N", "Shift+M", "Ctrl+Z", "Ctrl+Y", "Esc", "Down", "Up"]
KEYS += ["Alt+Up", "Alt+Down", "Shift+Left", "Shift+Down", "Shift+O"]


def fidget(app, seed, rounds):
    chance = random.Random(seed)

    def somewhere():
        shapes = [each.outline + getattr(each, "baseline", ()) for each in walk(app.page)]
        points = chance.choice(shapes) if shapes and chance.random() < 0.9 else ()
        if not points:
            return np.array([chance.uniform(-0.2, 1.2) * side for side in (app.page.width, app.page.height)])
        return np.mean(chance.choices(points, k=chance.choice([1, 2])), axis=0)

    for _ in range(rounds):
        app.key(chance.choice(TOOLS))
        for _ in range(3):
            hold, trail = chance.choice(["", "", "", "Shift", "Ctrl"]), [somewhere()]
            for _ in range(chance.choice([0, 0, 1, 3])):
                trail.append(trail[-1] + [app.canvas.pixels(chance.gauss(0, 40)) for _ in "xy"])
            app.double_click(trail[0], hold) if chance.random() < 0.15 else app.drag(trail, hold)
        app.key(chance.choice(KEYS))
        if chance.random() < 0.2:
            write(app, "of שם")
            app.key("Esc")


def check(app, first):
    saved = app.saved_page()
    names = [each.id for each in walk(saved)]
    assert len(set(names)) == len(names)
    shown, stored = (
        [(line.id, line.baseline, line.text, line.tags) for line in page.lines] for page in (app.page, saved)
    )
    assert stored == shown
    while app.document.undo_stack.canUndo():
        app.document.undo_stack.undo()
    assert app.page == first


def test_on_a_page_with_words_and_gaps(open_page):
    page = replace(two_columns(), doubts=(Doubt(baseline=((50, 350), (450, 350)), likelihood=0.4),))
    app = open_page(
        swap(
            page,
            [
                written(with_marked_text(by_id(page, name), "m[any hands] kept"), "many hands kept")
                for name in ("a0", "a2", "b1")
            ],
        )
    )
    first = app.page
    fidget(app, seed=1, rounds=24)
    assert app.document.undo_stack.count() > 10
    check(app, first)


@pytest.mark.parametrize("name", ["rich-page", "alto-2"])
def test_on_a_file_with_what_other_tools_write(open_window, tmp_path, name):
    page = read_page(shutil.copy(DATA / f"{name}.xml", tmp_path / "a.xml"))
    blank_scan(tmp_path / "a.png", size=(page.width, page.height))
    app = open_window(tmp_path)
    first = app.page
    fidget(app, seed=2, rounds=8)
    assert app.document.undo_stack.count() > 3
    check(app, first)


@pytest.mark.parametrize("export", ["escriptorium-alto", "transkribus"])
def test_on_another_tools_export(open_window, reference, tmp_path, export):
    folder = shutil.copytree(reference / "corpus/exports" / export, tmp_path / export, copy_function=shutil.copyfile)
    for each in (folder, *folder.rglob("*")):
        each.chmod(0o755)
    app = open_window(folder)
    first = app.page
    fidget(app, seed=2, rounds=8)
    assert app.document.undo_stack.count() > 3
    check(app, first)
