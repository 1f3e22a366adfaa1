"""Pages and verdicts made small enough to lie inside a report."""

import base64
import io
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np
from PIL import Image

from rastrum.arrays import Array
from rastrum.evaluation.verdicts import Verdict, palette
from rastrum.formats.images import Scan
from rastrum.page import Points
from rastrum.page.geometry import as_array, simplify

LARGEST_SIDE, SMALLEST_SIDE = 1200, 400
FULL_SIZE_PAGES = 100  # past these the pictures shrink, so that a browser can still open the report
JPEG_QUALITY = 55


@dataclass(frozen=True, eq=False)
class ReportOverlay:
    strokes: dict[str, list[Array]]  # for each kind, in the pixels of the backdrop
    outlines: dict[str, list[Array]]
    picture: str = ""  # a data address


@dataclass(frozen=True)
class Backdrop:
    picture: str
    width: int
    height: int
    zoom: float  # its pixels for each of the page's


def picture_side(pages: int) -> int:
    return int(np.clip(LARGEST_SIDE * (FULL_SIZE_PAGES / max(pages, 1)) ** 0.5, SMALLEST_SIDE, LARGEST_SIDE))


def backdrop_of(scan: Scan, side: int, quality: int = JPEG_QUALITY) -> Backdrop:
    zoom = min(1.0, side / max(scan.width, scan.height))
    grey = scan.grey(max(1, round(scan.width * scan.height * zoom**2)))
    picture = _address(Image.fromarray(grey), "JPEG", quality=quality, optimize=True)
    return Backdrop(picture, grey.shape[1], grey.shape[0], zoom)


def overlay_of(verdict: Verdict, backdrop: Backdrop) -> ReportOverlay:
    strokes, outlines = defaultdict(list), defaultdict(list)
    for finding in verdict.findings:
        if len(finding.stroke) >= 2:
            strokes[finding.kind].append(_shrunk(finding.stroke, backdrop.zoom))
        if len(finding.outline) >= 3:
            outlines[finding.kind].append(_shrunk(finding.outline, backdrop.zoom))
    picture = "" if verdict.pixels is None else _picture(verdict.pixels, backdrop)
    return ReportOverlay(dict(strokes), dict(outlines), picture)


def svg_path(shapes: Sequence[Array], is_closed: bool = False) -> str:
    return "".join(_path(shape) + "z" * is_closed for shape in shapes)


def picture_at(address: str) -> Image.Image:
    return Image.open(io.BytesIO(base64.b64decode(address.partition(",")[2])))


def _shrunk(points: Points, zoom: float) -> Array:
    return simplify(as_array(points) * zoom, 1.0).astype(np.float32)


def _path(points: Array) -> str:
    whole = points.round().astype(int)
    return f"M{whole[0, 0]} {whole[0, 1]}l" + " ".join(map(str, np.diff(whole, axis=0).ravel())).replace(" -", "-")


def _picture(pixels: Array, backdrop: Backdrop) -> str:
    image = Image.fromarray(cv2.resize(pixels, (backdrop.width, backdrop.height), interpolation=cv2.INTER_NEAREST))
    image.putpalette(palette()[:, :3].tobytes())
    return _address(image, "PNG", transparency=0)


def _address(image: Image.Image, format: str, **options: object) -> str:
    data = io.BytesIO()
    image.save(data, format, **options)
    return f"data:image/{format.lower()};base64,{base64.b64encode(data.getvalue()).decode()}"
