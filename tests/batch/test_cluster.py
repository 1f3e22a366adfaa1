"""A real Dask scheduler and its workers, all on loopback. The scheduler cannot import Rastrum."""

import json
import socket
import subprocess
import sys

import pytest

import rastrum
from batch_support import CRASHING, STALLING, Puppet, finish, make_scan, names, wait_for
from rastrum.batch import cluster

pytest.importorskip("distributed")
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@pytest.fixture
def puppet(tmp_path, monkeypatch):
    monkeypatch.setenv("DASK_TEMPORARY_DIRECTORY", str(tmp_path))
    with Puppet(tmp_path / "plugin") as puppet:
        yield puppet


def start_scheduler(puppet, folder):
    file = folder / "scheduler.json"
    arguments = (*LOOPBACK, "--port", 0, "--scheduler-file", file)
    puppet.start("dask", "scheduler", *arguments, without_rastrum=True, stderr=subprocess.DEVNULL)
    wait_for(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
    return json.loads(file.read_text())["address"]


def start_worker(puppet, address, **options):
    arguments = (address, *LOOPBACK, "--nthreads", 1, "--no-nanny")
    return puppet.start("dask", "worker", *arguments, stderr=subprocess.DEVNULL, **options)


def test_no_page_is_lost_when_one_of_two_workers_is_killed(puppet, tmp_path):
    for number in range(1, 9):
        make_scan(tmp_path / f"scans/{number}.png")
    make_scan(tmp_path / "scans/4.png", STALLING)
    (tmp_path / "scans/9.png").write_bytes((tmp_path / "scans/1.png").read_bytes()[:60])
    address = start_scheduler(puppet, tmp_path)
    workers = {worker.pid: worker for worker in (start_worker(puppet, address) for _ in range(2))}

    run = puppet.segment("scans", "out", "--scheduler", address, cwd=tmp_path)
    workers[puppet.stalled_worker()].kill()
    puppet.release()
    status, said = finish(run)
    assert status == 1
    assert "failed: scans/9.png: is truncated" in said
    assert names(tmp_path / "out") == [f"{number}.xml" for number in range(1, 9)]
    assert rastrum.read_page(tmp_path / "out/4.xml").lines[0].baseline == ((10, 40), (150, 40))

    _, said = finish(puppet.segment("scans", "out", cwd=tmp_path))
    assert "8 already done" in said, "one computer takes up what the cluster left"


def test_a_page_that_waited_behind_a_crash_is_not_blamed(puppet, tmp_path, monkeypatch):
    monkeypatch.setenv("DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES", "0")
    make_scan(tmp_path / "scans/1.png", CRASHING)
    make_scan(tmp_path / "scans/2.png")
    address = start_scheduler(puppet, tmp_path)
    run = puppet.segment(tmp_path / "scans", tmp_path / "out", "--scheduler", address)
    worker = start_worker(puppet, address)
    while wait_for(lambda worker=worker: worker.poll() or run.poll()) != 1:
        worker = start_worker(puppet, address)
    _, said = finish(run)
    assert "1.png: every worker that tried it crashed" in said
    assert names(tmp_path / "out") == ["2.xml"]


def test_a_worker_without_rastrum_is_named_as_the_cause(puppet, tmp_path):
    address = start_scheduler(puppet, tmp_path)
    start_worker(puppet, address, without_rastrum=True)
    (failure,) = rastrum.segment_files(make_scan(tmp_path / "a.png"), tmp_path / "out", scheduler=address).failed
    assert failure.cause == f"its worker does not have Rastrum {rastrum.__version__}"


def test_an_address_where_no_scheduler_answers(monkeypatch, tmp_path):
    monkeypatch.setattr(cluster, "SECONDS_TO_CONNECT", 0.3)
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unused.getsockname()[1]}"
        with pytest.raises(rastrum.UsageError, match=f"no Dask scheduler answers at {address}"):
            rastrum.segment_files(make_scan(tmp_path / "a.png"), tmp_path / "out", scheduler=address)
