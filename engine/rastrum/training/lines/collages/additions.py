"""Short lines put on real pages: between the lines, in the margins and on bare paper.

They are what the detector misses most, since labelled pages have few and often leave those out.
"""

import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array
from rastrum.detector.maps import Role
from rastrum.page.geometry import direction, length
from rastrum.training.lines.collages.overlay import Overlay, Pen
from rastrum.training.lines.collages.specimens import SIZE, Specimen
from rastrum.training.lines.examples import UNKNOWN, TrueLine

SHORTEST_HOST = 5  # line sizes
TALLEST_ADDITION = 0.4  # line sizes that the body of an addition's letters may take
FACING_PAGE = 1.2  # line sizes from the scan's side, within which a loose word would be the facing page's
TRIES = 30


def add_between_lines(overlay: Overlay, hand: Specimen, pen: Pen) -> None:
    random, size, hosts = overlay.random, overlay.size, _hosts(overlay)
    first = int(random.integers(max(1, len(hosts))))
    for host in hosts[first : first + 7]:
        ink = _words(hand, random.uniform(1.5, 7), random, int(random.choice([1, 1, 2, 4])))
        if ink is None or random.random() < 0.45:
            continue
        scale = min(random.uniform(0.55, 1.0), TALLEST_ADDITION * SIZE / _body_height(ink))
        left, right = host.baseline[0, 0], host.baseline[-1, 0] - ink.shape[1] * scale * size / SIZE
        if left < right:
            x = random.uniform(left, right)
            y = np.interp(x, *host.baseline.T) - host.size * random.uniform(0.38, 0.58)
            degrees = _degrees(host) + random.normal(0, 2)
            overlay.write(ink, (x, y), scale, degrees, pen, host.role, 0, host.region)


def add_margin_notes(overlay: Overlay, hand: Specimen, pen: Pen) -> None:
    """Notes stand close by the text, and often level with its lines, as dates and headings do."""
    random, size = overlay.random, overlay.size
    hosts = [line for line in _hosts(overlay) if line.role == Role.MAIN]
    if len(hosts) < 3:
        return
    is_left, scale, gap = random.random() < 0.65, random.uniform(0.6, 1.1), size * random.uniform(0.4, 1.8)
    first, is_level, written = int(random.integers(len(hosts))), random.random() < 0.5, False
    for host in hosts[first : first + 12 : int(random.integers(4, 8))]:
        near = [line.baseline[:, 0] for line in hosts if _is_near(line, host, 4 * size)]
        edge = min(map(np.min, near)) - gap if is_left else max(map(np.max, near)) + gap
        room = min(random.uniform(2, 7), ((edge if is_left else overlay.base.grey.shape[1] - edge) / size - 0.4))
        y = host.baseline[0 if is_left else -1, 1] + size * (0 if is_level else random.uniform(-0.5, 0.5))
        region, is_flush = overlay.new_region(), random.random() < 0.4
        for row in range(int(random.choice([1, 1, 2, 3, 4]))):
            ink = _words(hand, room / scale, random)
            if ink is None:
                break
            width = ink.shape[1] * scale * size / SIZE
            x = edge if not is_left else edge - (width if is_flush else room * size)
            if not overlay.is_blank(x, y - 0.45 * scale * size, x + width, y):
                break
            overlay.write(ink, (x, y), scale, _degrees(host) + random.normal(0, 2), pen, Role.MARGIN, row == 0, region)
            y, written = y + size * (1 if is_level else scale * 0.9), True
    if written and random.random() < 0.2:
        starts = [line.baseline[0, 0] for line in hosts]
        overlay.rule(np.quantile(starts, 0.1) - gap / 2, random.uniform(0.2, 0.9) * is_left)


def add_loose_lines(overlay: Overlay, hand: Specimen, pen: Pen, scale: float) -> None:
    """A signature, an address, a shelf mark or a letterhead's small print. What it is part of stays unknown."""
    random, size = overlay.random, overlay.size
    longest, count = random.uniform(1.5, 9), int(random.choice([1, 1, 1, 2, 3, 5]))
    inks = [ink for _ in range(count) if (ink := _words(hand, longest * random.uniform(0.4, 1), random)) is not None]
    if not inks:
        return
    unit, align = scale * size / SIZE, random.choice([0, 0.5])
    pitch = max(random.uniform(0.75, 1.1) * SIZE, 1.5 * _body_height(inks[0])) * unit
    width = max(ink.shape[1] for ink in inks) * unit
    degrees = random.uniform(-32, 32) if len(inks) == 1 and random.random() < 0.2 else random.normal(0, 1.5)
    rise = width * np.sin(np.radians(degrees))
    room = np.array(overlay.base.grey.shape[::-1]) - (width + 2 * FACING_PAGE * size, 0)
    for left, y in random.random((TRIES, 2)) * room + (FACING_PAGE * size, 0):
        top, bottom = y + min(rise, 0) - 0.6 * pitch, y + max(rise, 0) + (len(inks) - 1) * pitch
        if overlay.is_blank(left - 0.7 * size, top, left + width + 0.7 * size, bottom):
            for row, ink in enumerate(inks):
                start = left + align * (width - ink.shape[1] * unit), y + row * pitch
                overlay.write(ink, start, scale, degrees, pen, UNKNOWN)
            return


def _words(hand: Specimen, room: float, random: Generator, most: int = 99) -> Array | None:
    ink = hand.words(room, random, most, wide_spaces=0)
    if ink is None or ink.shape[1] < 0.4 * SIZE or not ink.any():
        return None
    return (ink / np.float32(255 * max(hand.darkness, 0.05))).clip(0, 1.4).astype(np.float32)


def _body_height(ink: Array) -> float:
    rows = np.cumsum(ink.sum(axis=1))
    return float(np.diff(np.searchsorted(rows, np.array([0.12, 0.88]) * rows[-1]))[0] + 1)


def _hosts(overlay: Overlay) -> list[TrueLine]:
    return [
        line
        for line in overlay.base.lines
        if length(line.baseline) > SHORTEST_HOST * overlay.size and direction(line.baseline)[0] > 0.97
    ]


def _is_near(line: TrueLine, host: TrueLine, reach: float) -> bool:
    return line.region == host.region and abs(line.baseline[0, 1] - host.baseline[0, 1]) < reach


def _degrees(line: TrueLine) -> float:
    return float(np.degrees(np.arcsin(direction(line.baseline)[1])))
