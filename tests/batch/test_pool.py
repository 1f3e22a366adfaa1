import operator
import os
import sys
import time

import pytest

from rastrum import RastrumError
from rastrum.batch import Pool, pool
from rastrum.errors import Cancelled
from rastrum.progress import Progress


def test_pages_that_would_not_fit_in_memory_together_take_turns(monkeypatch):
    monkeypatch.setattr(pool, "usable_memory", lambda: 10)
    with Pool(2) as workers:
        large = {answer for _, answer in workers.map(operator.call, [os.getpid] * 3, memory=lambda _: 11)}
        small = {answer for _, answer in workers.map(operator.call, [os.getpid] * 3, memory=lambda _: 5)}
    assert (len(large), len(small)) == (1, 2)
    assert os.getpid() not in small


def test_a_worker_is_replaced_before_its_memory_can_grow(monkeypatch):
    monkeypatch.setattr(pool, "ITEMS_A_WORKER", 2)
    with Pool(1) as workers:
        first, second, third = (answer for _, answer in workers.map(operator.call, [os.getpid] * 3))
    assert first == second != third


def test_cancelling_does_not_wait_for_the_page_in_hand():
    answers = iter([False, False, True])
    with Pool(1) as workers, pytest.raises(Cancelled):
        list(workers.map(time.sleep, [3600], Progress(is_cancelled=lambda: next(answers))))


@pytest.mark.skipif(sys.platform == "win32", reason="needs a shell script")
def test_workers_that_cannot_start_end_the_run_with_their_last_words(monkeypatch, tmp_path):
    (tmp_path / "python").write_text("#!/bin/sh\necho no module named numpy >&2\n")
    (tmp_path / "python").chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "python"))
    with Pool(1) as workers, pytest.raises(RastrumError, match="cannot start: no module named numpy"):
        list(workers.map(abs, range(100)))
