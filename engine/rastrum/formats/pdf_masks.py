"""The masks of a PDF's pictures, which pdfium draws but does not tell of."""

import logging
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rastrum.formats.readers import Size

MAX_FORM_DEPTH = 15

MaskSizes = dict[Size, Size]  # from a picture's size to its mask's; a stencil is its own mask


@dataclass
class PdfMasks:
    path: Path
    _document: Any = None
    _pages: list[Any] | None = None
    _known: dict[tuple[int, int], MaskSizes] = field(default_factory=dict)  # pages may share their resources

    def on_page(self, index: int) -> MaskSizes:
        """Return nothing for a page that only pdfium can read."""
        import pikepdf

        try:
            if self._pages is None:
                self._pages = []
                self._document = pikepdf.open(self.path)
                self._pages = list(self._document.pages)
            return self._within(self._pages[index].obj, 0)
        except Exception as error:  # a damaged dictionary may hold anything
            logging.getLogger(__name__).info("%s: masks of page %d: %r", self.path, index + 1, error)
            return {}

    def close(self) -> None:
        if self._document is not None:
            self._document.close()

    def _within(self, holder: Any, depth: int) -> MaskSizes:
        resources = holder.get("/Resources")
        objects = None if resources is None else resources.get("/XObject")
        if objects is None or depth > MAX_FORM_DEPTH:
            return {}
        key = next((each.objgen for each in (objects, resources, holder) if each.is_indirect), (0, 0))
        if key not in self._known:
            sizes = self._known[key] = {}
            for each in filter(_is_stream, dict(objects.items()).values()):
                found = self._within(each, depth + 1) if each.get("/Subtype") == "/Form" else _mask_of(each)
                for size, mask in list(found.items()):
                    sizes[size] = max(mask, sizes.get(size, mask))
        return self._known[key]


def _mask_of(picture: Any) -> MaskSizes:
    masks = picture.get("/SMask"), picture.get("/Mask"), picture if picture.get("/ImageMask") is True else None
    mask = next(filter(_is_stream, masks), None)
    return {} if mask is None else {(int(picture.Width), int(picture.Height)): (int(mask.Width), int(mask.Height))}


def _is_stream(value: object) -> bool:
    import pikepdf

    return isinstance(value, pikepdf.Stream)
