"""The window's speed and memory. Name parts, or run all: start, first, folder, turns, finding, frames, huge.

Each part has a process of its own and drives the real window with mouse and key events. Without a display it draws
off the screen, through the same software painter. Beside each time stands the CPU time, which a busy machine
disturbs less.
"""

import json
import math
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from common import ROOT, SAMPLES, corpus

WINDOW = (1600, 1000)
PAGES, TURNS, SHAPES, FRAMES = 10_000, 500, 5_000, 120

# Runs the real command, and says when the window and then its page have been painted.
WATCHED_COMMAND = """
import json, os, sys, time
from PySide6.QtCore import QEvent, QObject
from rastrum.cli.app import main
from rastrum_gui import app

class Watcher(QObject):
    times = {}
    def eventFilter(self, widget, event):
        if event.type() == QEvent.Type.Paint:
            self.times.setdefault("window", (time.time(), time.process_time()))
            if getattr(widget, "picture", None):
                print(json.dumps(self.times | {"first page": (time.time(), time.process_time())}), flush=True)
                os._exit(0)
        return False

def open_window(path, original=app.open_window):
    window = original(path)
    for widget in (window, window.session.canvas):
        widget.installEventFilter(Watcher(window))
    return window

app.open_window = open_window
main()
"""


def start(scratch):
    folder = shutil.copytree(SAMPLES, scratch / "samples")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program does not compile itself at each start
    runs = []
    for _ in range(5):
        began = time.time()
        command = [sys.executable, "-c", WATCHED_COMMAND, "gui", folder]
        times = json.loads(subprocess.run(command, capture_output=True, check=True, timeout=300).stdout)
        runs.append({what: (clock - began, cpu) for what, (clock, cpu) in times.items()})
    for what in runs[0]:
        report(f"command to {what}", [run[what] for run in runs], 1500 if what == "window" else None)


