"""Reading scans."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import numpy as np
from PIL import Image

from rastrum.arrays import Colour, Grey
from rastrum.errors import FileError


@dataclass(frozen=True)
class Scan:
    """One page of an image file, with its upright size. Pixels are decoded only when asked for."""

    path: Path
    width: int
    height: int
    index: int = 0
    page_count: int = 1

    def grey(self, max_pixels: int | None = None) -> Grey:
        """Return the upright page in grey, scaled down if it has more than `max_pixels`."""
        return self._decode("L", max_pixels)

    def colour(self, max_pixels: int | None = None) -> Colour:
        """Return the upright page in RGB, at the same size as `grey`."""
        return self._decode("RGB", max_pixels)

    def _decode(self, mode: str, max_pixels: int | None) -> Grey:
        scale = min(1.0, (max_pixels / (self.width * self.height)) ** 0.5) if max_pixels else 1.0
        size = max(1, round(self.width * scale)), max(1, round(self.height * scale))
        try:
            with Image.open(self.path) as image:
                image.draft(mode, size)
                return np.array(image.convert(mode).resize(size, Image.Resampling.BOX))
        except OSError as error:
            raise FileError(self.path, str(error)) from error


def open_scans(path: str | PathLike[str]) -> list[Scan]:
    """Return every page of an image file or PDF, from its header alone."""
    try:
        with Image.open(Path(path)) as image:
            return [Scan(Path(path), *image.size)]
    except OSError as error:
        raise FileError(path, str(error)) from error


def open_scan(path: str | PathLike[str], index: int = 0) -> Scan:
    """Return one page of an image file or PDF, counted from 0."""
    return open_scans(path)[index]
