"""Places in a text that outlive an edit to it."""

from collections.abc import Callable
from difflib import SequenceMatcher


def offset_map(old: str, new: str) -> Callable[[int], int]:
    """Return the map from a place between two characters of the old text to the same place in the new."""
    steps = SequenceMatcher(None, old, new, autojunk=len(old) > 2000).get_opcodes()

    def moved(offset: int) -> int:
        for _, start, end, new_start, new_end in steps:
            if start <= offset < end:
                return min(new_start + offset - start, new_end)
        return len(new)

    return moved
