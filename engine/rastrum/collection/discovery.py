"""Listing the pages under a folder, without parsing an XML file or decoding an image."""

import os
import posixpath
import re
import struct
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from urllib.parse import unquote

from rastrum.collection.entry import Entry
from rastrum.collection.heads import XmlHead, head_of
from rastrum.collection.pairing import XML_FOLDERS, Pairing, ScanPage, folded, name_new_files
from rastrum.errors import FileError
from rastrum.formats.file_names import name_on_disk, readable_name
from rastrum.formats.images import open_scan
from rastrum.formats.listing import OnError, natural_key, scan_kinds
from rastrum.formats.mets import MetsFile, read_mets
from rastrum.formats.readers import Unreadable
from rastrum.formats.signatures import SUFFIXES
from rastrum.formats.tiff import page_headers

Kinds = dict[Path, str | None]  # scans in their order, each with its format if that is known

_GROUND_TRUTH = re.compile(r"(^|[-_])GT($|[-_])", re.IGNORECASE)


_MASK_TAIL = re.compile(r"(\.(text|ink|lines|regions)|[._-](gt|mask)|-\d{4})+$")


class ScanMissing(FileError):
    """An XML file, or a page in METS, whose scan is not there. The pages that have one are not affected."""


def find_entries(root: Path, on_error: OnError) -> list[Entry]:
    """Return every page under a folder, with its XML file."""
    images = _without_masks(root, scan_kinds(root, on_error=on_error))
    return _entries(root, images, _xml_files(root, None), on_error, names_strays=True)


def kept_apart(entries: Sequence[Entry], folder: Path, on_error: OnError | None = None) -> list[Entry]:
    """Return the pages with their XML files in a folder that mirrors the scans'. Files left over go to `on_error`."""
    sheets = {ScanPage(entry.file_name, entry.index): entry for entry in entries}
    counts = {entry.file_name: entry.page_count for entry in entries}
    heads = xml_heads(folder)
    pairing = Pairing(counts, lambda sheet: _size_of(sheets[sheet].image, sheet.index))
    candidates = {name: head for name, head in heads.items() if head.may_be_a_page}
    pairs = pairing.pair(candidates)
    if on_error:
        _name_strays(folder, pairing, {name: candidates[name] for name in candidates.keys() - pairs.values()}, on_error)
    pairs |= name_new_files([sheet for sheet in sheets if sheet not in pairs], counts, heads)
    return [replace(each, xml=folder / name_on_disk(pairs[sheet]), original=each.xml) for sheet, each in sheets.items()]


def find_around_image(image: Path, on_error: OnError) -> tuple[Path, list[Entry]]:
    """Return the folder and the pages around a scan. Subfolders are left out: it may lie in someone's home."""
    root = image.parent
    if root.name.startswith("OCR-D-") or _has_mets(root.parent):
        entries = find_entries(root.parent, on_error)
        if any(entry.image == image for entry in entries):
            return root.parent, entries
    images = scan_kinds(root, recursive=False)
    xmls = [each for each in _xml_files(root, 1) if posixpath.dirname(each).lower() in ("", *XML_FOLDERS)]
    return root, _entries(root, images if image in images else {image: None} | images, xmls, on_error)


def find_around_xml(xml: Path, on_error: OnError) -> tuple[Path, list[Entry]]:
    """Return the folder that holds an XML file's scan, and its pages. That scan is paired with this very file."""
    for root, entries in _widening(xml.parent, [xml.name], on_error):
        if any(entry.xml == xml for entry in entries):
            return root, entries
    image = head_of(str(xml)).image
    raise FileError(xml, f"its scan{f' {image}' if image else ''} is not in its folder or near it")


def scans_for_xml_in(folder: Path) -> dict[Path, Entry]:
    """Return the page of each XML file in a folder whose scan is there or near it."""
    names, found = list(_xml_files(folder, 0)), dict[Path, Entry]()
    for _, entries in _widening(folder, names, lambda _: None):
        found = {entry.xml: entry for entry in entries if entry.xml.parent == folder} | found
        if all(folder / name in found for name in names):
            break
    return found


def xml_heads(folder: Path) -> dict[str, XmlHead]:
    """Return what each XML file under a folder is, by its path there."""
    return {name: head_of(f"{folder}/{name}") for name in _xml_files(folder, None)}


