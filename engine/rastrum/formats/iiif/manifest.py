"""Reading a manifest of the IIIF Presentation API, version 2 or 3."""

import html
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from rastrum.formats.readers import Size, Unreadable, check_page_count

MAX_MANIFEST_BYTES = 64_000_000

Json = dict[str, Any]

_TAG = re.compile(r"</?(?:a|b|br|div|em|i|img|p|small|span|strong|sub|sup)\b[^<>]*>", re.IGNORECASE)
_LINK = re.compile(r"""\bhref=["']([^"']*)""")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_NO_PICTURES = ("sound", "video", "movingimage", "text", "textualbody", "contentastext", "model", "dataset")


@dataclass(frozen=True)
class ImageService:
    address: str
    version: int  # of the Image API
    is_static: bool  # level 0, which has only the sizes that it lists


@dataclass(frozen=True)
class CanvasImage:
    address: str  # of a ready file, which may be a smaller copy
    service: ImageService | None
    size: Size | None  # of that file
    region: str = "full"
    rotation: str = "0"


@dataclass(frozen=True)
class ManifestCanvas:
    id: str
    label: str
    size: Size | None
    images: tuple[CanvasImage, ...]  # more than one where a leaf is put together from fragments


@dataclass(frozen=True)
class Manifest:
    id: str
    label: str
    canvases: tuple[ManifestCanvas, ...]
    right_to_left: bool
    credit: tuple[tuple[str, str], ...]  # who holds the scans and on what terms, then the catalogue's description


def parse_manifest(data: bytes) -> Manifest:
    """Raise `Unreadable` for what is no manifest. A part of the wrong type counts as missing."""
    if len(data) > MAX_MANIFEST_BYTES:
        raise Unreadable(f"is larger than {MAX_MANIFEST_BYTES // 10**6} MB, the limit for a manifest")
    try:
        return _manifest(_first(json.loads(data, strict=False)))
    except (ValueError, RecursionError) as error:
        if re.match(rb"\s*<", data):
            raise Unreadable("is a web page, and no IIIF manifest; look there for the link marked IIIF") from error
        raise Unreadable("is not a IIIF manifest: it cannot be read as JSON") from error


def size_of(node: Json) -> Size | None:
    sides = [re.fullmatch(r"([1-9]\d{0,6})(\.\d*)?", str(node.get(side))) for side in ("width", "height")]
    return (int(sides[0][1]), int(sides[1][1])) if sides[0] and sides[1] else None


def objects(value: Any) -> list[Json]:
    """JSON-LD allows one value in place of a list, and an address in place of an object."""
    values = value if isinstance(value, list) else [value]
    return [{"id": each} if isinstance(each, str) else each for each in values if isinstance(each, dict | str)]


def _manifest(root: Json) -> Manifest:
    if _type(root) == "collection":
        raise Unreadable("is a IIIF collection; give one of the manifests that it lists")
    if _type(root) != "manifest" and "sequences" not in root:
        raise Unreadable("is not a IIIF manifest")
    sequence = _first(root.get("sequences"))  # any further ones are other orders of the same pages
    canvases = objects(sequence.get("canvases") or root.get("items"))
    check_page_count(len(canvases))
    direction = sequence.get("viewingDirection") or root.get("viewingDirection")
    return Manifest(
        id=_id(root),
        label=_label(root),
        canvases=tuple(ManifestCanvas(_id(each), _label(each), size_of(each), _images(each)) for each in canvases),
        right_to_left=direction == "right-to-left",
        credit=tuple(dict.fromkeys(each for each in _credit(root, [sequence, *canvases]) if each[1])),
    )


def _images(canvas: Json) -> tuple[CanvasImage, ...]:
    annotations = objects(canvas.get("images"))
    annotations += [each for page in objects(canvas.get("items")) for each in objects(page.get("items"))]
    painted = (each for each in annotations if "painting" in str(each.get("motivation", "painting")))
    return tuple(filter(None, (_image(_first(each.get("resource") or each.get("body"))) for each in painted)))


