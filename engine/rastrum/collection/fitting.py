"""Laying a page over a scan whose size is not the one that its file declares.

Either the scan was resized or turned afterwards and the points must follow, or only the declaration is wrong.
Lines lie on ink, so the ink tells which.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from rastrum.formats.alto.shapes import ASSUMED_DPI
from rastrum.formats.images import Scan
from rastrum.formats.resizing import is_in_physical_units, moved
from rastrum.page import Page, Point, ReviewState

AS_THEY_ARE = "as they are"
SCALED = "scaled to the scan"
BY_EXIF = "turned as the scan's EXIF orientation says"

SURE_AGREEMENT = 0.06  # the least correlation between lines and ink that counts as a match
SURE_LEAD = 1.25  # by which the best way must beat the next
SAME_SIZE = 0.002  # sizes this near differ by rounding, and no choice between them would show
SAME_SHAPE = 0.02  # a scan whose shape differs more from the paper's was cropped or has a surround
USUAL_DPI = (72, 96, 100, 150, 200, 240, 254, 300, 400, 600, 1200)

Move = Callable[[Point], Point]


@dataclass(frozen=True)
class Fit:
    message: str
    is_sure: bool
    choices: Mapping[str, Page]  # the best first


def fit_to_scan(page: Page, scan: Scan) -> tuple[Page, Fit | None]:
    """Return a page that was just read in the scan's pixels, and how it was fitted if there was a choice."""
    size = scan.width, scan.height
    is_same_size = (page.width, page.height) == size
    by_exif = None if is_same_size and _was_made_upright(page) else _exif_move(page, scan)
    if is_same_size and not by_exif:
        return page, None
    moves = _ways(page, *size)
    # A declared shape that is the stored one's, and not the upright one's, shows which pixels were drawn on.
    is_stored_shape = bool(by_exif) and abs(page.width * scan.height / (page.height * scan.width) - 1) > 0.01
    if by_exif:
        moves = {BY_EXIF: by_exif, AS_THEY_ARE: _scaling(1, 1)} if is_stored_shape else moves | {BY_EXIF: by_exif}

    def fitted(way: str) -> Page:
        if way == AS_THEY_ARE:
            return replace(page, width=scan.width, height=scan.height)
        return moved(page, moves[way], *size)

    if len(moves) == 1 or not page.regions:
        return fitted(next(iter(moves))), None

    from rastrum.collection.agreement import agreements  # OpenCV is slow to import, and seldom needed here

    scores = dict(zip(moves, agreements(page, scan, list(moves.values())), strict=True))
    ways = sorted(moves, key=lambda way: -scores[way])
    is_sure = scores[ways[0]] >= max(SURE_AGREEMENT, SURE_LEAD * scores[ways[1]])
    if is_stored_shape and not is_sure:
        ways, is_sure = list(moves), True
    if is_same_size and is_sure and ways[0] == AS_THEY_ARE:
        return page, None
    declared = f"a scan of {page.width} × {page.height} pixels" if page.width and page.height else "no size of scan"
    verdict = f"Its points fit the ink {ways[0]}." if is_sure else "The ink does not tell which size its points fit."
    message = f"The XML file declares {declared}, but this one has {scan.width} × {scan.height}. {verdict}"
    if is_same_size:
        verdict = verdict if is_sure else "The ink does not tell which way up its points fit."
        message = f"The scan is turned by its EXIF orientation, which some programs ignore. {verdict}"
    choices = {f"Points {way}": fitted(way) for way in ways[:3]}
    return next(iter(choices.values())), Fit(message, is_sure, choices)


def _was_made_upright(page: Page) -> bool:
    """Whether Rastrum found the lines, or a person has seen them on the scan here."""
    is_reviewed = page.state in (ReviewState.CORRECTED, ReviewState.APPROVED)
    return is_reviewed or not page.regions or any(line.made_by for line in page.lines)


def _exif_move(page: Page, scan: Scan) -> Move | None:
    """Return the way from the scan's stored pixels to its upright ones, if the page may have been drawn on those."""
    from rastrum.collection.exif import SIDEWAYS, exif_orientation, to_upright

    if not (page.width and page.height) or (orientation := exif_orientation(scan)) == 1:
        return None
    width, height = (page.height, page.width) if orientation in SIDEWAYS else (page.width, page.height)
    zoom = scan.width / width
    return (
        to_upright(orientation, zoom, scan.width, scan.height) if abs(zoom * height / scan.height - 1) < 0.01 else None
    )


def _ways(page: Page, width: int, height: int) -> dict[str, Move]:
    """Return what may have to be done to the points, the likeliest first."""
    is_physical = is_in_physical_units(page)
    by_resolution = {f"at {dpi} dpi": _scaling(dpi / ASSUMED_DPI, dpi / ASSUMED_DPI) for dpi in USUAL_DPI}
    if not (page.width and page.height):
        return by_resolution if is_physical else {AS_THEY_ARE: _scaling(1, 1)}
    across, down = width / page.width, height / page.height
    if max(abs(across - 1), abs(down - 1)) < SAME_SIZE and not is_physical:
        return {AS_THEY_ARE: _scaling(1, 1)}
    ways = {SCALED: _scaling(across, down)}
    zoom = width / page.height
    if abs(zoom * page.width / height - 1) < 0.01 < abs(across / down - 1):  # as where a tool ignored EXIF rotation
        ways["turned to the right"] = lambda point: (width - 1 - point[1] * zoom, point[0] * zoom)
        ways["turned to the left"] = lambda point: (point[1] * zoom, height - 1 - point[0] * zoom)
    if not is_physical:
        return ways | {AS_THEY_ARE: _scaling(1, 1)}
    return ways if abs(across / down - 1) < SAME_SHAPE else ways | by_resolution


def _scaling(across: float, down: float) -> Move:
    return lambda point: (point[0] * across, point[1] * down)