def first(scratch):
    """In a new process each time, so that nothing is loaded."""
    scans = sorted(corpus("lines/dev").rglob("*.jpg"))
    for what, pause in (("asked for as soon as it shows", "no"), ("asked for after a look at it", "yes")):
        times = []
        for scan in scans[:: len(scans) // 3][:3]:
            (pages := scratch / f"{pause}-{len(times)}").mkdir()
            shutil.copy(scan, pages)
            command = [sys.executable, __file__, "--first", pages, pause]
            times.append(json.loads(subprocess.run(command, capture_output=True, check=True, timeout=300).stdout))
        report(f"the first page's lines, {what}", times, 1000)


def time_first_page(pages, after_a_pause):
    app = drive()
    app.session.open(pages)
    # The window may first reopen the folder of the run before.
    app.wait(lambda: app.session.collection and app.session.collection.root == Path(pages).resolve())
    app.wait(lambda: app.document and app.canvas.is_drawn)
    if after_a_pause:
        app.settle()

    def find():
        app.key("Ctrl+R")
        app.wait(lambda: app.document and app.page.lines and app.canvas.is_drawn)

    print(json.dumps(timed(find)), flush=True)
    os._exit(0)


def folder(scratch):
    scan, xml = (shutil.copy(SAMPLES / name, scratch) for name in ("01-plain.jpg", "01-plain.xml"))
    pages = scratch / "pages"
    pages.mkdir()
    lines_only(Path(xml))
    content = Path(xml).read_bytes()
    for number in range(PAGES):
        link(scan, pages / f"{number}.jpg")
        (pages / f"{number}.xml").write_bytes(content.replace(b"01-plain.jpg", b"%d.jpg" % number))
    app = drive()

    def show():
        app.session.open(pages)
        app.wait(lambda: app.document and app.canvas.is_drawn)

    report(f"{PAGES:,} pages with XML: list and first page", [timed(show)], 2000)
    assert len(app.session.entries()) == PAGES
    from rastrum_gui.session.queue import Order

    report("sorting them worst first", [timed(lambda: app.session.queue.arrange(Order.WORST))])
    app.close()


def turns(scratch):
    scans = sorted(corpus("lines/dev").rglob("*.jpg"))
    for scan in scans:
        for source in (scan, scan.with_suffix(".xml")):
            (scratch / "pages" / scan.parent.name).mkdir(parents=True, exist_ok=True)
            shutil.copy(source, scratch / "pages" / scan.parent.name)
    app = drive(scratch / "pages")
    entries = app.session.entries()

    def show(entry, go):
        go()
        app.wait(lambda: app.document.entry == entry and app.canvas.is_drawn)

    read, memory = [], {}
    for turn in range(1, TURNS + 1):
        entry = entries[turn % len(entries)]
        if entry == entries[0]:
            app.session.go_to(entry)
        else:
            read.append(timed(lambda entry=entry: show(entry, lambda: app.key("PgDown")), time.thread_time))
        app.settle()  # the person looks at the page
        if turn % 100 == 0:
            memory[turn] = resident_megabytes()
    report("next page", read, 150)
    jumps = [entries[7 * step % len(entries)] for step in range(1, 21)]
    times = []
    for entry in jumps:
        times.append(timed(lambda entry=entry: show(entry, lambda: app.session.go_to(entry))))
        app.settle()
    report("a page that was not loaded ahead", times)
    print("memory after turns: " + ", ".join(f"{turn}: {size:.0f} MB" for turn, size in memory.items()))
    app.close()


def finding(scratch):
    for scan in corpus("lines/dev").rglob("*.jpg"):
        (scratch / "pages").mkdir(exist_ok=True)
        shutil.copy(scan, scratch / "pages" / f"{scan.parent.name}-{scan.name}")
    app = drive(scratch / "pages")

    def find():
        app.key("Ctrl+R")
        app.wait(lambda: app.document and app.page.lines and app.canvas.is_drawn)

    times = []
    for entry in app.session.entries():
        app.session.go_to(entry)
        app.wait(lambda entry=entry: app.document and app.document.entry == entry)
        app.settle()
        times.append(timed(find))
    report("finding the lines of a page", times[1:], 1000)
    app.close()


def frames(scratch):
    from PySide6.QtCore import QPointF, Qt

    from rastrum.formats.pages import write_page

    size = 6000, 8334
    write_scan(scratch / "pages" / "large.jpg", size)
    write_page(crowded_page("large.jpg", size), scratch / "pages" / "large.xml")
    app = drive(scratch / "pages")
    canvas, middle = app.canvas, QPointF(app.canvas.rect().center())

    def measure(name, step, target=16):
        app.settle()
        app.wait(lambda: canvas.is_drawn)
        report(name, [timed(lambda at=at: step(at), time.thread_time) for at in range(FRAMES)], target)

    def circle(at, radius):
        return QPointF(radius * math.sin(at / 10), radius * (1 - math.cos(at / 10)))

    for name, zoom in (("whole page", 1), ("close up", 6)):
        canvas.fit()
        canvas.zoom_by(zoom)
        app.press(canvas.to_page(middle), button=Qt.MouseButton.MiddleButton)
        measure(f"pan, {name}", lambda at: app.move(canvas.to_page(middle + circle(at, 60))))
        app.release(canvas.to_page(middle), button=Qt.MouseButton.MiddleButton)

        line = app.page.lines[len(app.page.lines) // 2 + 25 + zoom]
        canvas.reveal(line.baseline)
        app.click(line.baseline[1])
        app.press(line.baseline[-1])
        corner = canvas.to_screen(line.baseline[-1])
        measure(f"drag a point, {name}", lambda at, corner=corner: app.move(canvas.to_page(corner + circle(at, 15))), 8)
        report("  letting go", [timed(partial(app.release, canvas.to_page(corner + QPointF(9, 9))), time.thread_time)])
        report("  from then until it is saved", [timed(partial(app.wait, lambda: not app.session.saver.is_busy))], 2000)
        assert line not in app.page.lines, "the drag changed nothing"

    app.key("K")
    knife_times = []
    for line in app.page.lines[SHAPES // 2 + 10 :: 53][:20]:
        canvas.reveal(line.baseline)
        (x, y), count = line.baseline[2], len(app.page.lines)
        app.wait(lambda: canvas.is_drawn and app.session.tasks.is_idle)
        app.press((x + 9, y - 30))
        app.move((x + 9, y + 30))
        knife_times.append(timed(partial(app.release, (x + 9, y + 30)), time.thread_time))
        assert len(app.page.lines) > count, "the knife cut nothing"
    report("the knife, until the cut shows", knife_times, 50)

    canvas.fit()
    measure("zoom", lambda at: app.wheel(canvas.to_page(middle), 30 if at < 70 else -30))
    app.close()


def huge(scratch):
    size = 16_000, 20_000
    for name in ("huge.jpg", "huge.tif"):
        subprocess.run([sys.executable, __file__, "--scan", scratch / name[5:] / name, *map(str, size)], check=True)
        app = drive(scratch / name[5:])
        app.wait(lambda app=app: app.document, 900)
        app.key("Ctrl+R")
        app.canvas.zoom_by(1 / app.canvas.viewpoint.zoom)  # at once, so that both want the pixels together
        app.wait(lambda app=app: app.page.lines and app.canvas.picture.detail == 1 and app.canvas.is_drawn, 900)
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e9 if sys.platform == "darwin" else 1e6 / 1.024)
        print(f"320 megapixels, {name}: opened, zoomed in, {len(app.page.lines)} lines found; peak {peak:.2f} GB of 4")
        app.close()


def drive(path=None):
    import gc

    from PySide6.QtWidgets import QApplication

    from rastrum_gui.app import keep_frames_short

    sys.path.append(str(ROOT / "tests"))
    from gui_support import Driver

    QApplication.instance() or QApplication([])
    gc.collect()
    app = Driver(path, WINDOW)
    keep_frames_short()
    return app


def timed(work, cpu_clock=time.process_time):
    clock, cpu = time.perf_counter(), cpu_clock()
    work()
    return time.perf_counter() - clock, cpu_clock() - cpu


def report(what, times, target=None):
    def spread(seconds):
        ordered = sorted(1000 * each for each in seconds)
        rest = f", 95 % under {ordered[len(ordered) * 95 // 100]:.1f}, worst {ordered[-1]:.1f}"
        return f"{statistics.median(ordered):.1f} ms" + (rest if len(ordered) >= 20 else "")

    clock, cpu = zip(*times, strict=True)
    print(f"{what}: {spread(clock)} (CPU {spread(cpu)})" + (f"; target {target} ms" if target else ""), flush=True)


def resident_megabytes():
    import psutil

    return psutil.Process().memory_info().rss / 1e6


def link(source, target):
    try:
        os.link(source, target)
    except OSError:
        shutil.copy(source, target)


def lines_only(xml):
    from dataclasses import replace

    from rastrum.formats.pages import read_page, write_page

    page = read_page(xml)
    regions = [replace(each, lines=tuple(replace(line, words=()) for line in each.lines)) for each in page.regions]
    write_page(replace(page, regions=tuple(regions), source=None), xml)


def write_scan(path, size):
    import cv2

    path.parent.mkdir(exist_ok=True)
    scan = cv2.resize(cv2.imread(str(SAMPLES / "03-letter.jpg")), size)
    cv2.imwrite(str(path), scan, [cv2.IMWRITE_TIFF_COMPRESSION, 1] if path.suffix == ".tif" else [])


def crowded_page(image_name, size):
    """Return a page of ten columns, whose lines each have a baseline of 5 points and an outline of 24."""
    from rastrum.page import Line, Page, Region, ReviewState

    regions, rows = [], SHAPES // 100
    width, height = size[0] / 10, size[1] / 10
    for cell in range(100):
        left, top, step = cell % 10 * width + 20, cell // 10 * height + 10, (height - 20) / rows
        lines = []
        for row in range(rows):
            y = top + (row + 0.8) * step
            upper = [(left + at * (width - 40) / 11, y - step * (0.6 + 0.15 * (at % 2))) for at in range(12)]
            outline = (*upper, *((x, y + step * (0.1 + 0.1 * (at % 2))) for at, (x, _) in enumerate(upper[::-1])))
            baseline = tuple((left + at * (width - 40) / 4, y + at % 2) for at in range(5))
            confidence = 0.5 if row % 25 == 0 else 0.99
            lines.append(Line(id=f"l{cell}_{row}", baseline=baseline, outline=outline, confidence=confidence))
        right, bottom = left + width - 40, top + height - 20
        box = (left, top), (right, top), (right, bottom), (left, bottom)
        regions.append(Region(id=f"r{cell}", outline=box, lines=tuple(lines)))
    return Page(
        image_name=image_name, width=size[0], height=size[1], regions=tuple(regions), state=ReviewState.SEGMENTED
    )


PARTS = {part.__name__: part for part in (start, first, folder, turns, finding, frames, huge)}


def main(names):
    if names[:1] == ["--scan"]:  # apart, so that making it does not count towards the peak
        write_scan(Path(names[1]), (int(names[2]), int(names[3])))
    elif names[:1] == ["--first"]:
        time_first_page(Path(names[1]), names[2] == "yes")
    elif len(names) == 1:
        if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
            os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        with tempfile.TemporaryDirectory() as scratch:
            os.environ.update({f"XDG_{kind}_HOME": f"{scratch}/{kind}" for kind in ("CONFIG", "DATA", "STATE")})
            PARTS[names[0]](Path(scratch))
    else:
        for name in names or PARTS:
            subprocess.run([sys.executable, __file__, name], check=False)


if __name__ == "__main__":
    main(sys.argv[1:])
