"""Reading the pages of a PDF as a viewer shows them, at the resolution of their finest layer."""

import ctypes
import os
import threading
from contextlib import closing
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from rastrum.arrays import Array
from rastrum.formats.pdf_masks import PdfMasks
from rastrum.formats.pdf_resolution import pixels_a_point
from rastrum.formats.readers import TRUNCATED, PageHeader, Size, Unreadable, check_page_count, check_size

PAGES_PER_OPENING = 64  # pdfium keeps every image that it has seen until the document is closed
INSET = 0.02  # pixels; without it, rounding can stretch a scan by one pixel and so blur all of it

_RENDER_FLAGS = raw.FPDF_ANNOT | raw.FPDF_RENDER_LIMITEDIMAGECACHE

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
        self._masks = PdfMasks(path)
        with _LOCK:
            self._document = _open(path)
            self.page_count = len(self._document)
            try:
                check_page_count(self.page_count)
            except Unreadable:
                self.close()
                raise

    def close(self) -> None:
        self._masks.close()
        with _LOCK:
            self._document.close()

    def header(self, index: int) -> PageHeader:
        with _LOCK, closing(self._page(index)) as page:
            width, height = page.get_size()
            across, down = pixels_a_point(page, self._masks.on_page(index))
            return PageHeader(check_size((round(width * across), round(height * down))))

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
                raw.FPDF_RenderPageBitmapWithMatrix(bitmap, page, matrix, clip, _RENDER_FLAGS)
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
