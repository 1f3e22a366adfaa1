"""The resolution at which a PDF page is drawn: that of its finest layer."""

import ctypes
import math
from collections.abc import Iterable
from dataclasses import dataclass, field

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from rastrum.formats.pdf_masks import MaskSizes
from rastrum.formats.readers import MAX_PIXEL_ASPECT, check_size

PLAIN_DPI = 300  # for strokes and type, which have no resolution of their own
SCAN_SHARE = 0.1  # of the page; on a good scan, pictures that cover less are logos and stamps
DETAIL_SHARE = 0.01  # the same for masks of ink, and for any picture where there is no good scan
COARSE_PIXELS = 2_000_000  # A4 at 144 dpi; a picture with fewer may be only a background
HANDWRITING_SEGMENTS = 200  # frames and rules have fewer
# A page's size in points may be arbitrary, so what lies on a picture enlarges it only this far.
MAX_PIXELS_FOR_STROKES = 9_000_000
MAX_PIXELS_FOR_DETAILS = 36_000_000

Resolution = tuple[float, float]  # pixels a point, across and down

_UNSEEN_ANNOTATIONS = (raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP)


@dataclass(frozen=True)
class _PlacedPicture:
    share: float  # of the page
    resolution: Resolution  # along the unrotated page's x and y
    is_masked: bool


@dataclass
class _PdfContents:
    pictures: list[_PlacedPicture] = field(default_factory=list)
    segments: int = 0  # of strokes
    has_marks: bool = False  # any visible type, stroke or annotation


def pixels_a_point(page: pdfium.PdfPage, masks: MaskSizes) -> Resolution:
    """A compact PDF lays fine masks of the ink over a coarse picture, and a tablet draws strokes on one."""
    contents, area = _contents(page, masks), math.prod(page.get_size())
    plain = PLAIN_DPI / 72
    scan = _finest(contents.pictures, SCAN_SHARE)
    is_coarse = scan is None or math.prod(scan) * area < COARSE_PIXELS
    finer = []
    if detail := _finest((each for each in contents.pictures if is_coarse or each.is_masked), DETAIL_SHARE):
        finer.append(min(max(detail), math.sqrt(MAX_PIXELS_FOR_DETAILS / area)))
    if contents.segments >= HANDWRITING_SEGMENTS or (is_coarse and contents.has_marks):
        finer.append(min(plain, math.sqrt(MAX_PIXELS_FOR_STROKES / area)))
    across, down = scan or (plain, plain)
    if max(finer, default=0) > 1.1 * max(across, down):  # for less, resampling would blur more than it adds
        across = down = max(finer)
    return (down, across) if page.get_rotation() in (90, 270) else (across, down)


def _finest(pictures: Iterable[_PlacedPicture], share: float) -> Resolution | None:
    """Return the resolution that this share of the page reaches. A layer may come in many bands or tiles."""
    for picture in sorted(pictures, key=lambda each: -math.prod(each.resolution)):
        share -= picture.share
        if share < 0:
            return picture.resolution
    return None


def _contents(page: pdfium.PdfPage, masks: MaskSizes) -> _PdfContents:
    contents = _PdfContents()
    forms: list[pdfium.PdfMatrix] = []
    for element in page.get_objects():
        if element.type == raw.FPDF_PAGEOBJ_PATH:
            contents.segments += raw.FPDFPath_CountSegments(element)
            contents.has_marks |= raw.FPDFPath_CountSegments(element) > 5  # a rectangle is the page's ground or frame
        elif element.type == raw.FPDF_PAGEOBJ_TEXT:  # recognised text is laid over a scan invisibly
            contents.has_marks |= raw.FPDFTextObj_GetTextRenderMode(element) != raw.FPDF_TEXTRENDERMODE_INVISIBLE
        elif element.type in (raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_FORM):
            del forms[element.level :]
            matrix = element.get_matrix().multiply(forms[-1]) if forms else element.get_matrix()
            if element.type == raw.FPDF_PAGEOBJ_FORM:
                forms.append(matrix)
            elif picture := _placed(page, element, matrix, masks):
                contents.pictures.append(picture)
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        if annotation := raw.FPDFPage_GetAnnot(page, index):
            kind = raw.FPDFAnnot_GetSubtype(annotation)
            raw.FPDFPage_CloseAnnot(annotation)
            contents.has_marks |= kind not in _UNSEEN_ANNOTATIONS
            contents.segments += HANDWRITING_SEGMENTS * (kind == raw.FPDF_ANNOT_INK)
    return contents


def _placed(
    page: pdfium.PdfPage, element: pdfium.PdfObject, matrix: pdfium.PdfMatrix, masks: MaskSizes
) -> _PlacedPicture | None:
    width, height = math.hypot(matrix.a, matrix.b), math.hypot(matrix.c, matrix.d)
    columns, rows = ctypes.c_uint(), ctypes.c_uint()
    if not (width > 0 and height > 0 and raw.FPDFImageObj_GetImagePixelSize(element, columns, rows)):
        return None
    size = columns.value, rows.value
    finest = check_size(max(size, masks.get(size, size), key=math.prod))
    across, down = finest[0] / width, finest[1] / height
    if max(across / down, down / across) > MAX_PIXEL_ASPECT:  # a rule or a gradient, stretched from a few pixels
        across = down = min(across, down)
    elif not math.isclose(across, down, rel_tol=0.02):  # the pixels of a fax are not square, but ours are
        across = down = max(across, down)
    box, shown = matrix.on_rect(0, 0, 1, 1), page.get_bbox()
    seen = [max(0, min(box[axis + 2], shown[axis + 2]) - max(box[axis], shown[axis])) for axis in (0, 1)]
    share = min(math.prod(seen), width * height) / math.prod(page.get_size())
    return _PlacedPicture(share, (across, down) if abs(matrix.a) >= abs(matrix.b) else (down, across), size in masks)
