"""Small pages with known geometry, for tests of edits."""

from dataclasses import replace

from rastrum.page import Element, Glyph, Line, Page, Region, ReviewState, Word
from rastrum.page.edits.tree import find
from rastrum.page.geometry import box_outline

SPACING = 50
LETTER = 20  # the width of a glyph, and of a space


def make_line(name, left, right, level, made_by="net", **fields):
    baseline = ((float(left), float(level)), (float(right), float(level)))
    outline = box_outline(left, level - 30, right, level + 10)
    return Line(id=name, baseline=baseline, outline=outline, made_by=made_by, **fields)


def written(line, text):
    """Return the line with a transcription, and with words and glyphs at an even pitch from its start."""
    (left, level), words = line.baseline[0], []
    for number, spelling in enumerate(text.split()):
        edges = [left + LETTER * at for at in range(len(spelling) + 1)]
        name = f"{line.id}w{number}"
        glyphs = tuple(
            Glyph(id=f"{name}g{at}", text=letter, outline=_box(edges[at], edges[at + 1], level), made_by=line.made_by)
            for at, letter in enumerate(spelling)
        )
        outline = _box(edges[0], edges[-1], level)
        words.append(Word(id=name, text=spelling, outline=outline, glyphs=glyphs, made_by=line.made_by))
        left = edges[-1] + LETTER
    return replace(line, text=text, words=tuple(words))


def make_region(name, lines, made_by="from-lines", **fields):
    xs, ys = zip(*(point for line in lines for point in line.outline), strict=True)
    outline = box_outline(min(xs), min(ys), max(xs), max(ys))
    return Region(id=name, outline=outline, lines=tuple(lines), made_by=made_by, **fields)


def page_of(*regions, **fields):
    return Page(image_name="page.png", width=1000, height=700, regions=regions, state=ReviewState.SEGMENTED, **fields)


def two_columns(shift=0, foreign=False):
    """Lines a0 to a4 from x 50 to 450 and b0 to b4 from 550 to 950, at y 100, 150 and so on."""
    return page_of(
        *(
            make_region(
                name.upper(),
                [
                    make_line(f"{name}{row}", left, left + 400, 100 + SPACING * row + shift, "" if foreign else "net")
                    for row in range(5)
                ],
                "" if foreign else "from-lines",
            )
            for name, left in (("a", 50), ("b", 550))
        )
    )


def ids(elements):
    return [each.id for each in elements]


def by_id(page, name):
    return find(page, name, Element)


def extent(element):
    xs = [x for x, _ in element.outline]
    return min(xs), max(xs)


def _box(left, right, level):
    return box_outline(left, level - 30, right, level + 10)