def _widening(folder: Path, names: Sequence[str], on_error: OnError) -> Iterator[tuple[Path, list[Entry]]]:
    """Yield ever wider collections around some XML files, in which these go before any others for the same scan."""
    heads = {folder / name: head_of(f"{folder}/{name}") for name in names}
    for root in dict.fromkeys((folder, folder.parent)):
        wanted = {
            xml.relative_to(root).as_posix(): head for xml, head in heads.items() if head.kind in ("page", "alto")
        }
        images = _scans_in(root)
        yield root, _entries(root, images, _xml_files(root, 1), on_error, wanted)
        if deeper := {image: kind for each in _subfolders(root) for image, kind in _scans_in(each).items()}:
            yield root, _entries(root, images | deeper, _xml_files(root, 1), on_error, wanted)


def _entries(
    root: Path,
    images: Kinds,
    xmls: Iterable[str],
    on_error: OnError,
    wanted: Mapping[str, XmlHead] | None = None,
    names_strays: bool = False,
) -> list[Entry]:
    start = len(os.path.join(root, ""))  # noqa: PTH118 - a drive's root has its slash already
    paths = {str(image)[start:].replace(os.sep, "/"): image for image in images}
    counts = {name: _page_count(image, images[image]) for name, image in paths.items()}
    heads = {name: head_of(f"{root}/{name}") for name in xmls}
    candidates = {name: head for name, head in heads.items() if head.may_be_a_page}
    listed: dict[ScanPage, str] = {}
    in_mets: set[str] = set()
    for name in (name for name, head in heads.items() if head.kind == "mets"):
        try:
            counts = _follow_mets(root, name, counts, candidates, listed, in_mets, on_error)
        except FileError as error:
            on_error(error)
    pairing = Pairing(counts, lambda sheet: _size_of(paths[sheet.image], sheet.index))
    spoken_for = set(listed.values())
    pairs = pairing.pair({name: head for name, head in candidates.items() if name not in spoken_for}) | listed
    pairs |= pairing.pair({name: head for name, head in (wanted or {}).items() if name not in spoken_for})
    if names_strays:
        left = candidates.keys() - pairs.values() - in_mets
        _name_strays(root, pairing, {name: candidates[name] for name in left}, on_error)
    sheets = [ScanPage(image, index) for image, count in counts.items() for index in range(count)]
    pairs |= name_new_files([sheet for sheet in sheets if sheet not in pairs], counts, heads)
    return [
        Entry(
            name=readable_name(f"{sheet.image}#{sheet.index + 1}" if counts[sheet.image] > 1 else sheet.image),
            image=paths[sheet.image],
            xml=root / pairs[sheet],
            index=sheet.index,
            page_count=counts[sheet.image],
        )
        for sheet in sheets
    ]


def _name_strays(root: Path, pairing: Pairing, left: Mapping[str, XmlHead], on_error: OnError) -> None:
    for name in sorted(pairing.strays(left), key=natural_key):
        scan = f"its scan {left[name].image}" if left[name].image else "its scan"
        on_error(ScanMissing(root / name, f"belongs to no page here: {scan} is not found"))


def _without_masks(root: Path, images: Kinds) -> Kinds:
    """Leave out each folder called masks whose pictures are mostly named after the other scans."""
    by_folder: dict[Path, list[Path]] = {}
    for image in (each for each in images if each.parent.name.lower() == "masks" and each.parent != root):
        by_folder.setdefault(image.parent, []).append(image)
    if not by_folder:
        return images
    stems = {_MASK_TAIL.sub("", folded(image.stem)) for image in images if image.parent not in by_folder}
    hidden = {
        folder
        for folder, masks in by_folder.items()
        if 2 * sum(_MASK_TAIL.sub("", folded(mask.stem)) in stems for mask in masks) >= len(masks)
    }
    return {image: kind for image, kind in images.items() if image.parent not in hidden}


