"""Which XML file belongs to which scan. Paths here are relative to the collection, with forward slashes."""

import posixpath
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from rastrum.collection.heads import XmlHead
from rastrum.formats.file_names import readable_name
from rastrum.formats.listing import same_name_key

XML_FOLDERS = ("page", "alto")

_NUMBERED = re.compile(r"(.+)[-_](\d{1,5})")
_LONG_NUMBER = re.compile(r"\d{3,}")
_FORMAT_IN_NAME = re.compile(r"[._-](page|alto)$")


def folded(name: str) -> str:
    """Return a text that is equal for all spellings of a name, on any disk and in any file."""
    return same_name_key(readable_name(name))


class ScanPage(NamedTuple):
    """One page of an image file."""

    image: str
    index: int = 0  # type: ignore[assignment]


class _Claim(NamedTuple):
    xml: str
    sheet: ScanPage
    rank: tuple[object, ...]  # of two claims to a page, the lesser wins
    otherwise: "_Claim | None"


class Pairing:
    """Finds the scan of each XML file by the file's own name and by the name that it declares, in folders nearby."""

    def __init__(self, page_counts: Mapping[str, int], size_of: Callable[[ScanPage], tuple[str, str]]) -> None:
        self._counts = page_counts
        self._size_of = size_of
        self._named: dict[tuple[str, str], list[str]] = defaultdict(list)  # by folder, and by name or stem
        for image in page_counts:
            folder, _, name = folded(image).rpartition("/")
            for each in {name, _stem(name), _number_in(_stem(name))} - {""}:
                self._named[folder, each].append(image)
        self._folders = {folder for folder, _ in self._named}
        self._similar: dict[str, list[str]] = defaultdict(list)
        for folder in sorted(self._folders):
            for pattern in _with_a_part_open(folder):
                self._similar[pattern].append(folder)
        self._nearby = cache(self._find_nearby)

    def pair(self, heads: Mapping[str, XmlHead]) -> dict[ScanPage, str]:
        """Return the best XML file of each page that has any."""
        best: dict[ScanPage, _Claim] = {}
        claims = [self._claim(xml, head) for xml, head in heads.items()]
        while claims:
            if claim := claims.pop():
                holder = best.setdefault(claim.sheet, claim)
                if holder is not claim:
                    best[claim.sheet], loser = sorted((holder, claim), key=lambda each: each.rank)
                    claims.append(loser.otherwise)
        return {sheet: claim.xml for sheet, claim in best.items()}

    def strays(self, heads: Mapping[str, XmlHead]) -> list[str]:
        """Return the PAGE and ALTO files that belong to no scan. One that is only a page's second best is none."""
        return [xml for xml, head in heads.items() if head.kind != "damaged" and not self._claim(xml, head)]

    def _claim(self, xml: str, head: XmlHead) -> _Claim | None:
        folder, _, name = folded(xml).rpartition("/")
        stem, declared = _stem(name), folded(head.image)
        base = declared.rpartition("/")[2]
        for distance, home in enumerate(self._homes(folder, declared)):
            own = self._sheets(home, stem, stem) or self._sheets(home, _FORMAT_IN_NAME.sub("", stem), stem)
            if not own and (numbered := _NUMBERED.fullmatch(stem)):
                own = [each for each in self._sheets(home, numbered[1], stem) if self._counts[each.image] > 1]
            named = (self._sheets(home, base, stem) or self._sheets(home, _stem(base), stem)) if base else []
            if not (base or own):  # OCR-D's ALTO names no image, and shares only a number with it
                named = [
                    each for each in self._sheets(home, _number_in(stem), stem) if self._size_of(each) == head.size
                ]
            if sheets := [each for each in own if each in named] or own + named:
                if len(sheets) > 1:
                    sheets.sort(key=lambda each: (self._size_of(each) != head.size, each.image != head.image))
                is_far = distance > 0 and posixpath.basename(folder) not in XML_FOLDERS
                claim = None
                # Where scans were renumbered with their files, the names in the files are stale and clash.
                for sheet in sheets[:1] if sheets[0] in own else own[:1] + sheets[:1]:
                    rank = is_far, head.kind == "alto", sheet not in own, distance, len(xml), xml
                    claim = _Claim(xml, sheet, rank, claim)
                return claim
        return None

    def _sheets(self, folder: str, name: str, xml_stem: str) -> list[ScanPage]:
        sheets = []
        for image in self._named.get((folder, name), ()):
            index = 0
            numbered = _NUMBERED.fullmatch(xml_stem) if self._counts[image] > 1 else None
            if numbered and xml_stem != _stem(folded(posixpath.basename(image))):
                index = int(numbered[2]) - 1
            if 0 <= index < self._counts[image]:
                sheets.append(ScanPage(image, index))
        return sheets

    def _homes(self, folder: str, declared: str) -> Iterator[str]:
        yield folder
        if inner := posixpath.dirname(declared):
            for start in (folder, posixpath.dirname(folder), ""):
                yield posixpath.normpath(posixpath.join(start, inner)).removeprefix(".")
        yield from self._nearby(folder)

    def _find_nearby(self, folder: str) -> list[str]:
        """Return the folders of scans whose path is this one with a part dropped, changed or added."""
        if folder in self._folders:  # a file whose scan is gone must not take a namesake from another box
            return [posixpath.dirname(folder)] if posixpath.basename(folder) in XML_FOLDERS else []
        parts = folder.split("/") if folder else []
        shorter = ["/".join(parts[:place] + parts[place + 1 :]) for place in reversed(range(len(parts)))]
        if found := [each for each in shorter if each in self._folders]:
            return found[:1]
        patterns = [*_with_a_part_open(folder), posixpath.join(folder, "*")]
        return next(filter(None, (self._similar.get(pattern) for pattern in patterns)), [])


def name_new_files(sheets: Sequence[ScanPage], counts: Mapping[str, int], taken: Iterable[str]) -> dict[ScanPage, str]:
    """Return a free XML name for each page: beside its scan, or under page/ where the others are."""
    if not sheets:
        return {}
    taken = list(taken)
    used = set(map(folded, taken))
    folders = {posixpath.dirname(xml) for xml in taken}
    under_page = {posixpath.dirname(each): each for each in folders if posixpath.basename(each).lower() == "page"}
    stems = Counter(folded(posixpath.splitext(image)[0]) for image in counts)
    names = {}
    for sheet in sheets:
        folder, name = posixpath.split(sheet.image)
        start = posixpath.join(under_page.get(folder, folder), "")
        number = f"-{sheet.index + 1:04}" if counts[sheet.image] > 1 else ""
        is_shared = stems[folded(posixpath.splitext(sheet.image)[0])] > 1
        xml, attempt = f"{start}{name if is_shared else _stem(name)}{number}.xml", 0
        while folded(xml) in used:
            xml, attempt = f"{start}{name}{'~' * attempt}{number}.xml", attempt + 1
        used.add(folded(xml))
        names[sheet] = xml
    return names


def _stem(name: str) -> str:
    return name.rpartition(".")[0] or name


def _number_in(stem: str) -> str:
    """Return the last long number in a name, marked so that no file is called so."""
    numbers = _LONG_NUMBER.findall(stem)
    return f"/{numbers[-1]}" if numbers else ""


def _with_a_part_open(folder: str) -> list[str]:
    parts = folder.split("/") if folder else []
    return ["/".join([*parts[:place], "*", *parts[place + 1 :]]) for place in reversed(range(len(parts)))]
