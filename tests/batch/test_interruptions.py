"""A run as a process, while its workers crash and it is stopped or killed."""

import os
import signal
import sys

import psutil
import pytest

import rastrum
from batch_support import CRASHING, FAULTY, STALLING, Puppet, finish, make_scan, names, wait_for
from rastrum.logs import log_path

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")


@pytest.fixture
def puppet(tmp_path):
    with Puppet(tmp_path / "plugin") as puppet:
        yield puppet


@pytest.fixture
def scans(tmp_path):
    for number in range(1, 6):
        make_scan(tmp_path / f"scans/{number}.png")
    return tmp_path / "scans"


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_crash_or_a_fault_costs_one_page_which_is_named(puppet, scans, tmp_path):
    make_scan(scans / "2.png", CRASHING)
    make_scan(scans / "4.png", FAULTY)
    status, said = finish(puppet.segment(scans, tmp_path / "out", "--jobs", 2))
    assert status == 1
    assert "2.png: the worker crashed (killed, perhaps for lack of memory)" in said
    assert "4.png: unexpected error (ZeroDivisionError: a fault in the method)" in said
    assert "3 pages with 3 lines written" in said and "2 failed" in said
    assert names(tmp_path / "out") == ["1.xml", "3.xml", "5.xml"]
    assert "in puppet" in log_path().read_text(), "the log has the traceback"


@pytest.mark.parametrize(("stop", "expected"), [("SIGINT", 130), ("SIGKILL", -9)])
def test_a_stopped_run_goes_on_where_it_was(stop, expected, puppet, scans, tmp_path):
    out = tmp_path / "out"
    make_scan(scans / "3.png", STALLING)
    run = puppet.segment(scans, out, "--jobs", 1, start_new_session=True, preexec_fn=heed_ctrl_c)
    worker = puppet.stalled_worker()
    wait_for((out / "2.xml").exists)
    os.killpg(run.pid, getattr(signal, stop))  # as a terminal does
    status, said = finish(run)
    assert status == expected
    assert ("Run the same command again" in said) == (stop != "SIGKILL")
    wait_for(lambda: has_ended(worker), seconds=60)
    assert names(out) == ["1.xml", "2.xml"]

    puppet.release()
    before = (out / "1.xml").stat().st_mtime_ns
    status, said = finish(puppet.segment(scans, out, "--jobs", 1))
    assert status == 0
    assert "3 pages with 3 lines written" in said and "2 already done" in said
    assert (out / "1.xml").stat().st_mtime_ns == before
    assert [len(rastrum.read_page(path).lines) for path in out.iterdir()] == [1] * 5


def heed_ctrl_c():
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a shell's background jobs inherit "ignore"
