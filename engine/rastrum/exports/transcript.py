"""A page as its reader gets it: passages and tables in reading order."""

from collections import defaultdict
from dataclasses import dataclass, replace

from rastrum.exports.characters import is_mostly_right_to_left, printable
from rastrum.exports.elements import text_of
from rastrum.exports.tables.grid import TextGrid, grid_of
from rastrum.page import Line, Page, Region, Table
from rastrum.page.zones import Zone, zone_of

# Zones that are no part of the running text, with what readers call them.
LABELS: dict[Zone | None, str] = {
    Zone.NUMBER: "Page number",
    Zone.RUNNING_TITLE: "Running title",
    Zone.MARGIN: "Note",
    Zone.STAMP: "Stamp",
    Zone.PICTURE: "Picture",
    Zone.QUIRE_MARK: "Quire mark",
}

_BEFORE_THE_TEXT = (Zone.NUMBER, Zone.RUNNING_TITLE)

Block = Region | TextGrid


@dataclass(frozen=True)
class Transcript:
    title: str
    size: tuple[int, int]
    blocks: tuple[Block, ...]

    def set_apart(self) -> list[Block]:
        """Return the blocks that have text: the page's number and title first, and notes and the like last."""
        blocks = [each for each in self.blocks if isinstance(each, TextGrid) or written_lines(each)]
        return sorted(blocks, key=_place)


def transcript_of(page: Page, title: str) -> Transcript:
    regions = readable_regions(page)
    tables = {table.id: table for table in page.tables}
    cells: dict[str, list[Region]] = defaultdict(list)
    for region in regions:
        if region.cell:
            cells[region.cell.table].append(region)
    blocks: list[Block] = []
    for region in regions:
        if not region.cell:
            blocks.append(region)
        elif members := cells.pop(region.cell.table, None):
            blocks.append(grid_of(tables.get(region.cell.table, Table()), members))
    return Transcript(printable(title), (page.width, page.height), tuple(blocks))


def readable_regions(page: Page) -> list[Region]:
    """Return all regions but the digitisation's artefacts. Each line has its printable text and its direction."""
    return [_readable(each, page) for each in page.regions if each.cell or zone_of(each.kind) != Zone.ARTEFACT]


def written_lines(region: Region) -> list[Line]:
    return [line for line in region.lines if line.text.strip()]


def label_of(region: Region) -> str:
    return LABELS.get(zone_of(region.kind), "")


def _place(block: Block) -> int:
    if isinstance(block, TextGrid) or not label_of(block):
        return 0
    return -1 if zone_of(block.kind) in _BEFORE_THE_TEXT else 1


def _readable(region: Region, page: Page) -> Region:
    texts = [text_of(line) for line in region.lines]
    lines = region.lines
    if region.text.strip() and not any(map(str.strip, texts)):  # some tools give the text only region by region
        texts = region.text.strip().splitlines()
        lines = lines if len(lines) == len(texts) else (Line(),) * len(texts)
    # Few files state a direction, so where none does the letters tell.
    stated = region.right_to_left if region.right_to_left is not None else page.right_to_left or None
    usual = is_mostly_right_to_left("".join(texts)) if stated is None else stated

    def direction(line: Line, text: str) -> bool:
        if line.right_to_left is not None:
            return line.right_to_left
        return is_mostly_right_to_left(text) if stated is None and not usual else usual

    lines = tuple(
        replace(line, text=printable(text), right_to_left=direction(line, text))
        for line, text in zip(lines, texts, strict=True)
    )
    return replace(region, lines=lines, right_to_left=usual)
