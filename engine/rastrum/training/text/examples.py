"""Labelled pages, and the reference set that is made of them."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Self

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.collection import Collection, Entry
from rastrum.errors import FileError, RastrumError
from rastrum.formats.listing import OnError
from rastrum.labels.descriptors import InkDescriptors
from rastrum.labels.masks import mask_path, read_mask
from rastrum.labels.page_ink import PageInk
from rastrum.labels.paint import Label
from rastrum.models.provenance import page_digest
from rastrum.page import PERSON, Page, ReviewState
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings
from rastrum.text._shared.references import References

MAX_COMPONENTS = 6000  # with more, the kNN would no longer follow the brush
MAX_CELLS = 3000
PAINT_PRIORITY = 1000


class TooFewLabels(RastrumError):
    """There is not enough to learn from yet."""


@dataclass(frozen=True, eq=False)
class LabelledInk:
    """One page's components, each with its `Label`."""

    name: str
    descriptors: InkDescriptors
    labels: Array
    is_painted: Mask  # the other labels come from corrected lines
    digest: str = ""  # of its scan, for the card

    @classmethod
    def of(
        cls, name: str, ink: PageInk, paint: Array | None = None, page: Page | None = None, digest: str = ""
    ) -> Self:
        """Take each component's label from the paint, or else from the page's corrected lines."""
        painted = ink.painted_labels(paint)
        labels = painted if page is None else np.where(painted, painted, ink.corrected_labels(page))
        counts = painted != Label.IGNORE
        return cls(name, ink.descriptors, labels * counts, (painted != Label.NONE) & counts, digest)

    def count(self, label: Label) -> int:
        return int(np.count_nonzero(self.labels == label))

    @cached_property
    def references(self) -> References:
        return self.descriptors.references(self.labels)


def gather(examples: Sequence[LabelledInk], limit: int = MAX_COMPONENTS, seed: int = 0) -> References:
    """Return the reference set of these pages. Past the limit, it keeps what was painted and a sample of the rest."""
    if not any(each.labels.any() for each in examples):
        raise TooFewLabels("nothing is labelled yet: paint some text and some non-text, or correct a page's lines")
    everything = References.joined([each.references for each in examples])
    if not everything.has_both_classes:
        has, lacks = ("text", "non-text") if everything.is_text.any() else ("non-text", "text")
        raise TooFewLabels(f"only {has} is labelled so far: paint some {lacks} too")
    random = np.random.default_rng(seed)
    is_painted = np.concatenate([each.is_painted[each.labels != Label.NONE] for each in examples])
    # Specks outnumber all else, but it is the large components that make or mar a page.
    priorities = np.sqrt(everything.features.column("area")) * np.where(is_painted, PAINT_PRIORITY, 1)
    ranks = random.exponential(size=len(everything)) / priorities
    ranks[[everything.is_text.argmax(), everything.is_text.argmin()]] = 0
    cells = random.permutation(len(everything.cells))[:MAX_CELLS]
    return everything.subset(np.sort(np.argsort(ranks)[:limit]), np.sort(cells))


def read_examples(
    collection: Collection,
    settings: Settings,
    on_error: OnError,
    progress: Progress = SILENT,
    most_corrected: int | None = None,
    masks: Path | None = None,
    known: Container[Entry] = (),
    unreviewed: Container[Entry] = (),
    seed: int = 0,
) -> Iterator[tuple[Entry, LabelledInk]]:
    """Yield the painted pages and then the corrected ones, in an order that samples the whole folder early.

    `masks` is a folder of PNG files named after the scans, which count before the collection's own paint. Pages that
    are `known` already are passed over, and so are those known to be `unreviewed`, unless they are painted.
    """
    paths = {entry: _find_mask(collection, entry, masks) for entry in collection.entries if entry not in known}
    unpainted = [entry for entry, path in paths.items() if not (path or entry in unreviewed) and entry.source.exists()]
    shuffled = [unpainted[index] for index in np.random.default_rng(seed).permutation(len(unpainted))]
    entries = [entry for entry, path in paths.items() if path] + shuffled
    corrected = 0
    for done, entry in enumerate(entries):
        if paths[entry] is None and corrected == most_corrected:
            return
        progress(max(done / len(entries), corrected / (most_corrected or np.inf)), entry.title)
        try:
            example = _read_example(entry, paths[entry], settings, progress)
        except FileError as error:
            on_error(error)
            continue
        if example is not None and example.labels.any():
            corrected += paths[entry] is None
            yield entry, example


def _find_mask(collection: Collection, entry: Entry, masks: Path | None) -> Path | None:
    beside = [masks / Path(entry.name).parent / f"{entry.xml.stem}.png"] if masks else []
    return next((path for path in (*beside, mask_path(collection, entry)) if path.exists()), None)


def _read_example(entry: Entry, mask: Path | None, settings: Settings, progress: Progress) -> LabelledInk | None:
    scan = entry.scan()
    page = entry.read_surely(scan)
    is_reviewed = page.state in (ReviewState.CORRECTED, ReviewState.APPROVED)
    if mask is None and not is_reviewed and not any(line.made_by in ("", PERSON) for line in page.lines):
        return None
    view = Pipeline(scan).view(settings, Progress(is_cancelled=progress.is_cancelled))
    paint = read_mask(mask, (view.width, view.height)) if mask else None
    return LabelledInk.of(entry.title, PageInk.measure(view), paint, page, page_digest(scan))
