"""Build the self-contained app for this system, and pack it as dist/Rastrum-VERSION-SYSTEM."""

import platform
import shutil
import subprocess
import sys
import tarfile
from importlib import metadata
from pathlib import Path

from app_notices import TEXT_NAME
from rastrum.version import __version__
from rastrum_resources import resource_path

ROOT = Path(__file__).resolve().parents[1]
WORK, DIST = ROOT / "build/app", ROOT / "dist"
MOST_MEGABYTES = 400
SYSTEM = {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform)
NAME = f"Rastrum-{__version__}-{SYSTEM}-{platform.machine().lower()}"
DOWNLOAD = DIST / (NAME + (".tar.xz" if SYSTEM == "linux" else ".zip"))


def draw_icon() -> None:
    from PySide6.QtGui import QImage, QPainter
    from PySide6.QtSvg import QSvgRenderer

    image = QImage(512, 512, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(resource_path("icons", "rastrum.svg"))).render(painter)
    image.save(str(WORK / "rastrum.png"))


def without_owner(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid, member.gid, member.uname, member.gname = 0, 0, "", ""
    return member


def pack() -> None:
    folder = WORK / "dist/Rastrum"
    if SYSTEM == "macos":  # only ditto keeps a bundle's links and signature
        shutil.rmtree(folder)
        folder.mkdir()
        folder.with_suffix(".app").rename(folder / "Rastrum.app")
    shutil.copy(WORK / TEXT_NAME, folder)
    shutil.copytree(ROOT / "docs", folder / "docs")
    DOWNLOAD.unlink(missing_ok=True)
    if SYSTEM == "macos":
        subprocess.run(["ditto", "-c", "-k", "--keepParent", folder, DOWNLOAD], check=True)
    elif SYSTEM == "windows":
        shutil.make_archive(str(DIST / NAME), "zip", folder.parent, folder.name)
    else:
        with tarfile.open(DOWNLOAD, "w:xz", preset=3) as archive:
            archive.add(folder, folder.name, filter=without_owner)


def main() -> None:
    if any(each.name.startswith("nvidia") for each in metadata.distributions()):
        sys.exit("This environment has a torch for CUDA. Build in a new one, after scripts/install_torch.py.")
    for folder in (WORK, DIST):
        folder.mkdir(parents=True, exist_ok=True)
    draw_icon()
    places = ("--workpath", WORK, "--distpath", WORK / "dist")
    recipe = ROOT / "app/rastrum.spec"
    subprocess.run(
        [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *places, recipe], check=True
    )
    pack()
    megabytes = DOWNLOAD.stat().st_size / 1e6
    print(f"{DOWNLOAD}: {megabytes:.0f} MB")
    if megabytes > MOST_MEGABYTES:
        sys.exit(f"That is more than {MOST_MEGABYTES} MB.")


if __name__ == "__main__":
    main()
