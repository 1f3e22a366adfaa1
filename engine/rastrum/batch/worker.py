"""The main program of a worker process: tasks come in on standard input, and answers leave on standard output."""

import contextlib
import faulthandler
import gc
import importlib
import os
import pickle
import threading
import time

from rastrum.batch.tasks import carry_out


def main() -> None:
    tasks, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must not get among the answers
    faulthandler.enable(2)
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    gc.set_threshold(200_000)  # collecting while libraries are imported only costs time
    importlib.import_module("rastrum.pipeline")
    with contextlib.suppress(EOFError, BrokenPipeError):  # the parent is gone
        while True:
            task = pickle.load(tasks)
            pickle.dump(True, replies)
            replies.flush()
            pickle.dump(carry_out(task), replies)
            replies.flush()
            gc.collect()
            if not gc.get_freeze_count():
                gc.freeze()  # the libraries stay, so later collections look only at what a page left behind
    os._exit(0)


def _end_with(parent: int) -> None:
    """Leave the page in hand if the parent was killed. On Windows, the broken pipe ends the worker after the page."""
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(0)


if __name__ == "__main__":
    main()
