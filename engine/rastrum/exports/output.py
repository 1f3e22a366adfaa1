"""Gathers what the pages give into the files of an export."""

import contextlib
import os
from itertools import count, takewhile
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, Protocol

from rastrum.exports.bundle import BundleWriter
from rastrum.exports.characters import printable
from rastrum.exports.choices import DOCUMENT_SUFFIXES, ExportChoices
from rastrum.exports.coco import CocoWriter
from rastrum.exports.crops import TEXT_SUFFIX
from rastrum.exports.documents.tei import TeiWriter
from rastrum.exports.documents.text import TextWriter
from rastrum.exports.elements import COLUMNS
from rastrum.exports.making import CROPS, NamedPage, PageExport, table_file
from rastrum.exports.staging import Staging
from rastrum.formats import spreadsheet
from rastrum.progress import Progress

if TYPE_CHECKING:
    from rastrum.exports.tables.workbook import WorkbookWriter


class PagesWriter(Protocol):
    def add(self, title: str, page: Any) -> None: ...

    def finish(self) -> None: ...

    def close(self) -> None: ...


class Output(contextlib.ExitStack):
    """Use it in a `with` block. Without `finish` it leaves nothing."""

    def __init__(self, staging: Staging, choices: ExportChoices, title: str, name: str) -> None:
        super().__init__()
        self._staging, self._choices, self._title, self._name = staging, choices, printable(title), name
        self.callback(staging.close)
        self._workbook_name = f"tables/{name}.xlsx"
        self._stems: list[str] = []
        self._files: list[IO[bytes]] = []
        self._documents: dict[str, PagesWriter] = {}
        self._elements: IO[bytes] | None = None
        self._transcribed: IO[bytes] | None = None
        self._coco: CocoWriter | None = None
        self._bundle: BundleWriter | None = None
        self._workbook: WorkbookWriter | None = None

    def begin(self) -> None:
        kinds = self._choices.kinds
        self._staging.folder.mkdir(parents=True, exist_ok=True)
        for kind in () if self._choices.per_page else DOCUMENT_SUFFIXES.keys() & kinds:
            self._documents[kind] = self._writer(kind, self._open(self._place_of(kind)), self._title)
            self.callback(self._documents[kind].close)
        if "csv" in kinds:
            self._elements = self._open(self._place_of("csv"))
            self._elements.write(spreadsheet.START + spreadsheet.csv_bytes([COLUMNS]))
        if "lines" in kinds:
            self._transcribed = self._open("lines/transcribed.txt")
        if "coco" in kinds:
            self._coco = CocoWriter(self._open("coco/annotations.json"))
        if "zip" in kinds:
            self._bundle = BundleWriter(self._open(self._place_of("zip")), self._choices.format)
            self.callback(self._bundle.close)

    def add(self, page: NamedPage, made: PageExport) -> None:
        self._stems.append(page.stem)
        title = printable(page.entry.title)
        for name, data in made.files.items():
            self._staging.write(name, data)
            if self._transcribed and name.startswith("lines/") and name.endswith(TEXT_SUFFIX):
                self._transcribed.write(f"{name.removeprefix('lines/').removesuffix(TEXT_SUFFIX)}.png\n".encode())
        for kind, part in made.parts.items():
            if self._choices.per_page:
                self._write_alone(kind, page.stem, title, part)
            else:
                self._documents[kind].add(title, part)
        for table in made.tables:
            self._the_workbook().add(table)
        if self._elements:
            self._elements.write(made.rows)
        if self._coco and "coco" in made.counts:
            self._coco.add(made.image_name, made.size, made.annotations)
        if self._bundle:
            self._bundle.add(page.stem, made.image_name, made.image, made.xml)

    def finish(self, progress: Progress) -> list[str]:
        """Put all in place, and return what a format could not hold."""
        for writer in (*self._documents.values(), self._workbook, self._coco, self._bundle):
            if writer:
                writer.finish()
                progress.check()
        for file in self._files:
            file.flush()
            os.fsync(file.fileno())
            file.close()
        for stem in self._stems:
            for path in self._earlier_files(stem):
                self._staging.remove_earlier(path)
        if "tables" in self._choices.kinds:
            self._staging.remove_earlier(self._staging.folder / self._workbook_name)
        self._staging.put_in_place()
        return self._workbook.warnings if self._workbook else []

    def _place_of(self, kind: str) -> str:
        return self._choices.place_of(kind, self._name)

    def _open(self, name: str) -> IO[bytes]:
        self._files.append(self.enter_context(self._staging.open(name)))
        return self._files[-1]

    def _writer(self, kind: str, file: IO[bytes], title: str) -> PagesWriter:
        if kind == "pdf":
            from rastrum.exports.pdf.writer import PdfWriter

            return PdfWriter(file, title)
        if kind == "docx":
            from rastrum.exports.documents.docx import DocxWriter

            return DocxWriter(file, title)
        return TeiWriter(file, title) if kind == "tei" else TextWriter(file, names_pages=not self._choices.per_page)

    def _write_alone(self, kind: str, stem: str, title: str, part: object) -> None:
        with (
            self._staging.open(f"{kind}/{stem}{DOCUMENT_SUFFIXES[kind]}") as file,
            contextlib.closing(self._writer(kind, file, title)) as writer,
        ):
            writer.add(title, part)
            writer.finish()

    def _the_workbook(self) -> "WorkbookWriter":
        if not self._workbook:
            from rastrum.exports.tables.workbook import WorkbookWriter

            self._workbook = WorkbookWriter(self._open(self._workbook_name), self._choices.cell_pictures)
            self.callback(self._workbook.close)
        return self._workbook

    def _earlier_files(self, stem: str) -> list[Path]:
        """A page's lines and tables may be fewer now than at an earlier export, or have lost their text."""
        folder, kinds = self._staging.folder, self._choices.kinds
        tables = (folder / "tables" / table_file(stem, number) for number in count(1))
        paths = list(takewhile(Path.is_file, tables)) if "tables" in kinds else []
        for kind in CROPS.keys() & kinds:
            for suffix in (".png", TEXT_SUFFIX):
                paths += (folder / kind / stem).glob(f"{stem}_l[0-9][0-9][0-9][0-9]*{suffix}")
        return paths
