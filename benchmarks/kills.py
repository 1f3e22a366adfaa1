"""Kills the real window's process at random moments of editing and saving, and checks the folder after each kill.

python benchmarks/kills.py [KILLS] [--seed N] [--minutes M]

Each process is forked from one that has built the window, so a kill is cheap. It opens the folder as the last kill left
it, and edits with mouse and key events. Saving begins 10 ms after an edit, not the usual 400, so that kills meet it.
A page's file must hold what was last shown as saved, or a later edit, and no file may be damaged.
"""

import argparse
import gc
import hashlib
import os
import random
import shutil
import signal
import sqlite3
import sys
import tempfile
import time
import traceback
from collections import Counter
from contextlib import closing
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path

from common import ROOT, SAMPLES

# A fork takes no threads along, so Qt must start none.
os.environ.update(QT_QPA_PLATFORM="offscreen", QT_NO_GLIB="1", QT_NO_GUI_THREADPOOL="1")
sys.path.append(str(ROOT / "tests"))

import cv2
from PySide6.QtCore import qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from gui_support import Driver
from rastrum.collection import Collection
from rastrum.errors import FileError
from rastrum.formats.pages import parse_page, read_page, write_page
from rastrum.page import ReviewState
from rastrum_gui.session import saver

PAGES = 3
WINDOW = (700, 400)
KILLS_A_FOLDER = 25  # after which the pages have worn, and are made anew
MOST_REPORTS = 8  # of edits and saves before a kill
LONGEST_PAUSE = 0.03  # seconds, from the last of those to the kill
PATIENCE = 300  # seconds for a window that is never killed because it hangs


def make_folder(folder):
    truth, scan = read_page(SAMPLES / "01-plain.xml"), cv2.imread(str(SAMPLES / "01-plain.jpg"))[:370]
    region = replace(truth.regions[0], lines=tuple(replace(line, words=()) for line in truth.regions[0].lines))
    folder.mkdir()
    for number in range(PAGES):
        cv2.imwrite(str(folder / f"{number}.jpg"), scan)
        page = replace(truth, image_name=f"{number}.jpg", height=len(scan), regions=(region,), source=None)
        write_page(replace(page, state=ReviewState.SEGMENTED), folder / f"{number}.xml")
    return folder


def digest(page):
    lines = [(line.id, line.text, [(round(x), round(y)) for x, y in line.baseline]) for line in page.lines]
    return hashlib.sha256(repr((page.state.value, lines)).encode()).hexdigest()[:16]


@lru_cache(200)
def parsed(content):
    return parse_page(content)


def edit_once(app, chance):
    kind = chance.choice(["type"] * 4 + ["nudge", "nudge", "delete", "undo", "approve", "turn", "rest", "rest"])
    if kind in ("type", "nudge", "delete") and app.page.lines:
        app.click(chance.choice(app.page.lines).baseline[0])
        app.key({"type": "Return", "nudge": chance.choice(["Shift+Left", "Shift+Right"]), "delete": "Del"}[kind])
        if kind == "type" and not app.canvas.hasFocus():
            app.type("".join(chance.choices("abc ", k=2)))
            app.key("Esc")
    elif kind == "rest":
        app.wait(lambda: not app.session.saver.is_busy)
    else:
        app.key({"approve": "Ctrl+Return", "turn": chance.choice(["PgUp", "PgDown"])}.get(kind, "Ctrl+Z"))
    app.wait(lambda: app.document)


def work(app, folder, chance, pipe):
    """Edit until killed, and report each state of a page, and each time that all shows as saved."""
    session = app.session

    def report_edit(document):
        os.write(pipe, f"{document.entry.xml.name} {digest(document.page)}\n".encode())

    session.pages.loaded.connect(lambda document: document.page_changed.connect(partial(report_edit, document)))
    session.saver.changed.connect(lambda: app.window.status.saved.text() == "Saved" and os.write(pipe, b"saved\n"))
    session.open(folder / f"{chance.randrange(PAGES)}.jpg")
    app.wait(lambda: app.document)
    assert not app.notices, app.notices  # such as a lock that the last kill left
    while True:
        edit_once(app, chance)


