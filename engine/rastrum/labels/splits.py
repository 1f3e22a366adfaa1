"""Named splits: which of a collection's pages are for training, for validation and for the test."""

import hashlib
import posixpath
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from unicodedata import normalize

from rastrum.collection import Collection, Entry
from rastrum.errors import FileError, UsageError
from rastrum.formats.stored_json import read_json, write_json

PARTS = ("train", "validation", "test")
USUAL_SHARES = (60.0, 20.0, 20.0)
FILE_NAME = "splits.json"
MAX_NAME = 60


@dataclass(frozen=True)
class Split:
    name: str
    parts: Mapping[str, str] = field(default_factory=dict, hash=False)  # by the page's name; a page may be in none
    seed: int = 0

    def part_of(self, entry: Entry) -> str:
        return self.parts.get(_key(entry), "")

    def entries(self, collection: Collection, *parts: str) -> list[Entry]:
        return [entry for entry in collection.entries if self.part_of(entry) in parts]

    def moved(self, entries: Iterable[Entry], part: str) -> "Split":
        """Return the split with these pages in another part, or with "" in none."""
        if part:
            _check_part(part)
        parts = {**self.parts, **{_key(entry): part for entry in entries}}
        return Split(self.name, {name: own for name, own in parts.items() if own}, self.seed)

    def describe(self) -> str:
        counts = Counter(self.parts.values())
        return ", ".join(f"{counts[part]:,} {part}" for part in PARTS)


def shuffled(entries: Iterable[Entry], seed: int) -> list[Entry]:
    """Return the pages in an order that the seed and their names alone decide, on any machine and in any version."""
    return sorted(entries, key=lambda each: _lot(_key(each), seed))


def make_split(
    name: str, entries: Sequence[Entry], shares: Sequence[float] = USUAL_SHARES, seed: int = 0, by_folder: bool = False
) -> Split:
    """Deal the pages out at random, each subfolder in the same shares, or with `by_folder` whole to one part."""
    name = " ".join(name.split())
    if not name or len(name) > MAX_NAME or ":" in name:
        raise UsageError(f"a split needs a name of at most {MAX_NAME} characters, without a colon")
    if len(shares) != len(PARTS) or not all(0 <= share < 1e9 for share in shares) or not sum(shares):
        raise UsageError("give three shares, for train, validation and test, such as 60,20,20")
    folders = _by_folder(entries, seed)
    lots = folders if by_folder else [[entry] for own in folders for entry in own]
    wanted = {part: share / sum(shares) for part, share in zip(PARTS, shares, strict=True) if share}
    if len(lots) < len(wanted):
        things = "subfolders" if by_folder else "pages"
        raise UsageError(f"{len(wanted)} parts need as many {things} with ground truth, and there are {len(lots)}")
    parts: dict[str, str] = {}
    counts: Counter[str] = Counter()
    for place, lot in enumerate(lots):
        empty = [part for part in wanted if not counts[part]]
        choices = empty if len(empty) == len(lots) - place else list(wanted)
        part = max(choices, key=lambda each: wanted[each] * (len(parts) + len(lot)) - counts[each])
        parts |= {_key(entry): part for entry in lot}
        counts[part] += len(lot)
    return Split(name, dict(sorted(parts.items())), seed)


def parse_shares(text: str) -> tuple[float, ...]:
    try:
        return tuple(map(float, text.replace(",", " ").split()))
    except ValueError:
        raise UsageError(f"shares are written as 60,20,20, not {text!r}") from None


def make_folds(entries: Sequence[Entry], count: int, seed: int = 0) -> dict[Entry, int]:
    """Return each page's fold, from 1. Folds differ by one page at most, in all and within each subfolder."""
    if not 2 <= count <= len(entries):
        raise UsageError(f"there can be from 2 folds to one for each page with ground truth, here {len(entries)}")
    dealt = [entry for own in _by_folder(entries, seed) for entry in own]
    return {entry: place % count + 1 for place, entry in enumerate(dealt)}


def read_splits(collection: Collection) -> dict[str, Split]:
    path = collection.store / FILE_NAME
    try:
        stored = read_json(path).get("splits", {})
        return {name: _from_stored(name, own) for name, own in stored.items()}
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise FileError(path, "is damaged") from error


def find_split(collection: Collection, name: str) -> Split:
    splits = read_splits(collection)
    if name not in splits:
        known = f"choose from {', '.join(splits)}" if splits else "make one with `rastrum split`"
        raise UsageError(f"{collection.root} has no split named {name!r}; {known}")
    return splits[name]


def save_split(collection: Collection, split: Split) -> None:
    _write(collection, read_splits(collection) | {split.name: split})


def add_split(collection: Collection, split: Split) -> None:
    """Save a new split. Dealing an old one again would put its test pages among those that models have seen."""
    if split.name in read_splits(collection):
        raise UsageError(f"there is a split {split.name!r} already; choose another name, or delete it first")
    save_split(collection, split)


def delete_split(collection: Collection, name: str) -> None:
    find_split(collection, name)
    _write(collection, {other: split for other, split in read_splits(collection).items() if other != name})


def parse_part(collection: Collection, spelling: str, usual_part: str) -> tuple[Split, str]:
    """Return the split and the part that "NAME" or "NAME:PART" means."""
    name, _, part = spelling.partition(":")
    _check_part(part or usual_part)
    return find_split(collection, name), part or usual_part


def part_of_collection(collection: Collection, spelling: str, usual_part: str) -> Collection:
    """Return the collection with only the pages of "NAME" or "NAME:PART"."""
    split, part = parse_part(collection, spelling, usual_part)
    if not (entries := split.entries(collection, part)):
        raise UsageError(f"the split {split.name!r} has no page in its part {part!r}")
    return with_only(collection, entries)


def with_only(collection: Collection, entries: Sequence[Entry]) -> Collection:
    return Collection(collection.root, entries, xml_folder=collection.xml_folder)


def _key(entry: Entry) -> str:
    return normalize("NFC", entry.name)


def _lot(name: str, seed: int) -> bytes:
    return hashlib.sha256(f"{seed}:{name}".encode(errors="surrogatepass")).digest()


def _by_folder(entries: Sequence[Entry], seed: int) -> list[list[Entry]]:
    folders = defaultdict(list)
    for entry in shuffled(entries, seed):
        folders[posixpath.dirname(_key(entry))].append(entry)
    return [folders[name] for name in sorted(folders, key=lambda name: _lot(name, seed))]


def _check_part(part: str) -> None:
    if part not in PARTS:
        raise UsageError(f"a split has no part {part!r}; choose from {', '.join(PARTS)}")


def _from_stored(name: str, stored: Mapping[str, list[str]]) -> Split:
    seed = stored["seed"]
    lists = [stored[part] for part in PARTS]
    if not isinstance(seed, int) or not all(isinstance(pages, list) for pages in lists):
        raise TypeError
    parts = {normalize("NFC", page): part for part, pages in zip(PARTS, lists, strict=True) for page in pages}
    if len(parts) != sum(map(len, lists)):  # a page in two parts would be tested on after it was taught
        raise ValueError
    return Split(name, parts, seed)


def _write(collection: Collection, splits: Mapping[str, Split]) -> None:
    stored = {
        name: {"seed": split.seed}
        | {part: [page for page, own in split.parts.items() if own == part] for part in PARTS}
        for name, split in splits.items()
    }
    write_json(collection.store / FILE_NAME, {"splits": stored})
