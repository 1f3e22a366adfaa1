"""CSV that a spreadsheet opens as it is meant: in the right encoding, and with text that stays text."""

import codecs
import csv
import io
import re
from collections.abc import Iterable

START = codecs.BOM_UTF8  # without it Excel reads UTF-8 in the local code page

_FORMULA_STARTS = tuple("=+-@＝＋－＠")
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")  # some readers take them for the end of a row or file


def csv_bytes(rows: Iterable[Iterable[object]]) -> bytes:
    """Return rows of a file that begins with `START`."""
    text = io.StringIO()
    csv.writer(text).writerows(map(safe_cell, row) for row in rows)
    return text.getvalue().encode(errors="replace")


def safe_cell(value: object) -> object:
    """Put an apostrophe before a text that a spreadsheet would run as a formula."""
    if not isinstance(value, str):
        return value
    text = _CONTROLS.sub("\ufffd", value)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) or text[:1] in ("\t", "\r") else text
