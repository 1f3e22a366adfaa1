"""Installed fonts, and their letters as upright polygons.

Letters are measured in x-heights, with the baseline at y = 0 and y growing downwards.
"""

import functools
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

from rastrum.arrays import Array, Mask
from rastrum.errors import RastrumError
from rastrum_resources import resource_path

TRACING_SIZE = 128


@dataclass(frozen=True)
class Face:
    file: str
    package: str  # Debian's
    joined: bool = False  # its letters run into each other as they stand
    capitals: bool = False  # it has no small letters


HANDWRITING = {
    "dancing": Face("DancingScript-Regular.otf", "fonts-dancingscript", joined=True),
    "joscelyn": Face("Joscelyn-Regular.otf", "fonts-joscelyn", joined=True),
    "ecolier": Face("Ecolier-court.ttf", "fonts-ecolier-court", joined=True),
    "kristi": Face("Kristi.ttf", "fonts-kristi", joined=True),
    "kaushan": Face("KaushanScript-Regular.otf", "fonts-kaushanscript", joined=True),
    "leckerli": Face("LeckerliOne-Regular.ttf", "fonts-leckerli-one", joined=True),
    "steve": Face("SteveHand.ttf", "fonts-sjfonts", joined=True),
    "delphine": Face("Delphine.ttf", "fonts-sjfonts"),
    "dkg": Face("dkg.ttf", "fonts-dkg-handwriting"),
    "breip": Face("Breip.ttf", "fonts-breip"),
    "femke": Face("femkeklaver.ttf", "fonts-femkeklaver"),
    "rufscript": Face("Rufscript010.ttf", "fonts-rufscript"),
    "chancery": Face("Z003-MediumItalic.otf", "fonts-urw-base35"),
    "capitals": Face("BecauseWeOrganize-Regular.otf", "fonts-bwht", capitals=True),
}
PRINT = {
    "century": Face("C059-Roman.otf", "fonts-urw-base35"),
    "century-italic": Face("C059-Italic.otf", "fonts-urw-base35"),
    "palladio": Face("P052-Roman.otf", "fonts-urw-base35"),
    "roman": Face("NimbusRoman-Regular.otf", "fonts-urw-base35"),
    "roman-bold": Face("NimbusRoman-Bold.otf", "fonts-urw-base35"),
    "typewriter": Face("NimbusMonoPS-Regular.otf", "fonts-urw-base35"),
    "dejavu-serif": Face("DejaVuSerif.ttf", "fonts-dejavu-core"),
    "dejavu-sans": Face("DejaVuSans.ttf", "fonts-dejavu-core"),
}


@dataclass(frozen=True, eq=False)
class Letter:
    points: Array  # all of its rings, one after another
    normals: Array  # pointing out of the ink
    rings: tuple[int, ...]  # how many points each ring has
    advance: float
    left: float  # the extent of its body, between baseline and x-height
    right: float
    entry: Array  # where a joining stroke meets it
    exit: Array


def installed_fonts(faces: Mapping[str, Face] = HANDWRITING) -> list[str]:
    """Return the names of those faces that this computer has."""
    return [name for name, face in faces.items() if face.file.lower() in font_files()]


def pick_font(rng: np.random.Generator, faces: Mapping[str, Face] = HANDWRITING) -> str:
    names = installed_fonts(faces) or installed_fonts(HANDWRITING | PRINT)
    if not names:
        packages = sorted({face.package for face in (HANDWRITING | PRINT).values()})
        raise RastrumError(f"drawing needs handwriting fonts; on Debian, install {' '.join(packages)}")
    return names[rng.integers(len(names))]


@functools.cache
def load_font(name: str) -> "Font":
    face = (HANDWRITING | PRINT).get(name)
    if face is None:
        raise RastrumError(f"there is no font {name!r}; choose from {', '.join(HANDWRITING | PRINT)}")
    if face.file.lower() not in font_files():
        raise RastrumError(f"the font {face.file} is not installed; on Debian it is in {face.package}")
    return Font(face, font_files()[face.file.lower()])