def _follow_mets(
    root: Path,
    mets: str,
    counts: dict[str, int],
    heads: Mapping[str, XmlHead],
    listed: dict[ScanPage, str],
    in_mets: set[str],
    on_error: OnError,
) -> dict[str, int]:
    """Add a METS file's pairs to `listed`, and the XML files that it accounts for to `in_mets`.

    Return the images in its order, without those derived from others.
    """
    known = {folded(name): name for name in (*counts, *heads)}

    def find(path: str) -> str:
        name = folded(posixpath.normpath(posixpath.join(posixpath.dirname(mets), path)))
        return known.get(name) or known.get(unquote(name), "")

    def is_on_disk(path: str) -> bool:
        return any(os.path.lexists((root / mets).parent / name_on_disk(each)) for each in (path, unquote(path)))

    def is_picture(file: MetsFile) -> bool:
        return posixpath.splitext(file.path)[1].lower() in SUFFIXES

    def pixels(image: str) -> int:
        width, height = _size_of(root / image, 0)
        return int(width) * int(height)

    scans: dict[str, int] = {}
    mentioned: set[str] = set()
    on_the_web = 0
    for files in read_mets(root / mets):
        has_remote = any(file.is_remote and not file.is_thumbnail for file in files)
        files = [file for file in files if not file.is_remote]
        if has_remote or any(is_picture(file) and not file.is_thumbnail for file in files):
            mentioned.update(name for file in files if file.is_thumbnail and (name := find(file.path)) in counts)
            files = [file for file in files if not file.is_thumbnail]  # which never stands in for its scan
        groups = {find(file.path): file.group for file in files}
        images = [name for name in groups if name in counts]
        # PAGE before ALTO, then ground truth, then the last step of a workflow.
        xmls = [name for name in reversed(groups) if name in heads]
        xmls.sort(key=lambda name: (heads[name].kind != "page", not _GROUND_TRUTH.search(groups[name])))
        pictures = [file.path for file in files if is_picture(file)]
        on_the_web += has_remote and not (images or pictures)
        if images or pictures:
            in_mets.update(xmls)
        if pictures and not images and not any(map(is_on_disk, pictures)):
            on_error(ScanMissing(root / mets, f"lists the scan {pictures[0]}, which is not there"))
        if images:
            declared = find(heads[xmls[0]].image) if xmls else ""
            image = declared if declared in images else max(images, key=pixels) if images[1:] else images[0]
            scans[image] = counts[image]
            mentioned.update(images)
            if xmls and counts[image] == 1:
                listed[ScanPage(image)] = xmls[0]
    if on_the_web > sum(count for name, count in counts.items() if name not in mentioned):  # else they were downloaded
        cause = f"lists pages whose scans are only on the web ({on_the_web:,}); download them first"
        on_error(ScanMissing(root / mets, cause))
    first = next((name for name in counts if name in mentioned), None)
    ordered: dict[str, int] = {}
    for name, count in counts.items():
        if name not in mentioned:
            ordered[name] = count
        elif name == first:
            ordered |= scans
    return ordered


def _xml_files(folder: Path | str, depth: int | None, prefix: str = "", above: tuple[str, ...] = ()) -> Iterator[str]:
    real = os.path.realpath(folder)
    try:
        with os.scandir(folder) as found:
            entries = [each for each in found if not each.name.startswith(".") and each.name != "__MACOSX"]
        for each in entries if real not in above else ():  # links may lead in a circle
            if each.name[-4:].lower() == ".xml" and each.is_file():
                yield prefix + each.name
            elif depth != 0 and each.is_dir():
                yield from _xml_files(each.path, depth and depth - 1, f"{prefix}{each.name}/", (*above, real))
    except OSError:
        return  # listing the scans reports such a folder


def _subfolders(root: Path) -> list[Path]:
    return sorted(folder for folder in root.glob("[!.]*/") if os.path.isdir(folder))  # noqa: PTH112 - never raises


def _scans_in(folder: Path) -> Kinds:
    try:
        return scan_kinds(folder, recursive=False)
    except FileError:
        return {}


def _has_mets(folder: Path) -> bool:
    return any(os.path.isfile(folder / name) for name in ("mets.xml", "METS.xml"))  # noqa: PTH113 - never raises


def _page_count(image: Path, kind: str | None) -> int:
    """Return the number of pages. A bad file counts as one, which gives its error when it is opened."""
    try:
        if kind == "TIFF":
            return len(page_headers(image))
        return open_scan(image).page_count if kind in ("PDF", None) else 1
    except (OSError, FileError, Unreadable, struct.error):
        return 1


def _size_of(image: Path, index: int) -> tuple[str, str]:
    try:
        scan = open_scan(image, index)
    except FileError:
        return "0", "0"
    return str(scan.width), str(scan.height)
