"""How many gestures make the grid of a parish register right, counted in the real window.

    table_gestures.py FOUND_DIR [SCREENSHOT_DIR]

FOUND_DIR holds what `rastrum segment` made of lines/hard/parish. A simulated person who knows the true grid takes up
the table tool, draws a box if no table was found, and then deletes, moves, adds and bends separators, and merges
cells. Each key, drag and double click counts as one; looking and zooming do not. A separator is right if it lies by
its true one and leaves at most a twentieth of the true lines beside it on the wrong side.
"""

import os
import shutil
import statistics
import sys
import tempfile
from collections import Counter
from functools import cache
from pathlib import Path

import numpy as np
from common import ROOT, corpus

from rastrum.formats.pages import read_page
from rastrum.page.edits.table_grid import grids_of
from rastrum.page.geometry import as_array, length, resample
from rastrum.page.grids import line_bodies, line_height, span_of
from rastrum.page.mesh import COLUMNS, ROWS, crosswise

PAGES = ("parish-01", "parish-05", "parish-09", "parish-13", "parish-17")
WINDOW = (1920, 1200)
ASTRAY = 0.05
WHOLE = 0.9
MOST_GESTURES = 80
MOST_TRIES = 6  # at one separator
TARGET = 15


class Person:
    def __init__(self, app, truth):
        self.app, self.gestures, self.tries = app, Counter(), Counter()
        self.truth = max(grids_of(truth), key=lambda grid: len(grid.lines))
        lines = [(line, span_of(cell)) for cell in self.truth.cells for line in cell.lines]
        bodies = line_bodies([line for line, _ in lines], line_height(self.truth.lines))
        spans, places = np.array([span for _, span in lines]), np.column_stack(self.truth.mesh.places(bodies))
        # No grid could place a line that lies outside its own true cell.
        lies_at_home = ((places == spans[:, :2]) & (spans[:, 2:] == 1)).all(axis=1) & self.truth.mesh.holds(bodies)
        self.bodies, self.places = bodies[lies_at_home], places[lies_at_home]

    @property
    def grid(self):
        return max(grids_of(self.app.page), key=lambda grid: grid.mesh.holds(self.bodies).sum(), default=None)

    def do(self, name, gesture, *arguments):
        self.gestures[name] += 1
        gesture(*arguments)
        self.app.settle()

    def correct(self):
        self.do("tool", self.app.key, "G")
        for grid in sorted(grids_of(self.app.page), key=lambda grid: grid.mesh.holds(self.bodies).sum())[:-1]:
            if grid.mesh.holds(self.bodies).any():
                self.do("dissolve", self.app.click, self.middle(grid.mesh, 0, 0))
                self.do("dissolve", self.app.trigger, "Dissolve the table")
        if self.grid is None or not self.grid.mesh.holds(self.bodies).any():
            corners = as_array(self.truth.mesh.outline(0, 0, self.truth.mesh.rows, self.truth.mesh.columns))
            self.do("box", self.app.drag, [corners.min(axis=0), corners.max(axis=0)])
        while self.gestures.total() < MOST_GESTURES and (self.mend(COLUMNS) or self.mend(ROWS)):
            pass
        self.merge()

    def astray(self, mesh, axis, found, true):
        """Return the true lines that a found separator leaves on the wrong side of a true one."""
        return (mesh.beyond(axis, self.bodies)[found] > 0) != (self.places[:, axis] >= true)

    def plan(self, axis):
        """Return the fewest steps (what, found separator, true separator) that mend one axis."""
        mesh, true_mesh = self.grid.mesh, self.truth.mesh
        middles = [self.on(true_mesh, axis, each) for each in range(true_mesh.count(axis) + 1)]
        gaps, own_gaps = np.abs(mesh.beyond(axis, middles)), np.abs(true_mesh.beyond(axis, middles))
        sides, counts = mesh.beyond(axis, self.bodies) > 0, np.bincount(self.places[:, axis], minlength=len(middles))

        def is_right(found, true):
            beside = [each for each in counts[max(0, true - 1) : true + 1] if each]
            wrong = (sides[found] != (self.places[:, axis] >= true)).sum()
            is_near = gaps[found, true] < np.sort(own_gaps[:, true])[1]
            return is_near and wrong <= ASTRAY * min(beside, default=0)

        @cache
        def rest(found, true):
            options = []
            if found < len(gaps) and true < len(middles):
                step = () if is_right(found, true) else (("move", found, true),)
                cost, steps = rest(found + 1, true + 1)
                options.append((cost + len(step) + 1e-4 * gaps[found, true], step + steps))
            for step, after in (
                (("delete", found, true), (found + 1, true)),
                (("add", found, true), (found, true + 1)),
            ):
                if after[0] <= len(gaps) and after[1] <= len(middles):
                    cost, steps = rest(*after)
                    options.append((cost + 1, (step, *steps)))
            return min(options, default=(0, ()))

        return rest(0, 0)[1]

    def mend(self, axis):
        steps = [each for each in self.plan(axis) if self.tries[axis, each[0], each[2]] < MOST_TRIES]
        if not steps:
            return False
        order = ("delete", "move", "add")
        what, found, true = min(steps, key=lambda each: (self.tries[axis, each[0], each[2]], order.index(each[0])))
        self.tries[axis, what, true] += 1
        mesh, true_mesh = self.grid.mesh, self.truth.mesh
        if what == "delete":
            self.do(what, self.app.double_click, self.on(mesh, axis, found))
        elif what == "add" and self.tries[axis, what, true] == 1:
            self.do(what, self.app.double_click, self.on(true_mesh, axis, true), "Shift" if axis == COLUMNS else "")
        elif what == "add":  # so near another separator that a double click would delete that
            path = resample(true_mesh.whole(axis, true), length(true_mesh.whole(axis, true)) / 10)
            self.do("draw", self.app.drag, [path[1], path[-2]], "Shift")
        else:
            astray = self.bodies[self.astray(mesh, axis, found, true)]
            places = mesh.level(astray)[:, axis] if len(astray) else None
            start = self.on(mesh, axis, found, None if places is None else np.median(places))
            end = start - true_mesh.path(axis, [0], true_mesh.beyond(axis, start)[true])[0]
            offsets = true_mesh.beyond(axis, resample(mesh.whole(axis, found), 50))[true]
            is_shifted = np.abs(np.median(offsets)) > np.ptp(offsets) / 2
            # A drag begins only after a few pixels, so the hand overshoots and comes back.
            way = [start, start + mesh.path(axis, [0], [self.app.canvas.pixels(9)])[0], end]
            self.do("move" if is_shifted else "bend", self.app.drag, way, "" if is_shifted else "Ctrl")
        return True

    def merge(self):
        mesh, true_mesh = self.grid.mesh, self.truth.mesh
        if (mesh.rows, mesh.columns) == (true_mesh.rows, true_mesh.columns):
            for row, column, down, across in map(span_of, self.truth.cells):
                if max(down, across) > 1 and span_of(self.grid.cell_at(row, column)) != (row, column, down, across):
                    last = self.middle(mesh, row + down - 1, column + across - 1)
                    self.do("merge", self.app.drag, [self.middle(mesh, row, column), last])
                    self.do("merge", self.app.key, "Shift+J")

    def whole(self):
        """Return how many true rows and columns hold, and are held by, one of the grid's, and how many there are."""
        mesh, done, count = self.grid.mesh, 0, 0
        for axis, own in enumerate(mesh.places(self.bodies)):
            true, found = self.places[:, axis].tolist(), np.where(mesh.holds(self.bodies), own, -1).tolist()
            pairs = Counter(zip(true, found, strict=True))
            done += sum(n >= WHOLE * max(true.count(t), found.count(f)) for (t, f), n in pairs.items() if f >= 0)
            count += len(set(true))
        return done, count

    @staticmethod
    def on(mesh, axis, index, near=None):
        """Return a point of a separator that is well clear of those that cross it."""
        stops = mesh.crossings.take(index, axis)[:, axis]
        middles, is_wide = (
            (stops[1:] + stops[:-1]) / 2,
            np.diff(stops) > 0.3 * np.ptp(stops) / mesh.count(crosswise(axis)),
        )
        at = min(middles[is_wide], key=lambda each: abs(each - (stops.mean() if near is None else near)))
        return mesh.path(axis, [at], mesh.positions(axis, [at])[index])[0]

    @staticmethod
    def middle(mesh, row, column):
        return mesh.unlevel(mesh.crossings[row : row + 2, column : column + 2].mean(axis=(0, 1)))[0]


