"""Telling a JPEG file that lacks only its end marker from one that is cut short."""

import hashlib
import io
import os
import re
from pathlib import Path

from rastrum.formats.readers import TRUNCATED, Unreadable, check_size

_END = b"\xff\xd9"
_MARKER = re.compile(rb"\xff([^\x00\x01\xd0-\xd8\xff])")  # those that begin a segment, and the end
_FRAMES = (0xC0, 0xC1, 0xC2, 0xC3, 0xC9, 0xCA, 0xCB)
_PROGRESSIVE_FRAMES = (0xC2, 0xCA)
_SCAN = 0xDA
_NOISE = hashlib.shake_128().digest(256).replace(b"\xff", b"\x7f")
_FILLER = _NOISE + b"".join(bytes([0xFF, restart]) + _NOISE for restart in range(0xD0, 0xD8))


def with_end_marker(path: Path) -> bytes | None:
    """Return the file's content with the marker added, or None if it has one. Raise if pixels are missing too."""
    with path.open("rb") as file:
        file.seek(-2, os.SEEK_END)
        if file.read() == _END:
            return None
    data = path.read_bytes()
    has_end, has_all_scans = _survey_segments(data)
    if has_end:
        return None
    # A copy that broke off may keep its full length in zeros, which would be decoded as a flat pattern.
    data = data[: len(data.rstrip(b"\0")) + 4].removesuffix(b"\xff")
    # libjpeg makes up what is missing. Only if nothing is, it makes no difference what follows.
    if not has_all_scans or _pixel_digest(data + _END) != _pixel_digest(data + _FILLER + _END):
        raise Unreadable(TRUNCATED)
    return data + _END


def _survey_segments(data: bytes) -> tuple[bool, bool]:
    """Return whether there is an end marker, and whether a last scan has begun for every coefficient."""
    missing: set[tuple[int, int]] = set()
    is_progressive, place = False, 2
    while marker := _MARKER.search(data, place):
        if marker[0] == _END:
            return True, not missing
        start, code = marker.end(), marker[1][0]
        place = start + max(2, int.from_bytes(data[start : start + 2]))
        segment = data[start + 2 : place]
        if place > len(data):
            return False, False
        if code in _FRAMES:
            is_progressive = code in _PROGRESSIVE_FRAMES
            missing = {(component, each) for component in segment[6:18:3] for each in range(64)}
        elif code == _SCAN:
            first, last, bits = segment[-3:] if is_progressive else (0, 63, 0)
            if not bits & 0x0F:
                missing -= {(component, each) for component in segment[1:-3:2][:4] for each in range(first, last + 1)}
    return False, not missing


def _pixel_digest(data: bytes) -> bytes:
    from PIL.JpegImagePlugin import JpegImageFile

    with JpegImageFile(io.BytesIO(data)) as image:
        width, height = check_size(image.size)
        digest = hashlib.sha256()
        for top in range(0, height, 256):
            digest.update(image.crop((0, top, width, min(top + 256, height))).tobytes())
        return digest.digest()
