"""What holds after any run of edits, however clumsy."""

import copy
import os
import random
from collections import Counter
from dataclasses import replace

import pytest
import shapely

from edit_support import ids, in_a_table, make_line, make_region, page_of, two_columns, with_stamp, written
from rastrum.formats.pages import page_bytes, parse_page
from rastrum.page import PERSON, Doubt, Line, ReviewState, Tag, edits
from rastrum.page.edits.texts import transcription
from rastrum.page.edits.tree import swap, walk

SEEDS = range(int(os.environ.get("RASTRUM_EDIT_SEEDS", 24)))
STEPS = 25


def with_tags(rng, line):
    """Tags may overlap, and begin or end within a word."""
    stretches = [sorted(rng.sample(range(len(line.text) + 1), 2)) for _ in range(rng.randint(0, 3))]
    tags = [
        Tag(name=f"{line.id}_{at}", offset=start, length=end - start, attributes=(("key", f"value {at}"),))
        for at, (start, end) in enumerate(stretches)
    ]
    return replace(line, tags=tuple(tags), note=rng.choice(["", f"on-{line.id}"]))


def start(rng):
    page = two_columns(foreign=rng.random() < 0.4)
    texts = ["quick brown fox", "jumps", "über die Brücke ;", "a b c d e f g", "בן New York 17 שם", "سنة ١٢ م"]
    lines = [with_tags(rng, written(line, rng.choice(texts))) for line in rng.sample(page.lines, 6)]
    page = swap(page, [replace(line, words=()) if rng.random() < 0.3 else line for line in lines])
    page = with_stamp(in_a_table(page, PERSON) if rng.random() < 0.25 else page)
    doubt = Doubt(baseline=((50.0, 350.0), (400.0, 350.0)), likelihood=0.5)
    return replace(page, doubts=(doubt,), right_to_left=rng.random() < 0.2)


def ragged(rng):
    """A page as other tools leave them: no baseline, no outline, one point, a region without Coords."""
    plain = [make_line(f"l{row}", 50, 450, 100 + 50 * row, "", text=f"line {row}") for row in range(5)]
    lines = [
        replace(plain[0], baseline=()),
        replace(plain[1], outline=()),
        replace(plain[2], outline=((60.0, 190.0),), baseline=((60.0, 200.0),)),
        replace(plain[3], outline=((-5.5, 220.0), (450.0, 260.0), (450.0, 220.0), (-5.5, 260.0))),
        written(plain[4], "five and six"),
    ]
    empty = replace(make_region("E", plain, ""), lines=(), outline=())
    return page_of(replace(make_region("R", plain, ""), lines=tuple(lines), outline=()), empty)


def any_edit(rng, page):
    """Return an edit that keeps all text, with arguments that are sensible about half of the time."""

    def point(element=None):
        near = element and (element.outline or getattr(element, "baseline", ()))
        if near and rng.random() < 0.85:
            xs, ys = zip(*near, strict=True)
            return rng.uniform(min(xs), max(xs)), rng.uniform(min(ys), max(ys))
        return rng.uniform(-60, 1060), rng.uniform(-60, 500)

    def stroke(fewest=1):
        return [point() for _ in range(rng.randint(fewest, 5))]

    def upright(element):
        x, y = point(element)
        return [(x + rng.uniform(-9, 9), y - 20), (x, y + 20)]

    def some(elements):
        return ids(rng.sample(elements, min(len(elements), rng.randint(1, 3))))

    line, region = rng.choice(page.lines), rng.choice(page.regions)
    word = rng.choice(page.words or [line])
    element, part = rng.choice([(line, "baseline"), (line, "outline"), (region, "outline"), (word, "outline")])
    handle, step = edits.Handle(element.id, part, rng.randrange(4)), (rng.gauss(0, 80), rng.gauss(0, 40))
    doubt = page.doubts[0] if page.doubts else Doubt(baseline=(), likelihood=0)
    return rng.choice(
        [
            (edits.add_line, stroke()),
            (edits.set_baseline, line.id, stroke()),
            (edits.set_outline, element.id, stroke()),
            (edits.redraw_outline, element.id, [point(element), *stroke()]),
            (edits.reset_outlines, some(page.lines)),
            (edits.reverse_lines, some(page.lines)),
            (edits.confirm_lines, some(page.lines)),
            (edits.join_lines, some(page.lines)),
            (edits.cut_lines, stroke()),
            (edits.cut_across, stroke()),
            (edits.move, [element.id, *some(page.lines)], *step),
            (edits.move_points, [handle], *step),
            (edits.move_corner, handle, *step),
            (edits.add_point, element.id, part, point(element)),
            (edits.delete_points, [handle]),
            (edits.set_kind, [element.id], "heading"),
            (edits.set_direction, rng.choice([[], [line.id], [region.id]]), rng.random() < 0.5),
            (edits.cut_lines, upright(line)),
            (edits.join_lines, [line.id, rng.choice(page.lines).id]),
            (edits.add_region, stroke()),
            (edits.remove_regions, some(page.regions)),
            (edits.join_regions, some(page.regions)),
            (edits.move_to_region, some(page.lines), rng.choice([region.id, None])),
            (edits.move_to_regions_behind, some(page.lines)),
            (edits.order_lines, some(page.lines)),
            (edits.place_lines, some(page.lines), region.id, line.id),
            (edits.place_regions, some(page.regions), region.id),
            (edits.accept_doubt, doubt),
            (edits.dismiss_doubt, doubt),
            (edits.split_word, word.id, upright(word)),
            (edits.join_words, some(line.words)),
            (edits.resize_word, word.id, rng.randrange(2), point(line)),
            (edits.add_word, line.id, point(line), point(line)),
            (edits.add_cut, word.id, upright(word)),
            (edits.move_cut, word.id, rng.randrange(3), upright(word)),
            (edits.remove_cut, word.id, rng.randrange(3)),
            (edits.merge_fresh, two_columns(shift=rng.randint(-8, 8))),
            (edits.merge_into_region, region.id, two_columns(shift=rng.randint(-8, 8)).regions[0].lines),
        ]
    )


