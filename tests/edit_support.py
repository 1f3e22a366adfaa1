"""Small pages with known geometry, for tests of edits."""

import re
from dataclasses import replace

from rastrum.page import Cell, Element, Glyph, Line, Page, Region, ReviewState, Separator, Table, Tag, Word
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


def with_marked_text(line, marked):
    """Return the line with a text in which square brackets mark persons."""
    tags = [
        Tag(name="person", offset=found.start() - 2 * number, length=len(found[1]))
        for number, found in enumerate(re.finditer(r"\[(.*?)\]", marked))
    ]
    return replace(line, text=re.sub(r"[][]", "", marked), tags=tuple(tags))


def marked_text(line):
    text = line.text
    for tag in sorted(line.tags, key=lambda each: -each.offset):
        end = tag.offset + tag.length
        text = f"{text[: tag.offset]}[{text[tag.offset : end]}]{text[end:]}"
    return text


def in_a_table(page, made_by="grid", confidence=None):
    """Return `two_columns` as a table of two rows, of which the second is empty."""
    xs, ys = (30, 500, 970), (50, 330, 500)
    cells = [
        Region(
            id=f"c{row}{column}",
            outline=box_outline(xs[column], ys[row], xs[column + 1], ys[row + 1]),
            lines=() if row else page.regions[column].lines,
            made_by=made_by,
            cell=Cell(table="T", row=row, column=column),
        )
        for row in (0, 1)
        for column in (0, 1)
    ]
    table = Table(
        id="T",
        outline=box_outline(30, 50, 970, 500),
        made_by=made_by,
        row_separators=tuple(Separator(points=((30, y), (970, y)), confidence=confidence) for y in ys),
        column_separators=tuple(Separator(points=((x, 50), (x, 500))) for x in xs),
    )
    return replace(page, regions=tuple(cells), tables=(table,))


def typed(region, kind, confidence=0.9, by="layout"):
    return replace(region, kind=kind, kind_by=by, kind_confidence=confidence)


def with_stamp(page, confidence=0.9):
    stamp = Region(id="S", outline=box_outline(700, 520, 850, 640), made_by="layout")
    return replace(page, regions=(*page.regions, typed(stamp, "StampZone", confidence)))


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
