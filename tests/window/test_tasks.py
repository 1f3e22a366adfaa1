import threading
from types import SimpleNamespace

import pytest

from gui_support import wait
from rastrum import progress
from rastrum_gui.tasks import TaskRunner


@pytest.fixture
def tasks(qapp):
    runner = TaskRunner()
    yield runner
    runner.close()


def test_work_runs_off_the_ui_thread_and_its_result_comes_back_on_it(tasks):
    threads = []
    tasks.run(lambda _: threading.current_thread(), lambda worker: threads.extend((worker, threading.current_thread())))
    wait(lambda: tasks.is_idle)
    assert threads[0] is not threading.main_thread() and threads[1] is threading.main_thread()


def test_of_many_runs_with_one_key_only_the_last_follows_the_first(tasks):
    began, go_on, started, results = threading.Event(), threading.Event(), [], []

    def work(number):
        started.append(number)
        began.set()
        go_on.wait(120)
        return number

    for number in range(5):
        tasks.run(lambda _, number=number: work(number), results.append, "slider")
        began.wait(120)
    go_on.set()
    wait(lambda: tasks.is_idle)
    assert (started, results) == ([0, 4], [4])


def test_only_other_threads_wait_while_an_edit_is_shown(monkeypatch):
    slept = []
    monkeypatch.setattr(progress, "time", SimpleNamespace(monotonic=lambda: 0.0, sleep=slept.append))
    progress.hold_other_threads(0.5)
    progress.give_way()
    assert not slept
    (thread := threading.Thread(target=progress.give_way)).start()
    thread.join()
    assert slept == [0.5]
