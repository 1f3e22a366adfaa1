"""Small pictures of the scans, cached because decoding a scan takes a hundred times longer."""

import contextlib
from pathlib import Path

import cv2

from rastrum.collection.entry import Entry
from rastrum.collection.summaries import stamp_of
from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically

PIXELS = 20_000


def thumbnail_bytes(entry: Entry, cache: Path) -> bytes:
    """Return a JPEG. A cached one begins with the stamp of the scan that it was made from."""
    path, stamp = cache / "thumbnails-1" / entry.key, f"{stamp_of(entry.image)}\n".encode()
    with contextlib.suppress(OSError):
        if (cached := path.read_bytes()).startswith(stamp):
            return cached.removeprefix(stamp)
    picture = cv2.imencode(".jpg", entry.scan().colour(PIXELS)[..., ::-1], [cv2.IMWRITE_JPEG_QUALITY, 80])[1].tobytes()
    with contextlib.suppress(FileError):
        write_atomically(path, stamp + picture)
    return picture
