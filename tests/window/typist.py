"""Run as a program: the real window on a folder, with an edit every 50 ms. Each edit's number is printed.

With a second argument, the process kills itself halfway through writing a page for the second time.
"""

import itertools
import os
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QTimer

from rastrum.page.edits import set_text
from rastrum_gui import app

numbers, page_writes = itertools.count(1), itertools.count(1)


def open_window(path, original=app.open_window):
    window = original(path)

    def type_on():
        if document := window.session.document:
            number = next(numbers)
            document.edit("Type", set_text(document.page, document.page.lines[0].id, str(number)))
            print(number, flush=True)

    timer = QTimer(window, interval=50)
    timer.timeout.connect(type_on)
    timer.start()
    return window


def die_in_mid_write(descriptor):
    size = os.fstat(descriptor).st_size
    if size > Path(sys.argv[2]).stat().st_size * 0.9 and next(page_writes) == 2:
        os.ftruncate(descriptor, size // 2)
        os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))


app.open_window = open_window
if len(sys.argv) > 2:
    os.fsync = die_in_mid_write
sys.exit(app.main(Path(sys.argv[1])))
