"""COCO's JSON for object detection, written as pages come in so that memory stays flat."""

import json
from collections.abc import Iterable, Iterator
from typing import IO, Any

from rastrum.exports.elements import LEVELS, elements_of
from rastrum.formats.markup.points import bounds, outline_of
from rastrum.page import Line, Page
from rastrum.page.geometry import as_polygon, pixel_outline

Annotation = dict[str, Any]


def annotations_of(page: Page) -> Iterator[Annotation]:
    """Yield one for each element with a place. What COCO has no field for is under `attributes`, as in CVAT."""
    for placed in elements_of(page):
        element = placed.element
        if not (outline := pixel_outline(outline_of(element), page.width, page.height)):
            continue
        left, top, right, bottom = map(int, bounds(outline))
        attributes: Annotation = {"id": element.id, "parent": placed.parent, "type": placed.kind, "text": placed.text}
        if isinstance(element, Line):
            attributes["baseline"] = [round(each) for point in element.baseline for each in point]
        yield {
            "category_id": len(placed.numbers),
            "segmentation": [[int(each) for point in outline for each in point]],
            "bbox": [left, top, right - left, bottom - top],
            "area": as_polygon(outline).area,
            "iscrowd": 0,
            "attributes": attributes,
        }


class CocoWriter:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._images: list[dict[str, Any]] = []
        self._count = 0
        about = {
            "info": {"description": "Exported by Rastrum", "version": "1"},
            "licenses": [],
            "categories": [
                {"id": number, "name": name, "supercategory": "text"} for number, name in enumerate(LEVELS, 1)
            ],
        }
        file.write(json.dumps(about).encode().removesuffix(b"}") + b',\n"annotations": [')

    def add(self, file_name: str, size: tuple[int, int], annotations: Iterable[Annotation]) -> None:
        image_id = len(self._images) + 1
        self._images.append({"id": image_id, "file_name": file_name, "width": size[0], "height": size[1]})
        for annotation in annotations:
            self._count += 1
            text = json.dumps({"id": self._count, "image_id": image_id, **annotation})
            self._file.write(f"{',' * (self._count > 1)}\n{text}".encode())

    def finish(self) -> None:
        self._file.write(f'\n],\n"images": {json.dumps(self._images)}}}\n'.encode())
