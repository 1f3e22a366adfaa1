"""Which pages of a manifest are wanted, and how large."""

import re
from dataclasses import dataclass
from typing import Self

from rastrum.errors import UsageError

SIDES = range(100, 100_001)

_RANGE = re.compile(r"(\d{1,9})|(\d{0,9})[-–](\d{0,9})")
_LAST = 10**9


@dataclass(frozen=True)
class PageSelection:
    ranges: tuple[range, ...] = ()  # places in the manifest, from 1; none for all pages
    size: int | None = None  # the longer side in pixels; None for the largest that the server gives

    @classmethod
    def parse(cls, pages: str | None = None, size: int | None = None) -> Self:
        """Take pages as people write them for a printer: "3-10, 15, 40-"."""
        if size is not None and size not in SIDES:
            raise UsageError(f"the size is a page's longer side, from {SIDES[0]} to {SIDES[-1]:,} pixels, not {size}")
        ranges = []
        for part in pages.split(",") if pages and pages.strip() else ():
            match = _RANGE.fullmatch(re.sub(r"\s*([-–])\s*", r"\1", part.strip()))
            wanted = match and range(int(match[1] or match[2] or 1), int(match[1] or match[3] or _LAST) + 1)
            if not wanted or wanted[0] < 1:
                raise UsageError(f"pages are counted from 1 and given like 3-10,15,40-, not {pages!r}")
            ranges.append(wanted)
        return cls(tuple(ranges), size)

    def has(self, number: int) -> bool:
        return not self.ranges or any(number in each for each in self.ranges)
