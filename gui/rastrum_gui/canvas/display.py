"""How a canvas shows the scan and the page."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array

OVERLAYS = {
    "regions": "Regions",
    "outlines": "Outlines",
    "baselines": "Baselines",
    "words": "Words",
    "cuts": "Cuts",
    "doubts": "Doubts",
    "order": "Reading order",
}


@dataclass(frozen=True)
class Display:
    shown: frozenset[str] = frozenset(OVERLAYS) - {"order"}
    opacity: float = 1.0
    scan_only: bool = False
    brightness: float = 0.0  # -1 to 1
    contrast: float = 0.0  # -1 to 1
    inverted: bool = False

    def tones(self) -> Array | None:
        """Return the shown value for each of the scan's 256, or None if they are the same."""
        if not (self.brightness or self.contrast or self.inverted):
            return None
        # Contrast pivots between ink and paper, which on faded pages is well above mid-grey.
        pivot = 0.6
        tones = np.clip((np.linspace(0, 1, 256) - pivot) * 5**self.contrast + pivot + self.brightness / 2, 0, 1)
        return np.round(255 * (1 - tones if self.inverted else tones)).astype(np.uint8)
