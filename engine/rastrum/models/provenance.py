"""What a card records of its training, so that it can be repeated and its pages are never taken for a test.

Pages are known by digests of their scans. A model that is handed on gives away no name and no folder.
"""

import functools
import hashlib
import os
import re
import shlex
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath

from rastrum.errors import FileError
from rastrum.formats.images import Scan
from rastrum.models.files import ModelCard, read_card
from rastrum.version import __version__

FORMAT_VERSION = 1
KEY = "training"  # in a card's config
DIGEST_LENGTH = 16


@dataclass(frozen=True)
class Provenance:
    pages: frozenset[str] = frozenset()  # digests of the pages that it learned from, or was chosen on
    inherited: frozenset[str] = frozenset()  # those of the models that it started from
    seed: int | None = None
    steps: int | None = None
    version: str = ""  # of Rastrum
    is_whole: bool = False  # false where it, or a model that it started from, recorded no pages

    def has_seen(self, digest: str) -> bool:
        return digest in self.pages or digest in self.inherited


def page_digest(scan: Scan) -> str:
    """Return a digest of a scan's bytes and its page number. A copy under another name has the same."""
    return hashlib.sha256(f"{file_digest(scan.path)}#{scan.index}".encode()).hexdigest()[:DIGEST_LENGTH]


def file_digest(path: Path) -> str:
    try:
        status = path.stat()
        return _file_digest(path, (status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns))
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror or error}") from error


def with_provenance(
    card: ModelCard, pages: Iterable[Scan | str], *, seed: int | None, steps: int | None, base: Path | None = None
) -> ModelCard:
    """Return the card with its training recorded. `pages` are scans or their digests; `base` is the model tuned."""
    earlier = provenance_of(read_card(base)) if base else Provenance(is_whole=True)
    own = {page if isinstance(page, str) else page_digest(page) for page in pages}
    record = {
        "format_version": FORMAT_VERSION,
        "pages": sorted(own),
        "inherited": sorted((earlier.pages | earlier.inherited) - own),
        "is_whole": earlier.is_whole,
        "seed": seed,
        "steps": steps,
        "version": __version__,
    }
    return replace(card, config={**card.config, KEY: record})


def provenance_of(card: ModelCard) -> Provenance:
    """Return what the card records. An older card, or a damaged record, gives an empty one that is not whole."""
    record = card.config.get(KEY)
    if not isinstance(record, dict) or record.get("format_version") != FORMAT_VERSION:
        return Provenance()
    pages, inherited = record.get("pages"), record.get("inherited")
    if not isinstance(pages, list) or not isinstance(inherited, list):
        return Provenance()
    seed, steps = (value if isinstance(value := record.get(name), int) else None for name in ("seed", "steps"))
    return Provenance(
        frozenset(map(str, pages)),
        frozenset(map(str, inherited)),
        seed,
        steps,
        str(record.get("version", "")),
        record.get("is_whole") is True,
    )


def public_command(arguments: Sequence[str]) -> str:
    """Return a call for a card: each folder as DIR, each file by its name alone, and no credit, which the card has."""
    words = ["rastrum"]
    for place, argument in enumerate(arguments):
        flag, value = match.groups() if (match := re.fullmatch(r"(--[\w-]+=|-o)(.+)", argument)) else ("", argument)
        is_credit = flag == "--credit=" or (place > 0 and arguments[place - 1] == "--credit")
        is_verb = place < 2 and value.isalpha()  # as in "train lines", even beside a folder of that name
        words.append(flag + ("..." if is_credit else value if is_verb else _without_folders(value)))
    return shlex.join(words).encode(errors="replace").decode()


def _without_folders(word: str) -> str:
    if os.path.isdir(word):  # noqa: PTH112 - never raises
        return "DIR"
    return (PureWindowsPath(word).name or "DIR") if "/" in word or "\\" in word else word


@functools.lru_cache(4096)
def _file_digest(path: Path, _version: tuple[int, ...]) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:DIGEST_LENGTH]
