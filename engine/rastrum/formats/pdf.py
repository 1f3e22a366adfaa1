"""Reading the pages of a PDF at the resolution of the scans in it."""

import ctypes
import math
import os
import threading
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from rastrum.arrays import Array
from rastrum.formats.readers import TRUNCATED, Size, Unreadable, check_page_count, check_size

PLAIN_DPI = 300  # for a page that holds no scan
SCAN_SHARE = 0.1  # of the page; pictures that cover less are logos and stamps
PAGES_PER_OPENING = 64  # pdfium keeps every image that it has seen until the document is closed
INSET = 0.02  # pixels; without it, rounding can stretch a scan by one pixel and so blur all of it

# pdfium must never run in two threads at once, even on different documents.
_LOCK = threading.RLock()


class PdfReader:
    def __init__(self, path: Path) -> None:
        with path.open("rb") as file:  # pdfium would mend such a file silently, with blank pages
            file.seek(max(0, file.seek(0, os.SEEK_END) - (1 << 16)))
            if b"%%EOF" not in file.read().rstrip(b"\0 \r\n")[-2048:]:
                raise Unreadable(TRUNCATED)
        self._path = path
        self._pages_seen = 0
        with _LOCK:
            self._document = _open(path)
            self.page_count = len(self._document)
            try:
                check_page_count(self.page_count)
            except Unreadable:
                self.close()
                raise

    def close(self) -> None:
        with _LOCK:
            self._document.close()

    def size(self, index: int) -> Size:
        with _LOCK, closing(self._page(index)) as page:
            width, height = page.get_size()
            across, down = _pixels_a_point(page)
            return check_size((round(width * across), round(height * down)))

    def decode(self, index: int, mode: str, size: Size) -> Array:
        import cv2

        width, height = size
        pixels = np.full((height, width, 4), 255, np.uint8)
        with _LOCK, closing(self._page(index)) as page:
            across, down = ((side - 2 * INSET) / points for side, points in zip(size, page.get_size(), strict=True))
            buffer = pixels.ctypes.data_as(ctypes.c_void_p)
            bitmap = raw.FPDFBitmap_CreateEx(width, height, raw.FPDFBitmap_BGRx, buffer, 4 * width)
            if not bitmap:
                raise MemoryError
            try:
                matrix, clip = raw.FS_MATRIX(across, 0, 0, down, INSET, INSET), raw.FS_RECTF(0, 0, width, height)
                raw.FPDF_RenderPageBitmapWithMatrix(bitmap, page, matrix, clip, raw.FPDF_RENDER_LIMITEDIMAGECACHE)
            finally:
                raw.FPDFBitmap_Destroy(bitmap)
        return cv2.cvtColor(pixels, cv2.COLOR_BGRA2RGB if mode == "RGB" else cv2.COLOR_BGRA2GRAY)

    def _page(self, index: int) -> pdfium.PdfPage:
        self._pages_seen += 1
        if self._pages_seen % PAGES_PER_OPENING == 0:
            self._document.close()
            self._document = _open(self._path)
        return self._document[index]


def _open(path: Path) -> pdfium.PdfDocument:
    try:
        return pdfium.PdfDocument(path.open("rb"), autoclose=True)
    except pdfium.PdfiumError as error:
        if raw.FPDF_GetLastError() in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise Unreadable("is locked with a password; save a copy without it") from error
        raise Unreadable("is damaged: it cannot be read as a PDF") from error


def _pixels_a_point(page: pdfium.PdfPage) -> tuple[float, float]:
    """Return the resolution, across and down, of the finest among the page's large pictures.

    A compact PDF lays a fine mask of the ink over a coarse picture of the paper.
    """
    pictures = list(_pictures(page))
    if sum(area for area, _ in pictures) <= SCAN_SHARE * math.prod(page.get_size()):
        return PLAIN_DPI / 72, PLAIN_DPI / 72
    largest = max(area for area, _ in pictures)
    across, down = max((scale for area, scale in pictures if area >= largest / 4), key=math.prod)
    if not math.isclose(across, down, rel_tol=0.02):  # the pixels of a fax are not square, but ours are
        across = down = max(across, down)
    return (down, across) if page.get_rotation() in (90, 270) else (across, down)


def _pictures(page: pdfium.PdfPage) -> Iterator[tuple[float, tuple[float, float]]]:
    """Yield each picture's area in points, and its pixels a point along the unrotated page's x and y."""
    forms: list[pdfium.PdfMatrix] = []
    for element in page.get_objects(filter=(raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_FORM)):
        del forms[element.level :]
        matrix = element.get_matrix().multiply(forms[-1]) if forms else element.get_matrix()
        if element.type == raw.FPDF_PAGEOBJ_FORM:
            forms.append(matrix)
            continue
        width, height = math.hypot(matrix.a, matrix.b), math.hypot(matrix.c, matrix.d)
        columns, rows = ctypes.c_uint(), ctypes.c_uint()
        if width > 0 and height > 0 and raw.FPDFImageObj_GetImagePixelSize(element, columns, rows):
            check_size((columns.value, rows.value))
            across, down = columns.value / width, rows.value / height
            yield width * height, (across, down) if abs(matrix.a) >= abs(matrix.b) else (down, across)
