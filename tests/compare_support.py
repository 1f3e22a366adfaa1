"""Small pages with ground truth, and results with known faults."""

import functools
from dataclasses import replace

import numpy as np
from PIL import Image

from rastrum.collection import Collection
from rastrum.comparing import compare, parse_contenders
from rastrum.formats.images import open_scan
from rastrum.formats.pages import read_page, write_page
from rastrum.labels.masks import mask_path, write_mask
from rastrum.labels.paint import Label
from rastrum.models import read_model, shipped_model, write_model
from rastrum.models.provenance import KEY, with_provenance
from rastrum.page import Line, Page, Region, ReviewState
from rastrum.page.geometry import box_outline
from support import SAMPLES

LINES = 4  # on each small page
_HEIGHT_SLACK = 4


def line_at(y, left=20, right=380):
    return Line(baseline=((left, y), (right, y)), outline=box_outline(left, y - 20, right, y + 8))


def page_of(*lines):
    return Page(image_name="page.png", width=400, height=300, regions=(Region(lines=lines),))


def with_lines(page, lines):
    return replace(page, regions=(replace(page.regions[0], lines=tuple(lines)),))


@functools.cache
def _top_of_plain():
    page = read_page(SAMPLES / "01-plain.xml")
    lines = page.lines[:LINES]
    height = int(max(y for _, y in lines[-1].outline)) + _HEIGHT_SLACK
    regions = [replace(each, lines=tuple(line for line in each.lines if line in lines)) for each in page.regions]
    regions = [replace(each, outline=tuple((x, min(y, height)) for x, y in each.outline)) for each in regions]
    kept = tuple(each for each in regions if each.lines)
    return Page(image_name="", width=page.width, height=height, regions=kept, state=ReviewState.APPROVED)


def add_page(folder, name, truth=True, masks=False, words=False):
    """Write the top of the first sample page under this name, and return its ground truth."""
    page = replace(_top_of_plain(), image_name=f"{name}.png")
    if not words:
        page = with_lines(page, (replace(line, words=()) for line in page.lines))
    pictures = {"01-plain.jpg": f"{name}.png"}
    if masks:
        pictures |= {f"masks/01-plain{tail}.png": f"masks/{name}{tail}.png" for tail in ("", ".text")}
    for source, target in pictures.items():
        (folder / target).parent.mkdir(parents=True, exist_ok=True)
        with Image.open(SAMPLES / source) as image:
            image.crop((0, 0, page.width, page.height)).convert("L").save(folder / target, compress_level=1)
    if truth:
        write_page(page, folder / f"{name}.xml")
    return page


def add_result(folder, page, kept=LINES, format="page", name=None):
    """Write another tool's result for a page, which found only its first lines."""
    path = folder / f"{name or page.image_name.removesuffix('.png')}.xml"
    write_page(with_lines(page, page.lines[:kept]), path, format)


def run(folder, experiment=None, pictures=False, **lists):
    """Compare in this process."""
    stage, contenders = parse_contenders(**{stage: ",".join(map(str, each)) for stage, each in lists.items()})
    return compare(folder, stage, contenders, experiment=experiment, jobs=0, pictures=pictures)


def made_by(page, makers, state):
    """Return the page with a line for each maker, in a region of the first."""
    lines = tuple(replace(line, made_by=maker) for line, maker in zip(page.lines, makers, strict=False))
    return replace(page, regions=(replace(page.regions[0], made_by=makers[0], lines=lines),), state=state)


def distinct_pages(folder, names, **options):
    """Write small pages whose scans differ in one pixel, and so in their digests."""
    for number, name in enumerate(names):
        add_page(folder, name, **options)
        with Image.open(folder / f"{name}.png") as image:
            image.putpixel((0, 0), 200 + number)
            image.save(folder / f"{name}.png", compress_level=1)


def model_taught_on(path, *scans, stage="text"):
    """Write the shipped model with a card that records these scans; with none, as older cards were."""
    model = read_model(shipped_model(stage))
    card = replace(model.card, config={key: own for key, own in model.card.config.items() if key != KEY})
    card = with_provenance(card, map(open_scan, scans), seed=0, steps=1) if scans else card
    write_model(replace(model, card=card), path)
    return path


def paint_low_lines_out(folder):
    """Teaches something that the shipped model does not know: the lowest lines are no text."""
    collection = Collection.open(folder)
    for entry in collection.entries:
        scan = entry.scan()
        paint = np.full((scan.height, scan.width), Label.OTHER, np.uint8)
        paint[: scan.height * 2 // 3] = Label.TEXT
        write_mask(paint, mask_path(collection, entry))
    return collection
