import threading

import pytest

from gui_support import wait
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
