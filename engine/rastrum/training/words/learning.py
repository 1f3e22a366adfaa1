"""From a collection's transcribed lines to a word model with its card."""

import math
import time
from pathlib import Path

from rastrum.collection import Collection
from rastrum.errors import UsageError
from rastrum.formats.listing import OnError
from rastrum.models import Model, ModelCard, shipped_model
from rastrum.models.provenance import with_provenance
from rastrum.progress import SILENT, Progress
from rastrum.training.cuts.drawn import drawn_lines, drawn_words
from rastrum.training.words.fitting import fit_word_network
from rastrum.training.words.gathering import gather_lines
from rastrum.training.words.respelling import respelled_lines
from rastrum.words._shared.network import load_word_network


def learn_words(
    collection: Collection,
    name: str,
    on_error: OnError,
    *,
    epochs: int = 10,
    steps: int | None = None,
    seed: int = 0,
    seconds: float = math.inf,
    fresh: bool = False,
    base: Path | None = None,
    drawn: int = 0,
    respelled: int = 0,
    cache: Path | None = None,
    progress: Progress = SILENT,
) -> Model:
    """Tune the shipped word network or `base`, or train a `fresh` one.

    `drawn` words from fonts and `respelled` lines are added to the collection's.
    """
    if fresh and (base or respelled):
        raise UsageError(
            "--fresh starts from nothing, so it takes neither --base nor --respelled, which needs a reader"
        )
    began, base, done = time.monotonic(), None if fresh else base or shipped_model("words"), [0]
    start = load_word_network(base) if base else None
    lines = gather_lines(collection, on_error, cache, began + seconds / 3, progress.part(0, 0.2))
    given = [*lines, *drawn_lines(drawn_words(drawn, lines, progress.part(0.2, 0.22)))]
    pieced = respelled_lines(respelled, lines, start, seed, progress.part(0.22, 0.25)) if start else []
    given += pieced
    network = fit_word_network(
        given, epochs, start, progress.part(0.25, 1), began + seconds, seed=seed, steps=steps, on_step=done.append
    )
    sources = {line.source for line in lines}
    data = f"{_counted(len(lines), 'transcribed line')} on {_counted(len(sources), 'page')}"
    data += f", {_counted(len(pieced), 'line')} pieced together from their letters" * bool(pieced)
    data += f", and {_counted(drawn, 'word')} drawn from fonts" * bool(drawn)
    scans = (entry.scan() for entry in collection.entries if entry.name in sources)
    card = with_provenance(ModelCard("words", name, data), scans, seed=seed, steps=done[-1], base=base)
    return Model(card, network.arrays)


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
