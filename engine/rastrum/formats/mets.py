"""METS, the list of a document's pages and their files, as OCR-D, Transkribus and eScriptorium write it."""

import posixpath
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from lxml import etree
from lxml.builder import ElementMaker

from rastrum.errors import FileError
from rastrum.formats.markup.parsing import Node, parse_xml, read_xml_bytes, xml_bytes
from rastrum.formats.markup.tree import name_of
from rastrum.formats.pages import naming
from rastrum.formats.signatures import SUFFIXES

_METS = "http://www.loc.gov/METS/"
_XLINK = "http://www.w3.org/1999/xlink"
HREF = f"{{{_XLINK}}}href"
_THUMBNAILS = re.compile(r"thumb(nail)?s?", re.IGNORECASE)
_MEDIA_TYPES = {"jpg": "image/jpeg", "png": "image/png", "xml": "application/xml"}


@dataclass(frozen=True)
class MetsFile:
    path: str  # relative to the METS file
    group: str
    is_remote: bool = False  # then it is an image, and `path` its address

    @property
    def is_thumbnail(self) -> bool:
        return bool(_THUMBNAILS.fullmatch(self.group))


def parse_mets(path: Path) -> Node:
    with naming(path):
        root = parse_xml(read_xml_bytes(path))
    if name_of(root) != "mets":
        raise FileError(path, f"is not METS: its root element is <{name_of(root)[:40]}>")
    return root


def read_mets(path: Path) -> list[list[MetsFile]]:
    """Return the files of each page, in the document's order. Those on the web are never fetched."""
    root = parse_mets(path)
    files = {
        node.get("ID"): (place, local_file(node) or _remote_image(node))
        for place, node in enumerate(root.iter("{*}file"))
    }
    maps = root.findall("{*}structMap")
    physical = next((each for each in maps if each.get("TYPE", "").lower() == "physical"), next(iter(maps), root))
    pages = [node for node in physical.iter("{*}div") if node.find("{*}fptr") is not None]
    if all(node.get("ORDER", "").isdecimal() and len(node.get("ORDER")) < 10 for node in pages):
        pages.sort(key=lambda node: int(node.get("ORDER")))
    listed = []
    for page in pages:
        names = {node.get("FILEID") for pointer in page.iterchildren("{*}fptr") for node in pointer.iter("{*}*")}
        listed.append([file for _, file in sorted(files[name] for name in names if name in files) if file])
    return listed


def mets_bytes(pages: Sequence[tuple[str, str]], format: str) -> bytes:
    """Return the METS file for pairs of an image's name and its PAGE or ALTO file's."""
    mets = ElementMaker(namespace=_METS, nsmap={None: _METS, "xlink": _XLINK})
    images, xmls = mets.fileGrp(USE="image"), mets.fileGrp(USE=format)
    order = mets.div(TYPE="document")
    for number, (image, xml) in enumerate(pages, 1):
        page = mets.div(TYPE="page", ID=f"sheet{number}", ORDER=str(number))
        for group, name in ((images, image), (xmls, xml)):
            name_id, place = f"{group.get('USE')}{number}", mets.FLocat({HREF: name}, LOCTYPE="URL")
            group.append(mets.file(place, ID=name_id, MIMETYPE=_MEDIA_TYPES[name.rpartition(".")[2]]))
            page.append(mets.fptr(FILEID=name_id))
        order.append(page)
    root = mets.mets(mets.fileSec(images, xmls), mets.structMap(order, TYPE="physical"))
    etree.indent(root)
    return xml_bytes(root)


def local_file(node: Node) -> MetsFile | None:
    places = (each.get(HREF, "").replace("\\", "/").removeprefix("file://") for each in node.iterchildren("{*}FLocat"))
    place = next((each for each in places if each and "://" not in each), None)
    return MetsFile(posixpath.normpath(place), _group_of(node)) if place else None


def _remote_image(node: Node) -> MetsFile | None:
    address = next(filter(None, (each.get(HREF) for each in node.iterchildren("{*}FLocat"))), "")
    is_image = node.get("MIMETYPE", "").startswith("image/") or posixpath.splitext(address)[1].lower() in SUFFIXES
    return MetsFile(address, _group_of(node), is_remote=True) if address and is_image else None


def _group_of(node: Node) -> str:
    return node.getparent().get("USE") or node.getparent().get("ID", "")
