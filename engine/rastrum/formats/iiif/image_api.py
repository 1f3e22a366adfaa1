"""The addresses at which the IIIF Image API gives a page, at the wanted size or the nearest that the server has."""

import json
import math
from collections.abc import Callable, Iterator
from typing import Any

from rastrum.formats.iiif.manifest import CanvasImage, ImageService, Json, objects, size_of
from rastrum.formats.readers import Size

NEARLY_FULL = 0.9


def image_addresses(
    image: CanvasImage, canvas: Size | None, side: int | None, read: Callable[[str], bytes]
) -> Iterator[str]:
    """Yield addresses to try in turn. `read` gets a service's description, only if the first guess will not do."""
    service = image.service
    if service is None:
        yield image.address
        return
    quality = "native" if service.version == 1 else "default"

    def at(size: str) -> str:
        return f"{service.address}/{image.region}/{size}/{image.rotation}/{quality}.jpg"

    largest = ["max"] if service.version == 3 else ["full", "max"]  # "max" came with 2.1, and "full" went with 3
    if side is None or image.region != "full":
        yield at(largest[0])
    info = _description(read(f"{service.address}/info.json"))
    full = size_of(info) or canvas or image.size
    if full and image.region == "full":
        wanted = _within_limits(full, side, info)
        listed = sorted(filter(None, map(size_of, objects(info.get("sizes")))))
        if wanted == full:
            yield from map(at, largest)
        if not service.is_static:
            yield at(f"{wanted[0]},")
        if enough := [each for each in listed if each[0] >= NEARLY_FULL * wanted[0]]:
            yield at(_exactly(enough[0], service))
    elif side and image.region == "full":
        yield at(f"!{side},{side}")
    yield from map(at, largest)
    is_smaller_copy = full and image.size and image.size[0] < NEARLY_FULL * _within_limits(full, side, {})[0]
    if image.address and image.region == "full" and not is_smaller_copy:
        yield image.address


def _within_limits(full: Size, side: int | None, info: Json) -> Size:
    """Return the size that was asked for, but no more than the image has or the server gives."""
    width, height = full
    limits: dict[str, float] = {}
    for each in (*objects(info.get("profile")), info):  # version 2 has them in its profile
        limits |= {name: value for name, value in each.items() if name.startswith("max") and _is_count(value)}
    scale = min(
        1,
        (side or math.inf) / max(full),
        limits.get("maxWidth", math.inf) / width,
        limits.get("maxHeight", limits.get("maxWidth", math.inf)) / height,
        math.sqrt(limits.get("maxArea", math.inf) / (width * height)),
    )
    return max(1, int(width * scale + 1e-6)), max(1, int(height * scale + 1e-6))


def _exactly(size: Size, service: ImageService) -> str:
    """Spell a size as the files of a static service are named."""
    return f"{size[0]},{size[1]}" if service.version == 3 else f"{size[0]},"


def _description(data: bytes) -> Json:
    try:
        return next(iter(objects(json.loads(data))), {})
    except (ValueError, RecursionError):
        return {}


def _is_count(value: Any) -> bool:
    return isinstance(value, int) and 0 < value < 10**15