def main(found_folder, screenshots=None):
    truths, found = corpus("lines/hard/parish"), {path.stem: path for path in Path(found_folder).rglob("*.xml")}
    if missing := [name for name in PAGES if name not in found]:
        sys.exit(f"{found_folder} has no PAGE file for {', '.join(missing)}.")
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    sys.path.append(str(ROOT / "tests"))
    from PySide6.QtWidgets import QApplication

    from gui_support import Driver

    _application, totals = QApplication([]), []
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update({f"XDG_{kind}_HOME": f"{scratch}/{kind}" for kind in ("CONFIG", "DATA", "STATE")})
        for name in PAGES:
            (folder := Path(scratch, name)).mkdir()
            shutil.copy(truths / f"{name}.jpg", folder)
            shutil.copy(found[name], folder)
            app = Driver(folder, WINDOW)
            app.wait(lambda app=app: app.document)
            app.canvas.setFocus()
            person = Person(app, read_page(truths / f"{name}.xml"))
            person.correct()
            left = len(person.plan(ROWS)) + len(person.plan(COLUMNS))
            totals.append(MOST_GESTURES if left else person.gestures.total())
            kinds = ", ".join(f"{count} {kind}" for kind, count in person.gestures.items())
            print(f"{name}: {person.gestures.total()} gestures ({kinds}); {left} separators left wrong;", end=" ")
            print("{} of {} rows and columns whole".format(*person.whole()), flush=True)
            if screenshots:
                app.wait(lambda app=app: app.canvas.is_drawn)
                app.window.grab().save(str(Path(screenshots, f"{name}.png")))
            app.close()
    print(f"median {statistics.median(totals)} (at most {TARGET}); a page left wrong counts as {MOST_GESTURES}")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(*sys.argv[1:])
