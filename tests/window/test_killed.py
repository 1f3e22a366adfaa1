"""A real process is ended while someone types."""

import subprocess
import sys
from pathlib import Path

import pytest

from gui_support import make_light_collection
from rastrum.formats.pages import read_page
from support import ROOT

EDITS_IN_TWO_SECONDS = 40


@pytest.fixture
def xml(tmp_path):
    return make_light_collection(tmp_path, 1) / "01-plain.xml"


def type_until(xml, count, end, *arguments):
    """Return the number of the last edit and the exit status."""
    command = [sys.executable, Path(__file__).with_name("typist.py"), xml.parent, *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        last = 0
        for line in process.stdout:
            last = int(line)
            if last == count:
                end(process)
    return last, process.returncode


def test_a_kill_costs_at_most_two_seconds_and_leaves_no_lock(open_window, xml):
    last, _ = type_until(xml, 70, subprocess.Popen.kill)
    app = open_window(xml.parent)
    assert 0 <= last - int(app.page.lines[0].text) <= EDITS_IN_TWO_SECONDS
    assert len(app.page.lines) == 13 and not app.notices


def test_a_kill_in_the_middle_of_a_write_leaves_the_last_whole_file(open_window, xml):
    last, status = type_until(xml, 2000, subprocess.Popen.kill, xml)
    assert status != 0 and last < 2000
    app = open_window(xml.parent)
    assert 0 < int(app.page.lines[0].text) < last
    assert len(app.session.entries()) == 1 and not app.notices


@pytest.mark.skipif(sys.platform == "win32", reason="there, terminating is killing")
def test_a_shutdown_loses_nothing(xml):
    last, status = type_until(xml, 5, subprocess.Popen.terminate)
    assert (read_page(xml).lines[0].text, status) == (str(last), 0)


def run_kills(count, before=""):
    program = f"import kills\n{before}\nkills.main()"
    options = {"cwd": ROOT / "benchmarks", "capture_output": True, "text": True, "timeout": 600}
    return subprocess.run([sys.executable, "-c", program, str(count)], check=False, **options)


@pytest.mark.skipif(sys.platform != "linux", reason="it forks a process that holds a window")
def test_kills_at_random_moments_damage_nothing_and_lose_nothing_that_was_shown_as_saved():
    done = run_kills(8)
    assert done.returncode == 0 and done.stdout.startswith("8 kills"), done.stdout + done.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="it forks a process that holds a window")
def test_those_kills_would_notice_a_save_that_never_reached_the_disk():
    done = run_kills(30, "from rastrum.collection import PageFile; PageFile.save = lambda *_, **__: None")
    assert done.returncode == 1 and "lost:" in done.stdout, done.stdout + done.stderr
