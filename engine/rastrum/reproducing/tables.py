"""An experiment's tables, each with what the paper published, as Markdown, LaTeX or CSV."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from rastrum.comparing.latex import escape
from rastrum.formats.spreadsheet import csv_bytes


@dataclass(frozen=True)
class ResultTable:
    title: str
    heading: Sequence[str]
    rows: Sequence[Sequence[str]]
    published: str  # what the paper found, with its figures where it gives any
    method: str = ""  # how this was measured


def as_markdown(tables: Sequence[ResultTable]) -> bytes:
    parts = []
    for table in tables:
        cells = [[re.sub(r"([\\|<*`\[])", r"\\\1", cell) for cell in row] for row in (table.heading, *table.rows)]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        cells.insert(1, ["-" * width for width in widths])
        lines = ["| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in cells]
        parts += [f"## {table.title}", table.method, "\n".join(lines), f"Published: {table.published}"]
    return ("\n\n".join(filter(None, parts)) + "\n").encode(errors="replace")


def as_latex(tables: Sequence[ResultTable]) -> bytes:
    lines = [r"% Needs \usepackage{booktabs}."]
    for table in tables:
        head, *body = ("    " + " & ".join(map(escape, row)) + r" \\" for row in (table.heading, *table.rows))
        lines += [
            r"\begin{table*}",
            r"  \centering\footnotesize",
            rf"  \caption{{{escape(f'{table.title}. {table.method} Published: {table.published}')}}}",
            rf"  \begin{{tabular}}{{l{'r' * (len(table.heading) - 1)}}}",
            *(r"    \toprule", head, r"    \midrule", *body, r"    \bottomrule"),
            r"  \end{tabular}",
            r"\end{table*}",
        ]
    return ("\n".join(lines) + "\n").encode(errors="replace")


def as_csv(tables: Sequence[ResultTable]) -> bytes:
    return csv_bytes(
        row
        for table in tables
        for row in ([table.title, table.method], table.heading, *table.rows, ["Published", table.published], [])
    )


WRITERS = {".md": as_markdown, ".tex": as_latex, ".csv": as_csv}
