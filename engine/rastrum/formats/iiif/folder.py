"""The folder of a fetched manifest: the names of its pages, its credit, and the record that lets a fetch go on."""

import hashlib
import itertools
import os
import re
import unicodedata
from collections import Counter
from pathlib import Path

from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically
from rastrum.formats.iiif.manifest import Manifest
from rastrum.formats.listing import same_name_key
from rastrum.formats.signatures import SUFFIXES
from rastrum.formats.stored_json import read_json, write_json

MAX_LABEL_BYTES = 80
CREDIT = "CREDIT.txt"

_RECORD = ".rastrum/iiif.json"
_MANIFEST = ".rastrum/manifest.json"
_SETTINGS = ".rastrum/settings.json"
_STEM = re.compile(r"\d+( [^/\\:\0]*)?")  # as `prepare_folder` makes them: no way out of the folder


def folder_name(manifest: Manifest, size: int | None) -> str:
    """Return a name that is this manifest's alone. Another size gets another, as results are in a scan's pixels."""
    title = re.sub(r"[\s.,()\[\]_-]+", "-", safe_name(manifest.label)).strip("-") or "manifest"
    return f"{title}-{_identity(manifest)[:8]}" + (f"-{size}px" if size else "")


def safe_name(label: str) -> str:
    """Return a label as part of a file's name on any system: it cannot hold a separator or lead upwards."""
    kept = (
        each if unicodedata.category(each)[0] in "LMN" or each in ".,()[]-" else " "
        for each in unicodedata.normalize("NFC", label[: 10 * MAX_LABEL_BYTES])
    )
    name = " ".join(re.sub(r"\.\.+", " ", "".join(kept)).split())
    return name.encode()[:MAX_LABEL_BYTES].decode(errors="ignore").strip(". ")


def prepare_folder(folder: Path, manifest: Manifest, data: bytes, address: str, size: int | None) -> list[list[str]]:
    """Store all but the scans. Return the names, without suffix, for each canvas's images.

    An image keeps its name from the first fetch on, so that its results stay with it if the manifest changes.
    """
    record: dict[str, object] = {"manifest": _identity(manifest), "size": size}
    names = _known_names(folder, record)
    taken = {same_name_key(name) for name in (*names.values(), *(Path(each).stem for each in _file_names(folder)))}
    digits, uses = max(4, len(str(len(manifest.canvases)))), Counter[str]()
    stems: list[list[str]] = []
    for number, canvas in enumerate(manifest.canvases, 1):
        stems.append([])
        for image in canvas.images:
            # A query often holds a token that changes each day.
            place = f"{canvas.id} {image.service.address if image.service else image.address.partition('?')[0]}"
            uses[place] += 1
            key = _digest(f"{place} {uses[place]}")
            if key not in names:
                stem = f"{number:0{digits}} {safe_name(canvas.label)}".strip()
                others = (f"{stem} ({copy})" for copy in itertools.count(max(2, len(stems[-1]) + 1)))
                names[key] = next(each for each in itertools.chain([stem], others) if same_name_key(each) not in taken)
                taken.add(same_name_key(names[key]))
            stems[-1].append(names[key])
    write_json(folder / _RECORD, record | {"names": names})
    write_atomically(folder / _MANIFEST, data)
    if not os.path.lexists(folder / CREDIT):
        write_atomically(folder / CREDIT, credit_text(manifest, address).encode(errors="replace"))
    if manifest.right_to_left and not os.path.lexists(folder / _SETTINGS):
        write_json(folder / _SETTINGS, {"right_to_left": True})
    return stems


def downloaded(folder: Path) -> dict[str, Path]:
    """Return the scans that are there, by the `same_name_key` of their names without suffix."""
    paths = (folder / name for name in sorted(_file_names(folder)))
    return {same_name_key(path.stem): path for path in reversed([*paths]) if path.suffix in SUFFIXES}


def credit_text(manifest: Manifest, address: str) -> str:
    facts = [("Title", manifest.label), ("Manifest", address or manifest.id), *manifest.credit]
    return "".join(f"{name}: {value}\n" if name else f"{value}\n" for name, value in facts if value)


def _known_names(folder: Path, wanted: dict[str, object]) -> dict[str, str]:
    if not (record := read_json(folder / _RECORD)):
        return {}
    is_whole = isinstance(record.get("names"), dict) and wanted.keys() <= record.keys()
    if not is_whole or not all(isinstance(name, str) and _STEM.fullmatch(name) for name in record["names"].values()):
        raise FileError(folder / _RECORD, "is damaged")
    if record["manifest"] != wanted["manifest"]:
        raise FileError(folder, "holds the pages of another manifest; choose another folder")
    if record["size"] != wanted["size"]:
        size = f"{record['size']} pixels" if record["size"] else "full size"
        raise FileError(folder, f"holds these pages at {size}; choose that size or another folder")
    return record["names"]


def _file_names(folder: Path) -> list[str]:
    try:
        return [path.name for path in folder.iterdir()]
    except OSError:  # saving there names the cause
        return []


def _identity(manifest: Manifest) -> str:
    """The same whether the manifest came by address or as a file."""
    return _digest(manifest.id or f"{manifest.label} {manifest.canvases[0]}")


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
