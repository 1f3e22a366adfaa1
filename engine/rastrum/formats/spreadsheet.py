"""CSV that a spreadsheet opens as it is meant: in the right encoding, and with text that stays text."""

import codecs
import csv
import io
from collections.abc import Iterable

START = codecs.BOM_UTF8  # without it Excel reads UTF-8 in the local code page

_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def csv_bytes(rows: Iterable[Iterable[object]]) -> bytes:
    """Return rows of a file that begins with `START`."""
    text = io.StringIO()
    csv.writer(text).writerows(map(safe_cell, row) for row in rows)
    return text.getvalue().encode(errors="replace")


def safe_cell(value: object) -> object:
    """Put an apostrophe before a text that a spreadsheet would run as a formula."""
    is_formula = isinstance(value, str) and (value.lstrip().startswith(_FORMULA_STARTS) or value[:1] in ("\t", "\r"))
    return f"'{value}" if is_formula else value
