"""What a command says while it works. All of it goes to standard error, and none of it is read as markup."""

import io
import logging
import math
import os
import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

import typer

from rastrum.logs import is_ascii_locale, text_errors
from rastrum.progress import Progress

SECONDS_BETWEEN_LINES = 5  # of progress, where standard error is a file or a pipe

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def prepare_streams() -> None:
    """Make sure that whatever is printed can be, and that a forced ASCII locale does not garble names."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # a Windows program without a console
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8", errors="replace"))  # noqa: PTH123, SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8" if is_ascii_locale() else stream.encoding, errors=text_errors())


def say(message: object) -> None:
    """Print a line, above the progress bar if there is one. A file's name cannot steer the terminal."""
    print(_printable(str(message)), file=sys.stderr, flush=True)


def print_row(*cells: str) -> None:
    """Print a line of the result, with tabs between its cells and nowhere else."""
    print(*(_printable(re.sub(r"[\t\n]", " ", cell)) for cell in cells), sep="\t")


class Failures:
    """Names each input that fails, and gives the exit status when the rest is done."""

    def __init__(self) -> None:
        self.count = 0

    def add(self, error: object) -> None:
        self.count += 1
        logging.getLogger(__name__).error("%s", error)
        say(f"failed: {error}")

    def exit_if_any(self) -> None:
        if self.count:
            raise typer.Exit(1)


@contextmanager
def progress_bar(title: str) -> Iterator[Progress]:
    """Show the progress that the engine reports, with the time left: a bar in a terminal, else a line now and then."""
    clock = _Clock()
    if not sys.stderr.isatty():
        yield _as_lines(title, clock)
        return

    from rich import progress as rich
    from rich.console import Console

    columns = (
        rich.TextColumn("{task.description}", markup=False),
        rich.BarColumn(),
        rich.TextColumn("{task.fields[state]}", markup=False),
    )
    with rich.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(_printable(title), total=1, state="")
        yield Progress(lambda share, doing: bar.update(task, completed=share, state=clock.describe(share, doing)))


def duration(seconds: float) -> str:
    """Return a length of time as people say it."""
    minutes, rest = divmod(round(seconds), 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60} min"
    return f"{minutes} min {rest} s" if minutes else f"{rest} s"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


class _Clock:
    """Estimates the time left from the first step on, so that start-up does not count as pace."""

    def __init__(self) -> None:
        self._first: tuple[float, float] | None = None

    def describe(self, share: float, doing: str) -> str:
        now = time.monotonic()
        if self._first is None and share > 0:
            self._first = now, share
        parts = [f"{share:.0%}", _printable(doing)]
        if self._first and self._first[1] < share < 1:
            pace = (now - self._first[0]) / (share - self._first[1])
            parts.append(f"{duration(pace * (1 - share))} left")
        return ", ".join(filter(None, parts))


def _as_lines(title: str, clock: _Clock) -> Progress:
    last = -math.inf

    def show(share: float, doing: str) -> None:
        nonlocal last
        state = clock.describe(share, doing)
        if time.monotonic() - last >= SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            say(f"{title}: {state}")

    return Progress(show)


def _printable(text: str) -> str:
    return _CONTROLS.sub(lambda match: repr(match[0])[1:-1], text)
