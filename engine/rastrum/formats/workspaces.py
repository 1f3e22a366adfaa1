"""A result's ties to its surroundings: the name by which it finds its scan, and its entry in an OCR-D workspace."""

import os
import posixpath
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from urllib.parse import unquote

from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically
from rastrum.formats.file_names import way_to
from rastrum.formats.markup.parsing import Node, parse_xml, read_head, xml_bytes
from rastrum.formats.markup.tree import add, all_ids, name_of, unused, xml_id
from rastrum.formats.mets import HREF, local_file, parse_mets

METS_NAME = "mets.xml"
OWN_GROUP = "OCR-D-RASTRUM"  # for results that have no folder of their own


def workspace_of(scan: Path, result: Path) -> Path | None:
    """Return the nearest folder that holds a mets.xml, the scan and its result."""
    around = (scan.parent.resolve() / scan.name).parents
    shared = (folder for folder in (result.parent.resolve() / result.name).parents if folder in around)
    return next((each for each in shared if os.path.isfile(each / METS_NAME)), None)  # noqa: PTH113 - never raises


def image_name_for(scan: Path, result: Path) -> str:
    """Return the scan's name as other tools follow it: from the result's folder, or in a workspace from mets.xml."""
    return way_to(scan, workspace_of(scan, result) or result.parent)


def with_workspace_id(data: bytes, scan: Path, result: Path) -> bytes:
    """Return a new PAGE file with the id that it is to have in its workspace, as OCR-D wants the two to agree."""
    folder = workspace_of(scan, result)
    if folder is None or name_of(root := parse_xml(data)) != "PcGts" or root.get("pcGtsId"):
        return data
    root.set("pcGtsId", xml_id(f"{OWN_GROUP}_{posixpath.splitext(way_to(result, folder))[0].replace('/', '_')}"))
    return xml_bytes(root)


def enter_results(pairs: Iterable[tuple[Path, Path]]) -> list[str]:
    """Enter XML files under their scans' pages in the workspaces that they lie in. Return what a user should know."""
    by_workspace = defaultdict(list)
    for scan, result in pairs:
        if folder := workspace_of(scan, result):
            by_workspace[folder].append((scan, result))
    notes = []
    for folder, own in by_workspace.items():
        try:
            entered, left = _enter(folder / METS_NAME, own)
        except FileError as error:
            notes.append(f"{error}; the results are not entered in it")
            continue
        if entered:
            notes.append(f"{folder / METS_NAME}: results entered: {entered:,}")
        if left:
            notes.append(
                f"{folder / METS_NAME}: results not entered, as it has no OCR-D page for their scans: {left:,}"
            )
    return notes


def _enter(mets: Path, pairs: Sequence[tuple[Path, Path]]) -> tuple[int, int]:
    """Return how many files were entered, and how many could not be."""
    root = parse_mets(mets)
    files = {node.get("ID"): node for node in root.iter("{*}file")}
    paths = {name: file.path for name, node in files.items() if (file := local_file(node))}
    listed = {spelling for path in paths.values() for spelling in (path, unquote(path))}
    pages: dict[str, tuple[Node, Node]] = {}  # each file's page, and the file itself, by its path
    for order in (each for each in root.iterfind("{*}structMap") if each.get("TYPE", "").lower() == "physical"):
        for pointer in order.iter("{*}fptr"):
            if (name := pointer.get("FILEID")) in paths:
                pages[paths[name]] = pages[unquote(paths[name])] = pointer.getparent(), files[name]
    taken, entered, left = all_ids(root, ["ID"]), 0, 0
    for scan, result in pairs:
        path = way_to(result, mets.parent)
        if path in listed:
            continue
        page, image = pages.get(way_to(scan, mets.parent), (None, None))
        if page is None or image is None or not image.xpath("../parent::*[local-name() = 'fileSec']"):
            left += 1
            continue
        use = xml_id(path.partition("/")[0]) if "/" in path and result.parent != scan.parent else OWN_GROUP
        section, head = image.getparent().getparent(), read_head(str(result), 1000)
        is_alto, own_id = "/alto/ns-" in head, re.search(r'pcGtsId="([^"]+)"', head)
        group = next((each for each in section.iterchildren("{*}fileGrp") if each.get("USE") == use), None)
        name = unused(xml_id(own_id[1] if own_id else f"{use}_{page.get('ID') or posixpath.basename(path)}"), taken)
        file = add(add(section, "fileGrp", USE=use) if group is None else group, "file", ID=name)
        file.set("MIMETYPE", "application/alto+xml" if is_alto else "application/vnd.prima.page+xml")
        add(file, "FLocat", LOCTYPE="OTHER", OTHERLOCTYPE="FILE").set(HREF, path)
        add(page, "fptr", ("mptr", "fptr"), FILEID=name)
        entered += 1
    if entered:
        write_atomically(mets, xml_bytes(root))
    return entered, left
