"""Paint as plain PNG files: white is unpainted, blue is text, orange is not, and each further class has its colour."""

import contextlib
import io
import itertools
import warnings
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
from PIL import Image, PngImagePlugin, UnidentifiedImageError

from rastrum.arrays import Array, Mask
from rastrum.collection import Collection, Entry
from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically
from rastrum.formats.signatures import HEAD_BYTES, OWN_MARK
from rastrum.labels.paint import MOST_LABELS, Label, is_non_text

FORMAT_VERSION = 2  # a mask with only text and non-text is written as version 1, which it still is
VERSION_KEY = "rastrum-mask"
_HEX = "ffffff 0072b2 e69f00 8a8f98 d55e00 009e73 7a5195 cc79a7 b8a900 8c564b 44aa99 882255 667711 332288 ee3377 117733"
COLOURS = np.frombuffer(bytes.fromhex(_HEX), np.uint8).reshape(MOST_LABELS, 3)  # by `Label`
FIRST_COLOURS = COLOURS[: Label.IGNORE]
MAX_PIXELS = 300_000_000
NEAR = 60  # in any one channel, for a colour to be taken as one of ours
STRAY_SHARE = 0.25  # of what is painted; an editor's soft brush leaves mixed colours along its rim

SHAPE_TOLERANCE = 0.01  # of the page's proportions, which rounding a mask's size may change

_PALETTES = FIRST_COLOURS.tobytes(), COLOURS.tobytes()


def mask_path(collection: Collection, entry: Entry) -> Path:
    return mask_in(collection.store, entry)


def mask_in(store: Path, entry: Entry) -> Path:
    return store / "masks" / f"{entry.key}.png"


@dataclass(frozen=True)
class PaintFile:
    """A page's paint as the pipeline takes it. There may be no such file yet."""

    path: Path

    def version(self) -> tuple[int, ...]:
        try:
            status = self.path.stat()
        except OSError:
            return ()
        return status.st_ino, status.st_size, status.st_mtime_ns

    def text_and_other(self, size: tuple[int, int]) -> tuple[Mask, Mask]:
        paint = read_mask(self.path, size)
        return paint == Label.TEXT, is_non_text(paint)


def paint_of(collection: Collection, entry: Entry) -> PaintFile:
    return PaintFile(mask_path(collection, entry))


def paints_of(collection: Collection) -> dict[tuple[Path, int], PaintFile]:
    """Return the paint of every painted page, by its scan's path and index."""
    painted = {path.stem for path in (collection.store / "masks").glob("*.png")}
    return {(each.image, each.index): paint_of(collection, each) for each in collection.entries if each.key in painted}


def set_aside(path: Path) -> Path:
    """Move a mask that cannot be read out of the way of a new one, and return where it is now."""
    names = (path.with_suffix(f".unreadable-{number}.png") for number in itertools.count(1))
    try:
        return path.rename(next(name for name in names if not name.exists()))
    except OSError as error:
        raise FileError(path, f"cannot be renamed: {error.strerror}") from error


def write_mask(paint: Array, path: Path, size: tuple[int, int] | None = None) -> None:
    """Save paint, at its own size or at (width, height)."""
    image = Image.fromarray(paint if size is None else _resized(paint, size))
    is_plain = paint.max(initial=0) <= Label.OTHER
    image.putpalette((FIRST_COLOURS if is_plain else COLOURS).tobytes())
    notes, data = PngImagePlugin.PngInfo(), io.BytesIO()
    notes.add_text(VERSION_KEY, str(1 if is_plain else FORMAT_VERSION))
    notes.add_text("Comment", f"{OWN_MARK.decode()} mask")  # so that it is passed over among scans
    image.save(data, "PNG", pnginfo=notes, compress_level=3)
    write_atomically(path, data.getvalue())


def export_mask(paint: Array, path: Path, size: tuple[int, int]) -> None:
    """Save paint where a person asks. Masks are named after their scans, so a scan could easily be in the way."""
    with contextlib.suppress(OSError), path.open("rb") as file:
        if (head := file.read(HEAD_BYTES)) and OWN_MARK not in head:
            raise FileError(path, "exists and was not made by Rastrum, so it is not replaced")
    write_mask(paint, path, size)


def read_mask(path: Path, size: tuple[int, int]) -> Array:
    """Return the paint in a PNG file at (width, height).

    Beside our own colours, it reads the grey values 0 to 15 as labels, and a black-and-white mask as text in its
    rarer colour and non-text in the other. Whatever is transparent is unpainted.
    """
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(path, formats=["PNG"]) as image:
            _check(path, image, size)
            if image.mode == "P" and (palette := bytes(image.getpalette() or ())) in _PALETTES:
                labels = np.array(image)
                return _resized(np.where(labels >= len(palette) // 3, 0, labels), size)
            small = image.resize(size, Image.Resampling.NEAREST)
    except UnidentifiedImageError as error:
        raise FileError(path, "is not a PNG file") from error
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
        raise FileError(path, f"cannot be read: {getattr(error, 'strerror', None) or error}") from error
    if small.mode.startswith("I"):
        deep = np.array(small)
        small = Image.fromarray((deep >> 8 if deep.max() > 255 else deep).astype(np.uint8))
    return _labels_from_colours(path, np.array(small.convert("RGBA")))


def _check(path: Path, image: Image.Image, size: tuple[int, int]) -> None:
    if int(image.info.get(VERSION_KEY, 0)) > FORMAT_VERSION:
        raise FileError(path, "was made by a newer Rastrum; update to use it")
    if image.width * image.height > MAX_PIXELS:
        raise FileError(path, "has more than 300 megapixels, the limit for a mask")
    if abs(image.width * size[1] / (image.height * size[0]) - 1) > SHAPE_TOLERANCE:
        raise FileError(path, f"does not fit this page: its {image.width} × {image.height} pixels have another shape")


def _labels_from_colours(path: Path, pixels: Array) -> Array:
    opaque, colours = pixels[..., 3] > 127, np.ascontiguousarray(pixels[..., :3])

    def near(colour: Array) -> Array:
        return opaque & (cv2.inRange(colours, colour - float(NEAR), colour + float(NEAR)) > 0)

    if 0 < colours[opaque].max(initial=0) < MOST_LABELS:
        return colours[..., 0] * opaque
    (white, text, other), black = map(near, FIRST_COLOURS), near(np.zeros(3))
    further = np.zeros(opaque.shape, np.uint8)
    for label in range(Label.IGNORE, MOST_LABELS):  # exactly, or the rim of a soft brush would be a class
        further[opaque & (cv2.inRange(colours, COLOURS[label] - 0.0, COLOURS[label] + 0.0) > 0)] = label
    if black.sum() > text.sum() + other.sum():
        text, other = sorted((black, white), key=np.count_nonzero) if opaque.all() else (black, white)
    stray = opaque & ~(white | text | other) & (further == 0)
    if stray.sum() > STRAY_SHARE * max(text.sum() + (other & ~white & ~black).sum() + (further > 0).sum(), 1):
        raise FileError(path, "is not a mask: use blue (#0072B2) for text and orange (#E69F00), or black and white")
    return np.where(further, further, text * Label.TEXT + other * Label.OTHER).astype(np.uint8)


def _resized(paint: Array, size: tuple[int, int]) -> Array:
    return cv2.resize(paint.astype(np.uint8), size, interpolation=cv2.INTER_NEAREST_EXACT)
