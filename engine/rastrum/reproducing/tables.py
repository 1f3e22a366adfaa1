"""An experiment's tables, each with what the paper published, as Markdown, LaTeX or CSV."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from rastrum.comparing import Comparison, Sweep
from rastrum.comparing.latex import PREAMBLE, escape, latex_table
from rastrum.evaluation.measures import Measure
from rastrum.formats import spreadsheet


@dataclass(frozen=True, kw_only=True)
class ResultTable:
    title: str
    method: str  # how this was measured
    heading: Sequence[str]
    rows: Sequence[Sequence[str]]
    published: str  # what the paper found, with its figures where it gives any
    finding: str = ""  # what was found here
    runs: Sequence[Comparison | Sweep] = ()  # behind it, to keep and to plot
    measure: Measure | None = None  # to plot

    @property
    def remarks(self) -> list[str]:
        return [f"Published: {self.published}", *[f"Here: {self.finding}"] * bool(self.finding)]


def as_markdown(tables: Sequence[ResultTable]) -> bytes:
    parts = []
    for table in tables:
        cells = [list(map(_plain, row)) for row in (table.heading, *table.rows)]
        widths = [max(3, *map(len, column)) for column in zip(*cells, strict=True)]
        cells.insert(1, ["-" * width for width in widths])
        lines = ["| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in cells]
        parts += [f"## {table.title}", _plain(table.method), "\n".join(lines), *map(_plain, table.remarks)]
    return ("\n\n".join(parts) + "\n").encode(errors="replace")


def as_latex(tables: Sequence[ResultTable]) -> bytes:
    lines = [PREAMBLE]
    for table in tables:
        rows = [list(map(escape, row)) for row in (table.heading, *table.rows)]
        lines += latex_table([f"{table.title}.", table.method, *table.remarks], rows)
    return "\n".join(lines).encode(errors="replace")


def as_csv(tables: Sequence[ResultTable]) -> bytes:
    rows = [
        row
        for table in tables
        for row in ([table.title], [table.method], table.heading, *table.rows, *([each] for each in table.remarks), [])
    ]
    return spreadsheet.START + spreadsheet.csv_bytes(rows)


def _plain(text: str) -> str:
    """Return Markdown that shows this text, whatever a folder is called."""
    return re.sub(r"([\\|*`\[]|<(?! ))", r"\\\1", re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text))


WRITERS = {".md": as_markdown, ".tex": as_latex, ".csv": as_csv}
