"""Facts that are worked out once for each region.

An edit hands on the regions that it does not touch, so on a crowded page it pays only for those that it does.
"""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from rastrum.page.model import Region

Fact = TypeVar("Fact")


def remembered(work_out: Callable[[Region], Fact]) -> Callable[[Region], Fact]:
    """Keep the result on the region, as `cached_property` does. Callers must not change it."""
    name = f"{work_out.__module__}.{work_out.__name__}"

    @wraps(work_out)
    def recall(region: Region) -> Fact:
        known = vars(region)
        if name not in known:
            known[name] = work_out(region)
        return known[name]

    return recall


@remembered
def line_places(region: Region) -> dict[str, int]:
    """Return each line's index, by its id."""
    return {line.id: at for at, line in enumerate(region.lines)}
