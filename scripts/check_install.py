"""Install Rastrum from its wheel and from a git URL, each into a new environment, and use it away from the checkout.

The new environments borrow this one's libraries, so nothing large is fetched again. They do not see its Rastrum.
"""

import json
import os
import subprocess
import sys
import sysconfig
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
DISPLAY_VARIABLES = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")

PROBE = """
import sys, importlib.metadata, rastrum, rastrum_resources
page = rastrum.segment("demo/01-plain.jpg", level="glyphs")
truth = rastrum.read_page("demo/01-plain.xml")
assert abs(len(page.lines) - len(truth.lines)) <= 2, (len(page.lines), len(truth.lines))
assert any(word.glyphs for word in page.words)
assert not [name for name in sys.modules if name.startswith(("PySide6", "rastrum_gui"))]
importlib.metadata.entry_points(group="rastrum.window")["main"].load()
from rastrum_gui.frame.manual.pages import manual_pages
assert str(manual_pages()[0].path).startswith(sys.prefix) and len(manual_pages()) > 10
for name in ("rastrum", "rastrum_gui", "rastrum_resources"):
    assert sys.modules[name].__file__.startswith(sys.prefix), sys.modules[name].__file__
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch).resolve()
        # By way of the source archive, so that a file which is missing from that shows too.
        run(sys.executable, "-m", "build", "--outdir", folder / "dist", ROOT)
        (wheel,) = (folder / "dist").glob("*.whl")
        check(str(wheel), folder / "wheel")
        if (ROOT / ".git").exists():
            check(f"git+{ROOT.as_uri()}", folder / "git")


def check(source: str, folder: Path) -> None:
    commands = install(source, folder / "venv")
    environment = {name: value for name, value in os.environ.items() if name not in (*DISPLAY_VARIABLES, "PYTHONPATH")}
    environment |= {f"XDG_{name}_HOME": str(folder / name.lower()) for name in ("CONFIG", "DATA", "STATE", "CACHE")}
    away = {"cwd": folder, "env": environment}

    assert run(commands / "rastrum", "--version", **away).startswith("rastrum ")
    assert "net" in json.loads(run(commands / "rastrum", "methods", "--json", **away))["lines"]
    run(commands / "rastrum", "demo", "demo", "--no-window", **away)
    scans, overlays = list(folder.glob("demo/*.jpg")), list(folder.glob("demo-results/*.overlay.jpg"))
    assert len(scans) == len(overlays) > 0, (scans, overlays)
    run(commands / "python", "-c", PROBE, **away)
    if sys.platform == "linux":
        run(commands / "rastrum", "launcher", **away)
    print(f"{source}: works")


def install(source: str, folder: Path) -> Path:
    """Return the new environment's folder of commands."""
    venv.create(folder, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": folder, "platbase": folder})
    commands = Path(paths["scripts"])
    run(sys.executable, "-m", "pip", "--python", commands / "python", "install", "--no-deps", source)
    (Path(paths["purelib"]) / "borrowed.pth").write_text(sysconfig.get_path("purelib"), encoding="utf-8")
    return commands


def run(*command, **options) -> str:
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    if done.returncode:
        sys.exit(f"{' '.join(done.args)} ended with status {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


if __name__ == "__main__":
    main()
