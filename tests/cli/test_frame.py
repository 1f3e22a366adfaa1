"""What surrounds the commands: the version, the log, completion, the launcher, and starting with no display."""

import configparser
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import rastrum
from rastrum.cli import app
from rastrum.cli.reporting import _Clock
from rastrum.logs import MAX_LOG_BYTES, log_path
from rastrum.sample_pages import copy_samples
from support import SAMPLES, run_rastrum

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="is for Linux")


def test_the_version_is_told_without_loading_the_engine():
    done = run_rastrum("--version", env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    assert (done.returncode, done.stdout) == (0, f"rastrum {rastrum.__version__}\n")
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "typer" in loaded and not loaded & {"numpy", "cv2", "torch", "sklearn", "PySide6"}


def test_methods_are_listed_by_stage_without_torch_or_qt():
    done = run_rastrum("methods", "--json", env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    methods = json.loads(done.stdout)
    assert list(methods) == ["ink", "text", "regions", "lines", "words", "cuts"]
    assert {"otsu", "sauvola"} <= set(methods["ink"]) and {"net", "overlap-strips"} <= set(methods["lines"])
    assert not {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()} & {"torch", "sklearn", "PySide6"}


def test_the_shell_completes_a_methods_name():
    asked = {"_RASTRUM_COMPLETE": "complete_bash", "COMP_WORDS": "rastrum segment --ink sau", "COMP_CWORD": "3"}
    assert run_rastrum(env=os.environ | asked).stdout.split() == ["sauvola"]


@on_linux
def test_without_a_display_the_window_is_refused_in_words(monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    done = run_rastrum()
    assert done.returncode == 2 and "there is no display" in done.stderr


@on_linux
def test_the_launcher_entry_starts_this_installation():
    data = Path(os.environ["XDG_DATA_HOME"])
    assert run_rastrum("launcher").returncode == 0
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(data / "applications/rastrum.desktop")
    assert entry["Desktop Entry"]["Exec"] == f'"{sys.executable}" -P -m rastrum gui %f'
    assert b"<svg" in (data / "icons/hicolor/scalable/apps/rastrum.svg").read_bytes()
    assert run_rastrum("launcher", "--remove").returncode == 0
    assert not list(data.rglob("rastrum.*"))


def test_an_unexpected_error_goes_to_a_log_that_does_not_grow_for_ever():
    log_path().parent.mkdir(parents=True)
    log_path().write_bytes(bytes(MAX_LOG_BYTES + 1))
    program = f"import {app.__name__} as app; app.build_app = lambda *_: 1 / 0; app.main()"
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False)
    assert done.returncode == 1
    assert str(log_path()) in done.stderr and "Traceback" not in done.stderr
    assert "Traceback" in log_path().read_text() and log_path().stat().st_size < 10_000


def test_the_working_copy_of_the_samples_keeps_its_corrections(tmp_path):
    (copy_samples(tmp_path) / "01-plain.xml").write_text("corrected")
    assert (copy_samples(tmp_path) / "01-plain.xml").read_text() == "corrected"
    assert len(list(tmp_path.glob("*.jpg"))) == len(list(SAMPLES.glob("*.jpg"))) > 0


def test_start_up_does_not_count_towards_the_time_left(monkeypatch):
    clock = _Clock()
    for now, share in ((0, 0), (100, 0.1), (130, 0.2)):
        monkeypatch.setattr("time.monotonic", lambda now=now: now)
        state = clock.describe(share, "2 of 10 pages")
    assert state == "20%, 2 of 10 pages, 4 min 0 s left"
