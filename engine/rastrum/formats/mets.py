"""METS, the list of a document's pages and their files, as OCR-D, Transkribus and eScriptorium write it."""

import posixpath
from dataclasses import dataclass
from pathlib import Path

from rastrum.formats.markup.parsing import Node, parse_xml, read_xml_bytes
from rastrum.formats.pages import naming

_HREF = "{http://www.w3.org/1999/xlink}href"


@dataclass(frozen=True)
class MetsFile:
    path: str  # relative to the METS file
    group: str


def read_mets(path: Path) -> list[list[MetsFile]]:
    """Return the local files of each page, in the document's order. Files on the web are never fetched."""
    with naming(path):
        root = parse_xml(read_xml_bytes(path))
    files = {node.get("ID"): (place, _local_file(node)) for place, node in enumerate(root.iter("{*}file"))}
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


def _local_file(node: Node) -> MetsFile | None:
    places = (each.get(_HREF, "").replace("\\", "/").removeprefix("file://") for each in node.iterchildren("{*}FLocat"))
    place = next((each for each in places if each and "://" not in each), None)
    group = node.getparent().get("USE") or node.getparent().get("ID", "")
    return MetsFile(posixpath.normpath(place), group) if place else None