def kill_once(app, folder, chance):
    """Return the window's reports, and whether it was the kill that ended it."""
    reading, writing = os.pipe()
    seed, wanted, pause = chance.random(), chance.randint(1, MOST_REPORTS), chance.uniform(0, LONGEST_PAUSE)
    if (child := os.fork()) == 0:
        try:
            signal.alarm(PATIENCE)
            work(app, folder, random.Random(seed), writing)
        except BaseException:
            traceback.print_exc()
        finally:
            os._exit(1)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        reports = [pipe.readline() for _ in range(wanted)]
        time.sleep(pause)
        os.kill(child, signal.SIGKILL)
        status = os.waitpid(child, 0)[1]
        reports += pipe.readlines()
    return [each.split() for each in reports if each], os.waitstatus_to_exitcode(status) == -signal.SIGKILL


def allowed_states(before, reports):
    allowed = {name: [state] for name, state in before.items()}
    for report in reports:
        if report == ["saved"]:
            allowed = {name: states[-1:] for name, states in allowed.items()}
        else:
            allowed[report[0]].append(report[1])
    return allowed


def states_in(folder):
    return {xml.name: digest(parsed(xml.read_bytes())) for xml in folder.glob("*.xml")}


def faults_in(folder, allowed, scans, scratch):
    try:
        states = states_in(folder)
        yield from (f"lost: {name}" for name in allowed if states.get(name) not in allowed[name])
        yield from (f"damaged: {scan.name}" for scan, content in scans.items() if scan.read_bytes() != content)
        collection = Collection.open(folder)
        for entry in collection.entries:
            for version in collection.history(entry).versions():
                parsed(version.content())
        if (cache := collection.store / "cache").is_dir():  # a copy, so that the next window meets what was left
            shutil.rmtree(scratch / "cache", ignore_errors=True)
            for index in shutil.copytree(cache, scratch / "cache").glob("*.sqlite"):
                with closing(sqlite3.connect(index)) as database:
                    if database.execute("PRAGMA integrity_check").fetchall() != [("ok",)]:
                        yield "damaged: the index"
    except (FileError, sqlite3.Error) as error:
        yield f"damaged: {error}"


def build_window(scratch):
    """Return a window with nothing open, after one round of work that has loaded all the libraries."""
    saver.DELAY_MILLISECONDS = 10
    cv2.setNumThreads(0)
    qInstallMessageHandler(lambda *_: None)
    app, chance = Driver(make_folder(scratch / "first"), WINDOW), random.Random(0)
    for _ in range(15):
        edit_once(app, chance)
    app.settle()
    app.close()
    app = Driver(scratch / "first", WINDOW)
    app.session.opener.close()
    app.settle()
    gc.collect()
    gc.freeze()
    return app


def run(kills, seed, minutes, scratch):
    deadline = time.monotonic() + 60 * minutes
    app, chance, counts = build_window(scratch), random.Random(seed), Counter()
    for number in range(kills):
        if number % KILLS_A_FOLDER == 0:
            folder = make_folder(scratch / f"from {number}")
            scans = {scan: scan.read_bytes() for scan in folder.glob("*.jpg")}
        before = states_in(folder)
        reports, was_killed = kill_once(app, folder, chance)
        allowed = allowed_states(before, reports)
        faults = [
            *faults_in(folder, allowed, scans, scratch),
            *["failed: the window ended by itself"] * (not was_killed),
        ]
        drafts = list(folder.rglob("*.rastrum-draft"))
        counts.update(fault.partition(":")[0] for fault in faults)
        counts.update(kills=1, unsaved=any(len(each) > 1 for each in allowed.values()), writing=bool(drafts))
        counts.update("saves" if report == ["saved"] else "edits" for report in reports)
        for draft in drafts:
            draft.unlink()
        if faults:
            print(f"kill {number + 1}: {'; '.join(faults)}")
            break
        if time.monotonic() > deadline:
            break
        if (number + 1) % 100 == 0:
            print(f"{number + 1} kills", file=sys.stderr, flush=True)
    return counts


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("kills", type=int, nargs="?", default=1000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--minutes", type=float, default=float("inf"), help="stop early after so long")
    arguments, _ = parser.parse_args(), QApplication([])
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update({f"XDG_{kind}_HOME": f"{scratch}/{kind}" for kind in ("CONFIG", "DATA", "STATE")})
        counts = run(arguments.kills, arguments.seed, arguments.minutes, Path(scratch))
    print(
        "{kills} kills after {edits} edits and {saves} saves; {unsaved} with unsaved edits, {writing} while a file was "
        "being written. Files damaged: {damaged}. Saved edits lost: {lost}.".format_map(counts),
        flush=True,
    )
    os._exit(int(any(counts[each] for each in ("damaged", "lost", "failed"))))


if __name__ == "__main__":
    main()
