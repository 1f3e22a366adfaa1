"""Taking out of a mask what no pen wrote: rules, squared paper, page edges and specks."""

import cv2
import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.imaging.components import find_components
from rastrum.imaging.scale import Scale

# A rule covers this share of a stretch of this many line spacings: solid and short, or broken and long.
RULES_ACROSS = ((1.5, 0.92), (5.0, 0.75))
RULES_DOWN = ((1.6, 0.92), (5.0, 0.6))
STANDS_OUT = 0.35  # and this much more than the rows on both sides do, unlike the bodies of close-set letters

FLAT_IN_LINES = 0.13  # line spacings; a component that is lower than this and than the next is no letter
FLAT_IN_PENS = 2.5  # stroke widths
SHORTEST_STROKE = 0.2  # line spacings; less ink than such a stroke has is a speck
SLIVER_HEIGHT = 1.5  # line spacings, which is taller than any letter
SLIVER_ASPECT = 5  # height over width, from which so tall a component is a page edge

RULE_IN_PENS, RULE_IN_LINES = 1.5, 0.07  # stroke widths and line spacings; what is thicker than both is no rule
WIDEST_PEN = 0.08  # line spacings; a wider measure comes from blots, and would make specks of letters
RULE_RUN_ON = 1.5  # line spacings over which a rule is followed past its straight stretch


def remove_rules(ink: Mask, scale: Scale) -> Mask:
    """Return the ink without long, thin, level or upright strokes. Letters that cross them stay whole."""
    pixels = ink.astype(np.uint8)
    thickness = round(max(RULE_IN_PENS * scale.stroke_width, RULE_IN_LINES * scale.line_spacing)) + 1
    across = _on_rule(pixels, scale.line_spacing, thickness, upright=False)
    down = _on_rule(pixels, scale.line_spacing, thickness, upright=True)
    return ink & ~(across | down)


def remove_specks(ink: Mask, scale: Scale) -> Mask:
    """Return the ink without components that are too flat to be letters, and without the slivers of page edges."""
    components = find_components(ink)
    widths, heights = components.boxes[:, 2], components.boxes[:, 3]
    flat = heights <= max(2.0, min(FLAT_IN_LINES * scale.line_spacing, FLAT_IN_PENS * scale.stroke_width))
    faint = components.areas < SHORTEST_STROKE * scale.line_spacing * min(
        scale.stroke_width, WIDEST_PEN * scale.line_spacing
    )
    sliver = (heights > SLIVER_HEIGHT * scale.line_spacing) & (heights > SLIVER_ASPECT * widths)
    return components.mask(~(flat | faint | sliver))


def _on_rule(pixels: Array, spacing: float, thickness: int, upright: bool) -> Mask:
    def size(along: float, athwart: float) -> tuple[int, int]:
        sides = int(along) | 1, int(athwart) | 1
        return sides[::-1] if upright else sides

    def box(along: float, athwart: float) -> Array:
        return cv2.getStructuringElement(cv2.MORPH_RECT, size(along, athwart))

    thin = pixels > cv2.morphologyEx(pixels, cv2.MORPH_OPEN, box(1, thickness + 1))
    widened = cv2.dilate(pixels, box(1, 3)) * np.uint8(255)  # so that a rule may wander by a pixel
    straight = np.zeros(pixels.shape, bool)
    for stretch, share in RULES_DOWN if upright else RULES_ACROSS:
        covered = cv2.blur(widened, size(stretch * spacing, 1), borderType=cv2.BORDER_CONSTANT)
        above_ground = cv2.morphologyEx(covered, cv2.MORPH_TOPHAT, box(1, thickness + 4))
        straight |= (covered > 255 * share) & (above_ground > 255 * STANDS_OUT)
    return thin & (cv2.dilate(straight.view(np.uint8), box(RULE_RUN_ON * spacing, 3)) > 0)
