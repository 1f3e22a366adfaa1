"""Whether `net` finds the same lines on a page that is smaller, larger, skewed, on its side or a negative."""

import tempfile
from collections.abc import Callable
from pathlib import Path

import cv2
import numpy as np
from common import corpus

import rastrum
from rastrum.arrays import Affine, Grey
from rastrum.evaluation.baselines import Baselines, score_baselines
from rastrum.page.geometry import invert, scaling, transform, turning

A4_INCHES = 11.7  # the corpus states no resolution, so each page's long side is taken as this
EVERY = 3

Change = Callable[[Grey], tuple[Grey, Affine]]


def at_dpi(dpi: int) -> Change:
    def change(grey: Grey) -> tuple[Grey, Affine]:
        factor = dpi * A4_INCHES / max(grey.shape)
        way = cv2.INTER_AREA if factor < 1 else cv2.INTER_CUBIC
        return cv2.resize(grey, None, fx=factor, fy=factor, interpolation=way), scaling(factor, factor)

    return change


def turned(degrees: float) -> Change:
    def change(grey: Grey) -> tuple[Grey, Affine]:
        matrix, size = turning(degrees, *grey.shape[::-1])
        return cv2.warpAffine(grey, matrix, size, flags=cv2.INTER_CUBIC, borderValue=30), matrix

    return change


CHANGES: dict[str, Change] = {
    "as it is": lambda grey: (grey, scaling(1, 1)),
    "100 dpi": at_dpi(100),
    "900 dpi": at_dpi(900),
    "skewed by 15°": turned(15),
    "skewed by -15°": turned(-15),
    "on its left side": turned(90),
    "on its right side": turned(-90),
    "upside down": turned(180),
    "negative": lambda grey: (255 - grey, scaling(1, 1)),
}


def lines_after(change: Change, grey: Grey, folder: str) -> Baselines:
    changed, matrix = change(grey)
    cv2.imwrite(f"{folder}/page.jpg", changed, [cv2.IMWRITE_JPEG_QUALITY, 92])
    page = rastrum.segment(Path(folder, "page.jpg"))
    return Baselines([transform(line.baseline, invert(matrix)) for line in page.lines])


def main() -> None:
    scores: dict[str, list[tuple[float, float]]] = {name: [] for name in CHANGES}
    scans = sorted(corpus("lines/dev").rglob("*.jpg"))[::EVERY]
    with tempfile.TemporaryDirectory() as folder:
        for scan in scans:
            grey, truth = rastrum.open_scans(scan)[0].grey(), rastrum.read_page(scan.with_suffix(".xml"))
            found = {name: lines_after(change, grey, folder) for name, change in CHANGES.items()}
            for name, lines in found.items():
                scores[name].append([score_baselines(each, lines).line_f1 for each in (truth, found["as it is"])])
    print(f"Mean line F1 on {len(scans)} pages, against the truth and against the result on the unchanged page")
    for name, pairs in scores.items():
        print(f"{name:18}", *(f"{score:.3f}" for score in np.mean(pairs, axis=0)))


if __name__ == "__main__":
    main()
