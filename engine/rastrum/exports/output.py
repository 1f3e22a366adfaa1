"""The output folder of an export. Files that span all pages appear only once they are whole."""

import contextlib
import os
import secrets
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from rastrum.collection import Collection
from rastrum.errors import FileError
from rastrum.exports.bundle import BundleWriter
from rastrum.exports.choices import ExportChoices
from rastrum.exports.coco import CocoWriter
from rastrum.exports.crops import TEXT_SUFFIX
from rastrum.exports.elements import COLUMNS
from rastrum.exports.making import CROPS, PageExport
from rastrum.formats import spreadsheet
from rastrum.formats.listing import same_name_key


class Output(contextlib.ExitStack):
    """Use it in a `with` block. Without `finish` it leaves no half-written table, JSON file or zip."""

    def __init__(self, folder: Path, choices: ExportChoices, collection: Collection) -> None:
        super().__init__()
        self._folder, self._choices = folder, choices
        self._scans = {_identity(entry.image) for entry in collection.entries}
        self._drafts: dict[Path, IO[bytes]] = {}
        self._table: IO[bytes] | None = None
        self._transcribed: IO[bytes] | None = None
        self._coco: CocoWriter | None = None
        self._bundle: BundleWriter | None = None

    def begin(self) -> None:
        kinds = self._choices.kinds
        self._folder.mkdir(parents=True, exist_ok=True)
        if "csv" in kinds:
            self._table = self._open(self._choices.place_of("csv"))
            self._table.write(spreadsheet.START + spreadsheet.csv_bytes([COLUMNS]))
        if "lines" in kinds:
            self._transcribed = self._open("lines/transcribed.txt")
        if "coco" in kinds:
            self._coco = CocoWriter(self._open("coco/annotations.json"))
        if "zip" in kinds:
            self._bundle = BundleWriter(self._open(self._choices.place_of("zip")), self._choices.format)
            self.callback(self._bundle.close)

    def add(self, stem: str, made: PageExport) -> None:
        for kind in set(self._choices.kinds).intersection(CROPS):
            self._clear(self._folder / kind / stem)
        for name, data in made.files.items():
            self._write(self._folder / name, data)
            if self._transcribed and name.startswith("lines/") and name.endswith(TEXT_SUFFIX):
                self._transcribed.write(f"{name.removeprefix('lines/').removesuffix(TEXT_SUFFIX)}.png\n".encode())
        if self._table:
            self._table.write(made.rows)
        if self._coco and "coco" in made.counts:
            self._coco.add(made.image_name, made.size, made.annotations)
        if self._bundle:
            self._bundle.add(stem, made.image_name, made.image, made.xml)

    def finish(self) -> None:
        for writer in (self._coco, self._bundle):
            if writer:
                writer.finish()
        for path, draft in self._drafts.items():
            _put_in_place(draft, path)

    def _open(self, name: str) -> IO[bytes]:
        path = self._folder / name
        self._drafts[path] = self.enter_context(_draft_for(path))
        return self._drafts[path]

    def _write(self, path: Path, data: bytes) -> None:
        if os.path.lexists(path) and _identity(path) in self._scans:
            raise FileError(path, "is one of the scans, and is not replaced; export to another folder")
        with _draft_for(path) as draft:
            draft.write(data)
            _put_in_place(draft, path)

    def _clear(self, folder: Path) -> None:
        """Remove a page's pictures from an earlier export: its lines may be fewer now, or have lost their text."""
        for suffix in (".png", TEXT_SUFFIX):
            for path in folder.glob(f"{folder.name}_l[0-9][0-9][0-9][0-9]*{suffix}"):
                if _identity(path) not in self._scans:
                    path.unlink()


@contextlib.contextmanager
def _draft_for(path: Path) -> Iterator[IO[bytes]]:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{secrets.token_hex(6)}.rastrum-draft")
    try:
        with draft.open("xb") as file:
            yield file
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _put_in_place(draft: IO[bytes], path: Path) -> None:
    draft.close()
    Path(draft.name).replace(path)


def _identity(path: Path) -> str:
    return same_name_key(os.path.realpath(path))
