"""Small pages, scans and checks for the tests of files."""

import functools
from dataclasses import replace
from pathlib import Path

import numpy as np
from lxml import etree
from PIL import Image

from rastrum.page import Line, Page, Region
from support import REFERENCE

DATA = Path(__file__).parent / "formats" / "data"


def box(left, top, right, bottom):
    return (left, top), (right, top), (right, bottom), (left, bottom)


def small_page(image_name="a.png", text="first", **fields):
    lines = tuple(
        Line(id=f"l{number}", outline=box(10, y - 14, 110, y + 5), baseline=((10, y), (110, y)), text=words)
        for number, (y, words) in enumerate([(25, text), (55, "second line")], 1)
    )
    region = Region(id="r1", outline=box(5, 5, 115, 70), lines=lines)
    return Page(image_name=image_name, width=120, height=80, regions=(region,), **fields)


def blank_scan(path, pages=1, size=(120, 80)):
    path.parent.mkdir(parents=True, exist_ok=True)
    first, *others = [Image.fromarray(np.full(size[::-1], 250 - page, np.uint8)) for page in range(pages)]
    first.save(path, **({"save_all": True, "append_images": others} if others else {}))
    return path


def with_line(page, name, **changes):
    def changed(region):
        return replace(
            region, lines=tuple(replace(each, **changes) if each.id == name else each for each in region.lines)
        )

    return replace(page, regions=tuple(map(changed, page.regions)))


def find(data, name):
    """Return the element with this id."""
    [node] = etree.fromstring(data).xpath("//*[@id=$name or @ID=$name]", name=name)
    return node


def contents(data):
    """Return every element, attribute, text and comment, but for the time of saving and Rastrum's own facts."""
    listed = []
    for node in etree.fromstring(data).getroottree().xpath("//node()[not(self::text())]"):
        attributes = dict(node.attrib) if isinstance(node.tag, str) else {}
        custom = [tag.strip() for tag in attributes.pop("custom", "").split("}") if tag and "rastrum" not in tag]
        if "LastChange" not in str(node.tag):
            listed.append((str(node.tag), sorted(attributes.items()), custom, (node.text or "").strip()))
    return listed


def assert_valid(data):
    """Check against the official schema. Ask for the `reference` fixture first."""
    root = etree.fromstring(data)
    version = "alto-4-4" if root.tag.endswith("alto") else "page-" + root.tag.partition("}")[0].rpartition("/")[2]
    _schema(version).assertValid(root)
    names = root.xpath("//@id | //@ID")
    assert set(root.xpath("//@regionRef | //@REF | //@IDNEXT")) <= set(names)


@functools.cache
def _schema(name):
    class LocalXlink(etree.Resolver):
        def resolve(self, url, _, context):
            return self.resolve_filename(str(REFERENCE / "schemas/xlink.xsd"), context) if "xlink" in url else None

    parser = etree.XMLParser()
    parser.resolvers.add(LocalXlink())
    return etree.XMLSchema(etree.parse(REFERENCE / "schemas" / f"{name}.xsd", parser))
