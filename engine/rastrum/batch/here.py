"""Working without a worker, for a run that is over before one would have started."""

import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from os import PathLike
from pathlib import Path

from rastrum.batch.pool import Item, Result
from rastrum.errors import RastrumError
from rastrum.formats.signatures import HEAD_BYTES, kind_of
from rastrum.progress import SILENT, Progress

# Only a worker can report that it ran out of memory, and keep what a decoder prints off the terminal.
MOST_PIXELS = 25_000_000
QUIET_KINDS = ("JPEG", "PNG")


class ThisProcess:
    """Takes the place of a `Pool`."""

    def map(
        self,
        function: Callable[[Item], Result],
        items: Iterable[Item],
        progress: Progress = SILENT,
        memory: Callable[[Item], int] = lambda item: 0,
    ) -> Iterator[tuple[Item, Result | Exception]]:
        for item in items:
            progress.check()
            try:
                answer: Result | Exception = function(item)
            except Exception as error:
                if not isinstance(error, RastrumError):
                    logging.getLogger(__name__).exception("unexpected error")
                answer = error
            yield item, answer


def is_one_plain_page(inputs: Sequence[str | PathLike[str]]) -> bool:
    try:
        if len(inputs) != 1 or not (path := Path(inputs[0])).is_file():
            return False
        with path.open("rb") as file:
            if kind_of(file.read(HEAD_BYTES)) not in QUIET_KINDS:
                return False
        from rastrum.formats.images import open_scan

        scan = open_scan(path)
    except (OSError, RastrumError):
        return False
    return scan.width * scan.height <= MOST_PIXELS
