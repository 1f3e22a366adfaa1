"""The notices of the libraries that Rastrum is built on, read from what is really installed."""

import csv
import json
import re
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

from rastrum_resources import resource_path

APP_NOTICES = resource_path("notices", "app.json")  # made when the app is built, as it has no installed packages

_NOTICE_FILE = re.compile(r"[Ll]icen[cs]e|LICEN[CS]E|COPYING|Notice|NOTICE")
_NOT_TEXT = (".py", ".pyc", ".pyi", ".json", ".so", ".pyd", ".h")
_LONGEST_LICENCE_NAME = 80  # some packages put the whole text in that field


@dataclass(frozen=True)
class ThirdPartyNotice:
    title: str
    text: str


def third_party_notices() -> list[ThirdPartyNotice]:
    """Return the overview, the licence texts that Qt and the icons come without, and each library's own notices."""
    if APP_NOTICES.exists():
        return [ThirdPartyNotice(**each) for each in json.loads(APP_NOTICES.read_bytes())]
    shipped = {"Overview": "README"} | {name: name for name in ("LGPL-3.0", "GPL-3.0", "Apache-2.0")}
    texts = {title: resource_path("notices", f"{name}.txt").read_text("utf-8") for title, name in shipped.items()}
    return [*(ThirdPartyNotice(*each) for each in texts.items()), *map(notice_of, needed_libraries())]


def needed_libraries() -> list[metadata.Distribution]:
    """Return the installed packages that Rastrum needs, and those that they need, by name."""
    found: dict[str, metadata.Distribution] = {}
    waiting = ["rastrum"]
    while waiting:
        name = re.sub(r"[-_.]+", "-", waiting.pop()).lower()
        try:
            library = None if name in found else metadata.distribution(name)
        except metadata.PackageNotFoundError:  # it is for another system
            continue
        if library:
            found[name] = library
            needs = (need for need in library.requires or () if not re.search(r"\bextra\s*==", need))
            waiting += [re.split(r"[^\w.-]", need)[0] for need in needs]
    return [found[name] for name in sorted(found) if name != "rastrum"]


def notice_of(library: metadata.Distribution) -> ThirdPartyNotice:
    facts = library.metadata
    named = [*facts.get_all("License-Expression", []), *facts.get_all("License", [])]
    parts = [f"Licence: {name}" for name in named[:1] if len(name) <= _LONGEST_LICENCE_NAME]
    texts = {}
    # `library.files` would make a path of each of torch's 12,000 files.
    for file, *_ in csv.reader(filter(_NOTICE_FILE.search, (library.read_text("RECORD") or "").splitlines())):
        if not file.endswith(_NOT_TEXT):
            try:
                texts[Path(str(library.locate_file(file))).read_text("utf-8", errors="replace").strip()] = file
            except OSError:  # a system's packager may keep it elsewhere
                continue
    parts += [f"== {file} ==\n\n{text}" for text, file in texts.items()]
    return ThirdPartyNotice(f"{library.name} {library.version}", "\n\n".join(parts or named))
