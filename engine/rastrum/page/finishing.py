"""The last step of a method's result: whole pixels inside the image, valid outlines, and ids."""

from dataclasses import replace

import numpy as np

from rastrum.arrays import Affine
from rastrum.page.enclosing import with_cells_inside, with_lines_inside
from rastrum.page.geometry import as_array, as_points, pixel_outline, pixel_outlines, transform, transform_line
from rastrum.page.model import Line, Page, Points, Separator, new_id


def finish_page(page: Page, to_page: Affine) -> Page:
    """Return a page that was found in a view's pixels in the image's own, with ids that count in reading order."""
    size = page.width, page.height
    regions = tuple(
        replace(
            region,
            id=f"r{number}",
            outline=pixel_outline(transform(region.outline, to_page), *size),
            kind_confidence=_rounded(region.kind_confidence),
            lines=tuple(
                finish_line(replace(transform_line(line, to_page), id=f"r{number}l{place}"), *size)
                for place, line in enumerate(region.lines, 1)
            ),
        )
        for number, region in enumerate(page.regions, 1)
    )
    doubts = tuple(
        replace(
            doubt,
            baseline=pixel_baseline(transform(doubt.baseline, to_page), *size),
            likelihood=round(float(doubt.likelihood), 3),
        )
        for doubt in page.doubts
    )

    def finished(separators: tuple[Separator, ...]) -> tuple[Separator, ...]:
        return tuple(
            Separator(
                points=pixel_baseline(transform(each.points, to_page), *size), confidence=_rounded(each.confidence)
            )
            for each in separators
        )

    tables = tuple(
        replace(
            table,
            outline=pixel_outline(transform(table.outline, to_page), *size),
            confidence=_rounded(table.confidence),
            row_separators=finished(table.row_separators),
            column_separators=finished(table.column_separators),
        )
        for table in page.tables
    )
    regions = tuple(with_lines_inside(region, *size) for region in regions)
    tables = tuple(with_cells_inside(table, regions, *size) for table in tables)
    return replace(page, regions=regions, tables=tables, doubts=doubts)


def finish_line(line: Line, width: int, height: int) -> Line:
    """Return the line as a file will store it. Words and glyphs are named after it."""
    name = line.id or new_id("l")
    outlines = iter(
        pixel_outlines([each.outline for word in line.words for each in (word, *word.glyphs)], width, height)
    )
    words = tuple(
        replace(
            word,
            id=word.id or f"{name}w{number}",
            outline=next(outlines),
            confidence=_rounded(word.confidence),
            glyphs=tuple(
                replace(
                    glyph,
                    id=glyph.id or f"{word.id or f'{name}w{number}'}g{place}",
                    outline=next(outlines),
                    confidence=_rounded(glyph.confidence),
                )
                for place, glyph in enumerate(word.glyphs, 1)
            ),
        )
        for number, word in enumerate(line.words, 1)
    )
    return replace(
        line,
        id=name,
        baseline=pixel_baseline(line.baseline, width, height),
        outline=pixel_outline(line.outline, width, height),
        confidence=_rounded(line.confidence),
        words=words,
    )


def pixel_baseline(baseline: Points | np.ndarray, width: int, height: int) -> Points:
    """Return a baseline on whole pixels inside the image, without repeated points."""
    points = np.clip(as_array(baseline).round(), 0, [width - 1, height - 1])
    if len(points) == 0:
        return ()
    distinct = points[np.r_[True, np.diff(points, axis=0).any(axis=1)]]
    return as_points(distinct if len(distinct) > 1 else points[[0, -1]])


def _rounded(confidence: float | None) -> float | None:
    return None if confidence is None else round(float(confidence), 3)
