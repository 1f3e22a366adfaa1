"""Small scans, and a line method from another package that crashes or stalls on request."""

import os
import subprocess
import sys
import time

from PIL import Image

# A scan's width tells the method what to do.
PLAIN, CRASHING, STALLING, FAULTY = 200, 201, 202, 203

PLUGIN = f'''
import os, time
from dataclasses import dataclass
from pathlib import Path

from rastrum.methods import FoundLines, parameter, register
from rastrum.page import Line

HERE = Path(__file__).parent


@dataclass(frozen=True)
class Parameters:
    row: int = parameter(40, "Where the line lies", low=20, high=60)


@register("lines", "puppet", Parameters)
def puppet(view, parameters):
    """Finds one line, unless the page's width says otherwise."""
    if view.width == {CRASHING}:
        os.kill(os.getpid(), 9)
    if view.width == {FAULTY}:
        raise ZeroDivisionError("a fault in the method")
    if view.width == {STALLING} and not (HERE / "go").exists():
        (HERE / f"stalled-{{os.getpid()}}").touch()
        for _ in range(3000):
            if not (HERE / "go").exists():
                time.sleep(0.1)
    y = parameters.row
    outline = ((10, y - 15), (150, y - 15), (150, y + 5), (10, y + 5))
    return FoundLines((Line(baseline=((10, y), (150, y)), outline=outline),))
'''


def make_scan(path, width=PLAIN, shade=255):
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.new("L", (width, 100), shade).save(path)
    return path


def names(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def wait_for(condition, seconds=300):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return result


class Puppet:
    """Installs the method for the processes that it starts, and ends them when its `with` block is left."""

    def __init__(self, folder):
        self._folder, self._processes = folder, []
        (folder / "puppet-1.dist-info").mkdir(parents=True)
        (folder / "without").mkdir()
        (folder / "without/rastrum.py").write_text("raise ModuleNotFoundError('rastrum')")
        (folder / "puppet.py").write_text(PLUGIN)
        (folder / "puppet-1.dist-info/METADATA").write_text("Metadata-Version: 2.1\nName: puppet\nVersion: 1\n")
        (folder / "puppet-1.dist-info/entry_points.txt").write_text("[rastrum.methods]\npuppet = puppet\n")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.release()
        for process in self._processes:
            process.kill()
            process.wait()

    def start(self, module, *arguments, without_rastrum=False, **options):
        path = [self._folder / "without"] * without_rastrum + [self._folder, os.environ.get("PYTHONPATH")]
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, filter(None, path)))}
        command = [sys.executable, "-m", module, *map(str, arguments)]
        self._processes.append(subprocess.Popen(command, env=environment, encoding="utf-8", **options))
        return self._processes[-1]

    def segment(self, scans, output, *more, **options):
        arguments = ("segment", scans, "-o", output, "--lines", "puppet", *more)
        return self.start("rastrum", *arguments, stderr=subprocess.PIPE, **options)

    def stalled_worker(self):
        return int(wait_for(lambda: next(self._folder.glob("stalled-*"), None)).name.removeprefix("stalled-"))

    def release(self):
        (self._folder / "go").touch()


def finish(process):
    """Return a command's exit status and what it said, which is never a traceback."""
    _, said = process.communicate(timeout=600)
    assert "Traceback" not in said
    return process.returncode, said
