"""The stamp at the end of a result file: what it was made from, and a check that shows any later change.

It is written together with the result, so a run that is killed leaves no record that disagrees with its files.
"""

import hashlib
import re
import struct
import zlib
from dataclasses import dataclass

FORMAT_VERSION = 1

_PNG_START = b"\x89PNG"
_PNG_END = b"\0\0\0\0IEND\xaeB`\x82"
_PNG_KEYWORD = b"tEXtRastrum\0"
_STAMP = re.compile(
    rb"rastrum-stamp %d place=(\w+) status=(\w+) content=(\w+) recipe=(\w+) check=(\w+)" % FORMAT_VERSION
)


@dataclass(frozen=True, slots=True)
class Stamp:
    """Digests, which give no path away."""

    place: str  # of the way from the result to its scan
    status: str  # of the scan's size and times; while it holds, the scan need not be read
    content: str  # of the scan's bytes
    recipe: str  # of the settings


def digest(data: object) -> str:
    return hashlib.sha256(data if isinstance(data, bytes) else ascii(data).encode()).hexdigest()[:16]


def stamped(data: bytes, stamp: Stamp) -> bytes:
    """Return an XML file with the stamp as a last comment, or a PNG file with it as a last text chunk."""
    is_png = data.startswith(_PNG_START)
    body = data.removesuffix(_PNG_END) if is_png else data.rstrip()
    text = (
        f"rastrum-stamp {FORMAT_VERSION} place={stamp.place} status={stamp.status} content={stamp.content}"
        f" recipe={stamp.recipe} check={digest(body)}"
    ).encode()
    if not is_png:
        return body + b"\n<!-- " + text + b" -->\n"
    chunk = _PNG_KEYWORD + text
    return body + struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) + _PNG_END


def read_stamp(data: bytes) -> tuple[Stamp | None, bool]:
    """Return a file's stamp, if it has one, and whether the file is still as it was stamped."""
    is_png = data.startswith(_PNG_START)
    if not is_png:
        data = data.replace(b"\r\n", b"\n")  # Git and file transfers change line ends
    match = _STAMP.search(data, max(0, data.rfind(b"rastrum-stamp ")))
    if not match:
        return None, False
    stamp = Stamp(*(part.decode() for part in match.groups()[:4]))
    lead = 4 + len(_PNG_KEYWORD) if is_png else len(b"\n<!-- ")
    return stamp, stamped(data[: max(0, match.start() - lead)], stamp) == data
