"""The app's third-party notices: those of the libraries, and of what else the app holds."""

import json
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from importlib import metadata
from pathlib import Path

from rastrum.notices import APP_NOTICES, ThirdPartyNotice, notice_of, third_party_notices

TEXT_NAME = "THIRD-PARTY-NOTICES.txt"


def write_notices(folder: Path, sources: Iterable[str]) -> list[tuple[str, str, str]]:
    """Write them for About and as plain text. `sources` are the files that go into the app. Return its new entries."""
    notices = [*third_party_notices(), _of_python(), notice_of(metadata.distribution("pyinstaller"))]
    notices += _of_debian_packages(sources)
    (folder / APP_NOTICES.name).write_text(json.dumps([asdict(each) for each in notices]), encoding="utf-8")
    text = "\n\n\n".join(f"{'#' * 79}\n{each.title}\n{'#' * 79}\n\n{each.text}" for each in notices)
    (folder / TEXT_NAME).write_text(text, encoding="utf-8")
    return [(f"rastrum_resources/notices/{APP_NOTICES.name}", str(folder / APP_NOTICES.name), "DATA")]


def _of_python() -> ThirdPartyNotice:
    places = (Path(folder, "LICENSE.txt") for folder in (sysconfig.get_path("stdlib"), sys.base_prefix))
    return ThirdPartyNotice(f"Python {sys.version.split()[0]}", next(filter(Path.exists, places)).read_text("utf-8"))


def _of_debian_packages(sources: Iterable[str]) -> Iterator[ThirdPartyNotice]:
    """System libraries and fonts come from the building computer."""
    if not shutil.which("dpkg-query"):
        return
    system = {Path(source) for source in sources if source.startswith(("/lib", "/usr/lib", "/usr/share"))}
    # Debian lists a file under /lib or /usr/lib, whichever it had first.
    patterns = ["*" + str(path.resolve()).removeprefix("/usr") for path in system]
    found = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True, check=False).stdout
    for package in sorted({line.partition(":")[0] for line in found.splitlines()}):
        if (path := Path("/usr/share/doc", package, "copyright")).exists():
            yield ThirdPartyNotice(package, path.read_text("utf-8", errors="replace"))
