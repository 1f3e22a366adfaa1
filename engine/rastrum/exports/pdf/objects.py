"""The syntax of a PDF file, written as it comes. PDF libraries hold a whole document in memory until it is saved."""

import secrets
import struct
import zlib
from array import array
from typing import IO

from rastrum.formats.signatures import OWN_MARK


class ObjectWriter:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._offsets = array("Q")
        file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n%" + OWN_MARK + b"\n")

    def reserve(self) -> int:
        """Return the number of an object that is written later."""
        self._offsets.append(0)
        return len(self._offsets)

    def add(self, entries: str, stream: bytes | None = None, number: int | None = None) -> int:
        """Write a dictionary, perhaps with a stream, and return its number."""
        number = number or self.reserve()
        self._offsets[number - 1] = self._file.tell()
        if stream is None:
            self._file.write(f"{number} 0 obj\n<< {entries} >>\nendobj\n".encode())
        else:
            self._file.write(f"{number} 0 obj\n<< {entries} /Length {len(stream)} >>\nstream\n".encode())
            self._file.writelines((stream, b"\nendstream\nendobj\n"))
        return number

    def add_deflated(self, stream: bytes, entries: str = "") -> int:
        return self.add(f"{entries} /Filter /FlateDecode", zlib.compress(stream))

    def finish(self, catalogue: int, information: int) -> None:
        """The cross-references are a stream, since the older table cannot point beyond 10 GB."""
        number, start, name = self.reserve(), self._file.tell(), secrets.token_hex(16)
        self._offsets[-1] = start
        rows = struct.pack(">BQH", 0, 0, 65535) + b"".join(struct.pack(">BQH", 1, each, 0) for each in self._offsets)
        self.add(
            f"/Type /XRef /Size {number + 1} /W [1 8 2] /Root {catalogue} 0 R /Info {information} 0 R"
            f" /ID [<{name}> <{name}>] /Filter /FlateDecode",
            zlib.compress(rows),
            number,
        )
        self._file.write(f"startxref\n{start}\n%%EOF\n".encode())


def text_string(text: str) -> str:
    return f"<FEFF{text.encode('utf-16-be').hex()}>"


def numbers(*values: float) -> str:
    return " ".join(f"{value:.5f}".rstrip("0").rstrip(".") for value in values)