class Font:
    """A face with its own size, slant and weight measured, so that a hand can set them freely."""

    def __init__(self, face: Face, path: Path) -> None:
        self.face = face
        self._font = ImageFont.truetype(path, TRACING_SIZE, layout_engine=ImageFont.Layout.BASIC)
        self._letters: dict[str, Letter | None] = {}
        self._missing = self._render("\uffff")[0]
        boxes = np.array([self._font.getbbox(each, anchor="ls") for each in "acemnou"])
        self._baseline = float(np.median(boxes[:, 3]))  # many hand fonts float above their nominal baseline
        self._unit = (self._baseline - float(np.median(boxes[:, 1]))) * (0.72 if face.capitals else 1)
        ink = self._render("nimlhutb")[0]
        self.slant = _measure_slant(ink)
        edge = sum(cv2.arcLength(ring, True) for ring in _rings(ink))
        self.stroke = 2 * float(ink.sum()) / edge / self._unit

    def letter(self, character: str) -> Letter | None:
        """Return None for a character that the font lacks."""
        if character not in self._letters:
            self._letters[character] = self._trace(character)
        return self._letters[character]

    def _render(self, text: str) -> tuple[Mask, tuple[float, float]]:
        left, top, right, bottom = self._font.getbbox(text, anchor="ls")
        image = Image.new("L", (int(right - left) + 4, int(bottom - top) + 4))
        ImageDraw.Draw(image).text((2 - left, 2 - top), text, 255, self._font, anchor="ls")
        return np.asarray(image) > 110, (left - 2, top - 2)

    def _trace(self, character: str) -> Letter | None:
        ink, corner = self._render(character)
        rings = [ring[::3, 0].astype(float) for ring in _rings(ink) if len(ring) >= 9]
        if not rings or np.array_equal(ink, self._missing):
            return None
        tangents = np.vstack([np.roll(ring, -1, axis=0) - np.roll(ring, 1, axis=0) for ring in rings])
        normals = tangents[:, ::-1] * (-1, 1) / np.maximum(np.hypot(*tangents.T), 1e-6)[:, None]
        points = (np.vstack(rings) + corner - (0, self._baseline)) / self._unit
        points[:, 0] += self.slant * points[:, 1]
        body, low = _between(points, -0.9, -0.05), _between(points, -0.5, -0.05)
        return Letter(
            points,
            normals,
            tuple(map(len, rings)),
            self._font.getlength(character) / self._unit,
            left=body[:, 0].min(),
            right=body[:, 0].max(),
            entry=body[np.argmin(body[:, 0] + 0.2 * np.abs(body[:, 1] + 0.6))],
            exit=low[np.argmax(low[:, 0] + 0.2 * low[:, 1])],
        )


def _between(points: Array, top: float, bottom: float) -> Array:
    chosen = points[(points[:, 1] > top) & (points[:, 1] < bottom)]
    return chosen if len(chosen) else points


def _rings(ink: Mask) -> list[Array]:
    return cv2.findContours(ink.astype(np.uint8), cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)[0]


def _measure_slant(ink: Mask) -> float:
    """Return the shear that stands the stems upright, which is when the column sums are sharpest."""
    rows, columns = np.nonzero(ink)
    shears = np.arange(-0.2, 0.62, 0.04)
    sharpness = [np.square(np.bincount((columns + shear * rows + len(ink)).astype(int))).sum() for shear in shears]
    return float(shears[np.argmax(sharpness)])


@functools.cache
def font_files() -> dict[str, Path]:
    home = Path.home()
    folders = [Path("/usr/share/fonts"), Path("/usr/local/share/fonts"), home / ".local/share/fonts", home / ".fonts"]
    folders += [Path("/Library/Fonts"), home / "Library/Fonts", home / "AppData/Local/Microsoft/Windows/Fonts"]
    folders += [Path(os.environ.get("WINDIR", "C:/Windows")) / "Fonts", resource_path("fonts")]  # the app has some
    return {path.name.lower(): path for folder in folders for path in sorted(folder.rglob("*.[oOtT][tT][fF]"))}