def letters(page):
    return Counter("".join("".join(map(transcription, page.lines)).split()))


def tagged_letters(page):
    return Counter(
        (tag.name, dict(tag.attributes)["key"], letter)
        for line in page.lines
        for tag in line.tags
        for letter in "".join(line.text[tag.offset : tag.offset + tag.length].split())
    )


def notes(page):
    return sorted(note for line in page.lines if line.note for note in line.note.split("; "))


def cells(page):
    places = [at for at, region in enumerate(page.regions) if region.cell]
    assert places == list(range(places[0], places[-1] + 1)) if places else True
    return {region.cell for region in page.regions if region.cell}, [
        (each.row_separators, each.column_separators) for each in page.tables
    ]


def check_geometry(before, after):
    old = {(each.id, each.outline) for each in walk(before)} | {(each.id, each.baseline) for each in before.lines}
    was_sound = all(len(each.outline) > 2 and shapely.Polygon(each.outline).is_valid for each in walk(before))
    for each in walk(after):
        if was_sound and (each.id, each.outline) not in old:
            assert shapely.Polygon(each.outline).is_valid and shapely.Polygon(each.outline).area > 0, each
            assert all(0 <= x < 1000 and 0 <= y < 700 and x % 1 == y % 1 == 0 for x, y in each.outline), each
        if was_sound and isinstance(each, Line) and (each.id, each.baseline) not in old:
            assert len(set(each.baseline)) > 1
            assert all(0 <= x < 1000 and 0 <= y < 700 for x, y in each.baseline)


@pytest.mark.parametrize("seed", SEEDS)
def test_edits_keep_text_tags_cells_ids_and_geometry_sound_and_leave_earlier_pages_for_undo(seed):
    rng = random.Random(seed)
    page = ragged(rng) if seed % 4 == 3 else start(rng)
    history, wanted = [], letters(page)
    for _ in range(STEPS):
        history.append((page, copy.deepcopy(page)))
        edit, *arguments = any_edit(rng, page)
        before, page = page, edit(page, *arguments)
        assert letters(page) == wanted, edit.__name__
        assert tagged_letters(page) == tagged_letters(before), edit.__name__
        assert all(0 <= tag.offset <= tag.offset + tag.length <= len(e.text) for e in page.lines for tag in e.tags)
        assert (notes(page), cells(page)) == (notes(before), cells(before)), edit.__name__
        names = ids(walk(page))
        assert all(names) and len(set(names)) == len(names), edit.__name__
        check_geometry(before, page)
        if edit.__name__.startswith("merge"):
            assert {line for line in before.lines if line.made_by == PERSON} <= set(page.lines)
        else:
            assert page is before or (page != before and page.state is ReviewState.CORRECTED), edit.__name__
    assert all(kept == as_it_was for kept, as_it_was in history)
    if seed % 4 != 3:
        assert parse_page(page_bytes(page)).regions == page.regions


@pytest.mark.parametrize("seed", range(8))
def test_typing_anywhere_else_leaves_a_tag_on_its_very_letters(seed):
    rng = random.Random(seed)
    page = edits.add_tag(edits.set_text(two_columns(), "a0", "an old NAME of old"), "a0", 7, 11, "person")
    for _ in range(60):
        before, after = page.lines[0].text.split(" NAME ")
        side = rng.choice([before, after])
        start, end = sorted(rng.choices(range(len(side) + 1), k=2))
        typed = side[:start] + "".join(rng.choices("old 𝔄ש,", k=rng.randrange(6))) + side[end:]
        page = edits.set_text(page, "a0", f"{typed} NAME {after}" if side is before else f"{before} NAME {typed}")
        assert [(tag.offset, tag.length) for tag in page.lines[0].tags] == [(page.lines[0].text.index("NAME"), 4)]


@pytest.mark.parametrize("seed", range(8))
def test_an_order_that_a_person_set_survives_later_edits_and_segmenting(seed):
    rng = random.Random(seed)
    page = edits.order_lines(two_columns(), ids(rng.sample(two_columns().lines, 10)))
    order = ids(page.lines)
    for _ in range(12):
        name, x, y = rng.choice(page.lines).id, rng.uniform(60, 900), rng.uniform(60, 400)
        edit, *arguments = rng.choice(
            [
                (edits.add_line, [(x, y), (x + 90, y)]),
                (edits.cut_lines, [(x, y - 60), (x, y + 60)]),
                (edits.move, [name], rng.gauss(0, 9), rng.gauss(0, 9)),
                (edits.delete, [name]),
                (edits.reverse_lines, [name]),
                (edits.merge_fresh, two_columns(shift=rng.randint(-5, 5))),
            ]
        )
        page = edit(page, *arguments)
        now = ids(page.lines)
        assert [each for each in now if each in order] == [each for each in order if each in now], edit.__name__
        order = now
