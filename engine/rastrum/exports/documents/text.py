"""Plain text, line for line."""

from typing import IO

from rastrum.exports.tables.grid import TextGrid
from rastrum.exports.transcript import Block, Transcript, label_of, written_lines


def page_text(transcript: Transcript) -> bytes:
    return "\n".join("".join(f"{line}\n" for line in _lines(block)) for block in transcript.set_apart()).encode()


def _lines(block: Block) -> list[str]:
    if isinstance(block, TextGrid):
        return ["\t".join(text.replace("\t", " ").replace("\n", " ") for text in row) for row in block.texts()]
    lines = [line.text for line in written_lines(block)]
    return [f"[{label}]", *lines] if (label := label_of(block)) else lines


class TextWriter:
    def __init__(self, file: IO[bytes], names_pages: bool) -> None:
        self._file, self._names_pages = file, names_pages

    def add(self, title: str, page: bytes) -> None:
        if self._names_pages:
            self._file.write(b"\n" * bool(self._file.tell()) + f"=== {title} ===\n\n".encode())
        self._file.write(page)

    def finish(self) -> None:
        self._file.flush()

    def close(self) -> None:
        """It holds nothing but the caller's file."""
