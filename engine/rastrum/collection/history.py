"""Earlier versions of a page: gzipped copies of its XML file, named by number, time and occasion."""

import contextlib
import gzip
import re
import zlib
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically
from rastrum.formats.markup.parsing import MAX_XML_BYTES

FIRST = "As first found"
HANDED_ON = "Before another editor"
RECENT_KEPT = 30  # beyond these, the last version of each day and of each editor stays, and the first of all

_NAME = re.compile(r"v1-(\d+)-(\d{8}T\d{6}Z)-(.*)\.xml\.gz")
_TIME = "%Y%m%dT%H%M%SZ"


@dataclass(frozen=True)
class Version:
    time: datetime  # when the file was saved so, in local time
    label: str
    number: int
    path: Path

    def content(self) -> bytes:
        try:
            with gzip.open(self.path) as file:
                return file.read(MAX_XML_BYTES)
        except (OSError, EOFError, zlib.error) as error:
            raise FileError(self.path, f"cannot be read: {getattr(error, 'strerror', None) or error}") from error


@dataclass(frozen=True)
class History:
    folder: Path

    def versions(self) -> list[Version]:
        """Return the versions, the newest first."""
        versions = []
        for path in self.folder.glob("*.xml.gz"):
            with contextlib.suppress(ValueError):
                if name := _NAME.fullmatch(path.name):
                    time = datetime.strptime(name[2], _TIME).replace(tzinfo=UTC).astimezone()
                    versions.append(Version(time, name[3].replace("_", " "), int(name[1]), path))
        return sorted(versions, key=lambda version: -version.number)

    def keep(self, content: bytes, saved_at: float, label: str) -> None:
        """Add a version, unless it is the newest one over again."""
        versions = self.versions()
        with contextlib.suppress(FileError):
            if versions and versions[0].content() == content:
                return
        number, label = (versions[0].number + 1, label) if versions else (1, FIRST)
        time = datetime.fromtimestamp(max(0.0, saved_at), UTC).strftime(_TIME)
        name = f"v1-{number:05}-{time}-{re.sub(r'[^A-Za-z0-9]+', '_', label)[:60]}.xml.gz"
        write_atomically(self.folder / name, gzip.compress(content, 3))
        self._thin(versions)

    def _thin(self, versions: list[Version]) -> None:
        days = set()
        for version in versions[RECENT_KEPT - 1 : -1]:
            if version.time.date() in days and version.label != HANDED_ON:
                with contextlib.suppress(OSError):
                    version.path.unlink()
            days.add(version.time.date())
