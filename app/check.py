"""Use the packed app as on a computer without Python: with an emptied environment, and away from the checkout.

It needs Linux, a display and xdotool: `make app-check`. Every file that the app's processes map is noted, and none may
belong to a Python installation. Names of steps as arguments run only those.
"""

import contextlib
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import psutil
import tifffile
from PIL import Image

from build import DOWNLOAD, ROOT
from rastrum import read_page
from rastrum.batch.machine import default_jobs
from rastrum.exports.choices import KINDS
from rastrum.models import read_card

PATIENCE = 900  # seconds
PYTHON_PLACES = (sys.prefix, sysconfig.get_path("stdlib"), str(ROOT))


class App:
    def __init__(self, folder: Path) -> None:
        subprocess.run(["tar", "-xf", DOWNLOAD, "-C", folder], check=True)
        self.programs, self.home = folder / "Rastrum", folder / "Zoë's home"
        self.home.mkdir()
        self.most_workers = 0
        self._environment = {"HOME": str(self.home), "PATH": "/nowhere"}
        self._environment |= {name: os.environ[name] for name in ("DISPLAY", "XAUTHORITY") if name in os.environ}

    def start(self, program: str, *arguments: object) -> psutil.Popen:
        command = [self.programs / program, *map(str, arguments)]
        return psutil.Popen(command, cwd=self.home, env=self._environment)

    def run(self, *arguments: object) -> None:
        process = self.start("rastrum", *arguments)
        self.wait(process, lambda: process.poll() is not None)
        assert process.returncode == 0, f"{arguments} ended with status {process.returncode}"

    def wait(self, process: psutil.Popen, condition: Callable[[], object]) -> None:
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < deadline, "it never happened"
            with contextlib.suppress(psutil.Error, OSError):
                self.most_workers = max(self.most_workers, len(process.children()))
                for each in (process, *process.children()):
                    lines = Path(f"/proc/{each.pid}/maps").read_text().splitlines()
                    mapped = {line.split(maxsplit=5)[-1] for line in lines}
                    foreign = [path for path in mapped if path.startswith(PYTHON_PLACES) or "libpython" in path]
                    assert all(path.startswith(str(self.programs)) for path in foreign), foreign
            time.sleep(0.5)

    def log(self) -> str:
        return "".join(path.read_text(encoding="utf-8") for path in self.home.rglob("rastrum.log"))

    def scans(self, name: str, pattern: str) -> Path:
        (folder := self.home / name).mkdir()
        for path in (ROOT / "sample_docs").glob(pattern):
            shutil.copy(path, folder)
        return folder


def assert_has_the_first_samples_lines(result: Path) -> None:
    assert abs(len(read_page(result).lines) - len(read_page(ROOT / "sample_docs/01-plain.xml").lines)) <= 2


def xdotool(*arguments: str) -> str:
    return subprocess.run(["xdotool", *arguments], capture_output=True, text=True, check=False).stdout.strip()


def window(app: App) -> None:
    """It opens a page, finds and saves its lines at a key, and shows each workspace."""
    folder = app.scans("letters", "01-*.jpg")
    process = app.start("rastrum-window", folder)
    search = ("search", "--onlyvisible", "--name", "01-plain")

    def is_saved() -> bool:
        assert process.poll() is None, "the window ended"
        xdotool("key", "F5", "sleep", "5")  # the key does nothing until the page is shown
        return (folder / "01-plain.xml").exists()

    try:
        app.wait(process, lambda: process.poll() is not None or xdotool(*search))
        xdotool(*search, "windowfocus", "--sync")
        app.wait(process, is_saved)
        assert_has_the_first_samples_lines(folder / "01-plain.xml")
        for keys in ("ctrl+2", "ctrl+3", "ctrl+1", "ctrl+q"):
            xdotool("key", keys)
        app.wait(process, lambda: process.poll() is not None)
        assert process.returncode == 0
    finally:
        with contextlib.suppress(psutil.NoSuchProcess):
            process.kill()


def segmenting(app: App) -> None:
    """It segments its own samples on all cores."""
    app.most_workers = 0
    app.run("demo", "demo", "--no-window")
    assert_has_the_first_samples_lines(app.home / "demo-results/01-plain.xml")
    assert app.most_workers == min(default_jobs(), len(list(app.home.glob("demo/*.jpg")))), app.most_workers


def formats(app: App) -> None:
    """It reads each kind of scan that has a decoder of its own."""
    folder = app.scans("formats", "none")
    piece = Image.open(ROOT / "sample_docs/01-plain.jpg").convert("RGB").crop((60, 100, 460, 300))
    for suffix in ("png", "tif", "jp2", "webp", "avif", "pdf"):
        piece.save(folder / f"{suffix}.{suffix}")
    tifffile.imwrite(folder / "float.tif", np.asarray(piece, "f4") / 255, photometric="rgb", compression="lzw")
    shutil.copy(ROOT / "tests/scans/data/ramps.heic", folder)
    app.run("binarize", folder, "-o", "ink", "--jobs", 1)
    assert len(list(app.home.glob("ink/*.png"))) == len(list(folder.iterdir()))


def teaching(app: App) -> None:
    """It learns a collection, and segments with what it learned."""
    folder = app.scans("taught", "0[12]-*")
    for stage in ("lines", "text", "cuts"):
        model = app.home / f"{stage}.safetensors"
        app.run("train", stage, folder, "-o", model, "--steps", 2)
        assert read_card(model).stage == stage
        assert app.home.parent.name.encode() not in model.read_bytes(), "it names a folder"
    models = [word for path in app.home.glob("*.safetensors") for word in ("--model", path)]
    app.run("segment", folder / "01-plain.jpg", "-o", "tuned", "--level", "glyphs", *models)
    assert_has_the_first_samples_lines(app.home / "tuned/01-plain.xml")


def comparing(app: App) -> None:
    """It compares methods with a figure, and exports in every way."""
    folder = app.scans("truth", "01-*")
    app.run("compare", folder, "--lines", "projection,hough", "-o", "report.html", "--plot", "plot.pdf", "--jobs", 1)
    assert (app.home / "plot.pdf").read_bytes().startswith(b"%PDF")
    app.run("export", folder, "-o", "exported", "--as", ",".join(set(KINDS) - {"tables", "glyphs"}), "--jobs", 1)
    app.run("export", app.scans("register", "06-*"), "-o", "tables", "--as", "tables", "--jobs", 1)
    assert any(app.home.glob("exported/**/*.docx")) and any(app.home.glob("tables/**/*.xlsx"))


STEPS = {step.__name__: step for step in (window, segmenting, formats, teaching, comparing)}


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        app = App(Path(scratch).resolve())
        assert "GNU LESSER GENERAL" in (app.programs / "THIRD-PARTY-NOTICES.txt").read_text(encoding="utf-8")
        for name in sys.argv[1:] or STEPS:
            try:
                STEPS[name](app)
                assert "Traceback" not in app.log()
            except AssertionError:
                print(app.log())
                raise
            print(f"holds: {STEPS[name].__doc__}", flush=True)


if __name__ == "__main__":
    main()
