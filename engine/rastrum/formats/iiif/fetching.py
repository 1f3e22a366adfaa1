"""Fetching a manifest's pages into a folder."""

import contextlib
import os
import re
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically
from rastrum.formats.file_system import cause_of, draft_in, move_over
from rastrum.formats.iiif.folder import credit_text, downloaded, folder_name, prepare_folder
from rastrum.formats.iiif.image_api import image_addresses
from rastrum.formats.iiif.manifest import MAX_MANIFEST_BYTES, CanvasImage, Manifest, parse_manifest
from rastrum.formats.iiif.selection import PageSelection
from rastrum.formats.iiif.web import (
    LONGEST_WAIT,
    AddressError,
    DownloadRefused,
    ServerUnavailable,
    WebClient,
    is_address,
    without_password,
)
from rastrum.formats.images import open_scan
from rastrum.formats.listing import OnError, same_name_key
from rastrum.formats.readers import Size, Unreadable
from rastrum.formats.signatures import HEAD_BYTES, kind_of
from rastrum.progress import SILENT, Progress

MAX_IMAGE_BYTES = 500_000_000
MAX_DESCRIPTION_BYTES = 1_000_000
FAILURES_IN_A_ROW = 3  # pages for which the server was unavailable, after which it is left in peace

_SUFFIXES = {"JPEG": ".jpg", "TIFF": ".tif", "JPEG2000": ".jp2"}
_ACCEPT_JSON = "application/ld+json, application/json;q=0.9, */*;q=0.1"
_JSON_START = re.compile(rb"(\xef\xbb\xbf)?\s*{")
_ALL_PAGES = PageSelection()


@dataclass
class FetchedManifest:
    folder: Path
    label: str
    credit: str
    right_to_left: bool
    scans: list[Path] = field(default_factory=list)  # the wanted pages that are there now, in order
    downloaded: int = 0  # how many of them are new
    failed: list[FileError] = field(default_factory=list)


def is_manifest(source: str | PathLike[str]) -> bool:
    """Return whether an input is meant as a manifest: any address, or a file of JSON. Nothing is downloaded."""
    if is_address(source):
        return True
    if not os.path.isfile(source):  # noqa: PTH113 - never raises
        return False
    with contextlib.suppress(OSError), Path(source).open("rb") as file:
        head = file.read(HEAD_BYTES)
        return bool(_JSON_START.match(head)) or (Path(source).suffix.lower() == ".json" and not kind_of(head))
    return False


def fetch_manifest(
    source: str | PathLike[str],
    parent: str | PathLike[str],
    selection: PageSelection = _ALL_PAGES,
    progress: Progress = SILENT,
    on_error: OnError = lambda error: None,
) -> FetchedManifest:
    """Download the pages of a manifest, given by address or file, into a folder of its own under `parent`.

    Pages that are there already are not asked for, so calling it again goes on after a failure or `Cancelled`.
    A manifest that cannot be read raises `FileError`. A page that fails is listed, and the others go on.
    """
    with WebClient() as web:
        progress(0, "Reading the manifest")
        manifest, data = _read_manifest(source, web, progress)
        numbers = [number for number in range(1, len(manifest.canvases) + 1) if selection.has(number)]
        if not numbers:
            raise _error(source, f"has none of these pages: its last is {len(manifest.canvases)}")
        folder = Path(parent, folder_name(manifest, selection.size))
        address = without_password(str(source)) if is_address(source) else ""
        stems = prepare_folder(folder, manifest, data, address, selection.size)
        fetched = FetchedManifest(folder, manifest.label, credit_text(manifest, address), manifest.right_to_left)
        _PageDownloads(source, web, fetched, selection.size, on_error).run(manifest, numbers, stems, progress)
    return fetched