def _image(body: Json, region: str = "full", rotation: str = "0") -> CanvasImage | None:
    if _type(body) == "choice":  # such as daylight and ultraviolet; the first is the usual one
        choices = [each for name in ("default", "items", "item") for each in objects(body.get(name))]
        return next(filter(None, (_image(each, region, rotation) for each in choices)), None)
    if source := _first(body.get("source") or body.get("full")):
        selector = _first(body.get("selector"))
        part = re.fullmatch(r"(?:xywh=)?((?:pct:)?[\d.,]+)", str(selector.get("region") or selector.get("value")))
        turn = re.fullmatch(r"!?[\d.]+", str(selector.get("rotation")))
        return _image(source, part[1] if part else region, turn[0] if turn else rotation)
    service = next(filter(None, map(_service, objects(body.get("service")))), None)
    address = "" if _id(body) == "rdf:nil" else _id(body)
    if _type(body) in _NO_PICTURES or not (address or service):
        return None
    return CanvasImage(address, service, size_of(body), region, rotation)


def _service(node: Json) -> ImageService | None:
    facts = f"{_type(node)} {node.get('@context', '')} {node.get('profile', '')}".lower()
    if not _id(node) or (facts.strip() and not re.search(r"image|level\d", facts)):  # such as a login or a search
        return None
    version = re.search(r"(?:imageservice|api/image/|image-api/)([123])", facts)
    address = _id(node).removesuffix("/info.json").rstrip("/")
    return ImageService(address, int(version[1]) if version else 1 if "image-api" in facts else 2, "level0" in facts)


def _credit(root: Json, parts: list[Json]) -> Iterator[tuple[str, str]]:
    for node in (root, *parts):
        for statement in objects(node.get("requiredStatement")):
            yield _label(statement) or "Attribution", _text(statement.get("value"))
        yield "Attribution", _text(node.get("attribution"))
        for rights in objects(node.get("rights") or node.get("license")):
            yield "Rights", _plain(_id(rights))
    for provider in objects(root.get("provider")):
        yield "Provider", _plain(f"{_label(provider)} {_id(_first(provider.get('homepage')))}")
    for page in objects(root.get("homepage") or root.get("related")):
        yield "Home page", _plain(_id(page))
    for entry in objects(root.get("metadata")):
        yield _label(entry), _text(entry.get("value"))


def _label(node: Json) -> str:
    """Return it in no language, in English, or in the first that there is."""
    texts = _by_language(node.get("label"))
    language = next((each for each in ("none", "en") if each in texts), next(iter(texts), ""))
    return " ".join(texts.get(language, ()))


def _text(value: Any) -> str:
    """Return it in all its languages."""
    return "; ".join(dict.fromkeys(text for texts in _by_language(value).values() for text in texts))


def _by_language(value: Any) -> dict[str, list[str]]:
    texts: dict[str, list[str]] = {}
    for each in value if isinstance(value, list) else [value]:
        if not isinstance(each, dict):
            each = {"none": each}
        elif "@value" in each:
            each = {str(each.get("@language", "none")): each["@value"]}
        for language, given in each.items():
            for text in given if isinstance(given, list) else [given]:
                if isinstance(text, str | int | float) and (plain := _plain(str(text))):
                    texts.setdefault(language, []).append(plain)
    return texts


def _plain(text: str) -> str:
    """Return one line without markup. A link's address stays, as it often names the licence."""
    links = [f"({link[1]})" for tag in _TAG.findall(text) if (link := _LINK.search(tag))]
    return " ".join(_CONTROLS.sub(" ", html.unescape(" ".join([_TAG.sub(" ", text), *links]))).split())


def _first(value: Any) -> Json:
    return next(iter(objects(value)), {})


def _id(node: Json) -> str:
    value = node.get("@id") or node.get("id")
    return _CONTROLS.sub("", value).strip() if isinstance(value, str) else ""


def _type(node: Json) -> str:
    value = node.get("@type") or node.get("type")
    return value.rpartition(":")[2].lower() if isinstance(value, str) else ""
