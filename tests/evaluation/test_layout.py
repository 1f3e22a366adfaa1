import json
import random
import subprocess
import sys
from dataclasses import replace

import pytest

from compare_support import line_at, run
from rastrum.evaluation.layout import Tally, count_layout, layout_scores, pool
from rastrum.formats.pages import read_page, write_page
from rastrum.page import Cell, Page, Region, Table
from rastrum.page.geometry import box_outline


def region(kind, *heights):
    outline = box_outline(10, min(heights) - 20, 390, max(heights) + 8)
    return Region(kind=kind, outline=outline, lines=tuple(map(line_at, heights)))


def page(*regions, tables=()):
    return Page(image_name="", width=400, height=400, regions=regions, tables=tables)


STAMP = Region(kind="StampZone", outline=box_outline(0, 300, 100, 400))
TRUTH = page(region("page-number", 30), region("MainZone", 60, 90), region("MainZone:column#2", 120, 150), STAMP)


def test_a_number_that_melts_into_the_text_costs_a_region_and_a_type():
    counts = count_layout(TRUTH, page(region("", 30, 60, 90), region("paragraph", 120, 150)))
    assert [counts[name] for name in ("regions", "main", "number")] == [Tally(1, 3, 2), Tally(4, 4, 5), Tally(0, 1, 0)]
    assert layout_scores(counts) == pytest.approx(
        {"regions": 0.4, "main": 8 / 9, "number": 0, "types": 4 / 9, "flow": 1, "pictures": 0, "false_tables": 0}
    )


def test_flow_breaks_where_regions_are_read_in_another_order():
    assert count_layout(TRUTH, replace(TRUTH, regions=TRUTH.regions[::-1]))["flow"] == Tally(2, 3, 3)


@pytest.mark.parametrize(("kind", "shift", "right"), [("stamp", 30, 1), ("stamp", 40, 0), ("GraphicZone", 0, 0)])
def test_a_picture_needs_its_type_and_half_its_box(kind, shift, right):
    found = page(Region(kind=kind, outline=box_outline(shift, 300, 100 + shift, 400)))
    assert count_layout(TRUTH, found)["pictures"] == Tally(right, 1, 1)


def test_truth_without_types_tells_nothing():
    assert count_layout(page(region("", 30), region("MainZone", 60)), TRUTH) == {}


def test_rows_and_columns_go_by_the_lines_in_their_cells():
    def table(*rows):
        cells = [
            Region(lines=tuple(line_at(y, left, left + 150) for y in heights), cell=Cell(table="t", row=row, column=at))
            for row, heights in enumerate(rows)
            for at, left in enumerate((20, 220))
        ]
        return page(*cells, tables=(Table(id="t"),))

    counts = count_layout(table([30], [60], [90]), table([30], [60, 90]))
    assert counts == {"rows": Tally(1, 3, 2), "columns": Tally(2, 2, 2)}
    assert layout_scores(pool([count_layout(TRUTH, table([30]))] * 2))["false_tables"] == 2


def spoiled(page, dice):
    """Return the page with some regions retyped, joined, left out and moved, and some cells in the wrong row."""
    regions = []
    for each in page.regions:
        luck = dice.random()
        if each.cell and luck < 0.1 and regions and regions[-1].cell:
            regions[-1] = replace(regions[-1], lines=regions[-1].lines + each.lines)
        elif each.cell or luck > 0.6:
            regions.append(each)
        elif luck < 0.2 and regions and regions[-1].lines:
            regions[-1] = replace(regions[-1], lines=regions[-1].lines + each.lines)
        elif luck < 0.5:
            kind = dice.choice(["MainZone", "NumberingZone", "MarginTextZone"]) if each.lines else each.kind
            regions.insert(0, replace(each, kind=kind, lines=each.lines[1:] or each.lines))
    return replace(page, regions=tuple(regions), source=None)


@pytest.mark.parametrize("name", ["romance", "parish"])
def test_compare_gives_the_figures_of_the_independent_scorer(reference, tmp_path, name):
    truth, dice = tmp_path / "truth", random.Random(1)
    truth.mkdir()
    for path in sorted((reference / "corpus/lines/hard" / name).glob("*.xml"))[:3]:
        for file in path.parent.glob(f"{path.stem}.*"):
            (truth / file.name).symlink_to(file)
        write_page(spoiled(read_page(path), dice), tmp_path / "tool" / path.name)
    call = [sys.executable, "-B", reference / "tools/score_layout.py", truth, tmp_path / "tool", "--json"]
    theirs = json.loads(subprocess.run(call, capture_output=True, check=True).stdout)["all"]
    found = run(truth, regions=[tmp_path / "tool"])
    ours = {each.key.replace("_", " "): found.estimate(each, 0).value for each in found.measures if each.is_pooled}
    assert ours == pytest.approx(theirs)
    assert any(0 < value < 1 for value in ours.values())