@dataclass
class _PageDownloads:
    source: str | PathLike[str]
    web: WebClient
    fetched: FetchedManifest
    side: int | None
    on_error: OnError
    failures_in_a_row: int = 0

    def run(self, manifest: Manifest, numbers: list[int], stems: list[list[str]], progress: Progress) -> None:
        present, left_out = downloaded(self.fetched.folder), 0
        for done, number in enumerate(numbers):
            canvas = manifest.canvases[number - 1]
            page = f"page {number} ({canvas.label[:60]})" if canvas.label else f"page {number}"
            if not canvas.images:
                self._fail(f"{page}: has no image")
            for image, stem in zip(canvas.images, stems[number - 1], strict=True):
                if scan := present.get(same_name_key(stem)):
                    self.fetched.scans.append(scan)
                elif self.failures_in_a_row >= FAILURES_IN_A_ROW:
                    left_out += 1
                else:
                    step = progress.part(done / len(numbers), (done + 1) / len(numbers))
                    step(0, f"Downloading page {done + 1:,} of {len(numbers):,}")
                    self._fetch(page, image, canvas.size, stem, step)
        if left_out:
            self._fail(f"the server is not available, so {left_out:,} more were not asked for; try again later")
        progress(1, "")

    def _fetch(self, page: str, image: CanvasImage, canvas: Size | None, stem: str, progress: Progress) -> None:
        try:
            self.fetched.scans.append(self._download(image, canvas, stem, progress))
            self.fetched.downloaded += 1
            self.failures_in_a_row = 0
        except DownloadRefused as error:
            self._fail(f"{page}: {error}")
        except ServerUnavailable as error:
            self.failures_in_a_row += FAILURES_IN_A_ROW if (error.retry_after or 0) > LONGEST_WAIT else 1
            self._fail(f"{page}: {error}")

    def _download(self, image: CanvasImage, canvas: Size | None, stem: str, progress: Progress) -> Path:
        def describe(address: str) -> bytes:
            with contextlib.suppress(DownloadRefused):
                return self.web.get(address, MAX_DESCRIPTION_BYTES, progress, _ACCEPT_JSON)
            return b""

        refusals: dict[str, DownloadRefused] = {}
        for address in image_addresses(image, canvas, self.side, describe):
            if address not in refusals:
                try:
                    return self._save(self.web.get(address, MAX_IMAGE_BYTES, progress), stem)
                except DownloadRefused as error:
                    refusals[address] = error
        raise next(iter(refusals.values()))

    def _save(self, data: bytes, stem: str) -> Path:
        """A page gets its name only once it is known to be whole."""
        kind = kind_of(data[:HEAD_BYTES])
        if kind is None:
            raise DownloadRefused("the server sent something that is no image")
        path = self.fetched.folder / (stem + _SUFFIXES.get(kind, f".{kind.lower()}"))
        draft = draft_in(path.parent)
        try:
            try:
                write_atomically(draft, data)
            except FileError as error:
                raise FileError(path, error.cause) from error
            try:
                open_scan(draft).grey(10_000)
            except FileError as error:
                raise DownloadRefused(f"the image {error.cause}") from error
            move_over(draft, path)
            return path
        except OSError as error:
            raise FileError(path, f"cannot be saved: {cause_of(error)}") from error
        finally:
            with contextlib.suppress(OSError):
                draft.unlink()

    def _fail(self, cause: str) -> None:
        self.fetched.failed.append(_error(self.source, cause))
        self.on_error(self.fetched.failed[-1])


def read_manifest_file(path: Path) -> tuple[Manifest, bytes]:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_MANIFEST_BYTES + 1)
        return parse_manifest(data), data
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror}") from error
    except Unreadable as error:
        raise FileError(path, str(error)) from error


def _read_manifest(source: str | PathLike[str], web: WebClient, progress: Progress) -> tuple[Manifest, bytes]:
    if not is_address(source):
        return read_manifest_file(Path(source))
    try:
        data = web.get(str(source), MAX_MANIFEST_BYTES, progress, _ACCEPT_JSON)
        return parse_manifest(data), data
    except (DownloadRefused, ServerUnavailable, Unreadable) as error:
        raise _error(source, str(error)) from error


def _error(source: str | PathLike[str], cause: str) -> FileError:
    return AddressError(str(source), cause) if is_address(source) else FileError(source, cause)
