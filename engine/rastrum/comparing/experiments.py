"""Which pages a comparison tests on, and which it trains on."""

from collections.abc import Sequence
from dataclasses import dataclass

from rastrum.collection import Collection, Entry
from rastrum.errors import UsageError
from rastrum.labels.splits import make_folds, parse_part, shuffled

MOST_SIZES = 20


@dataclass(frozen=True, kw_only=True)
class Experiment:
    """As it stands, every page with ground truth is tested on, and nothing is trained."""

    split: str = ""  # "NAME" or "NAME:PART": test on that part alone
    retrain: bool = False  # train on the split's train part first
    folds: int = 0  # test each fold after training on the others
    curve: tuple[int, ...] = ()  # train on each of these numbers of pages
    steps: int | None = None  # of each training; None for the stage's usual number
    seed: int = 0
    with_taught: bool = False  # also score, and mark, the pages that a model has learned from
    # The pages by name, once it has run. They stand in for the split, so that a run can be repeated as it was.
    tested: tuple[str, ...] = ()
    training: tuple[str, ...] = ()

    @property
    def trains(self) -> bool:
        return bool(self.folds or self.retrain or self.curve)

    def check(self) -> None:
        if self.folds and (self.folds < 2 or self.retrain):
            raise UsageError("give 2 folds or more, or else train on a split, but not both")
        if self.trains and not (self.folds or self.split or self.training):
            raise UsageError("training needs pages that are not tested on: give folds, or name a split")
        if self.trains and not self.folds and self.split.endswith(":train"):
            raise UsageError("the split's train part cannot be both taught and tested on")
        if not set(self.tested).isdisjoint(self.training) or (self.training and not self.tested):
            raise UsageError("the training pages need others to be tested on")
        if len(self.curve) > MOST_SIZES or any(size < 0 for size in self.curve):
            raise UsageError(f"a learning curve takes up to {MOST_SIZES} numbers of pages, such as 0,1,2,4")
        if (self.steps is not None and self.steps < 1) or not 0 <= self.seed < 2**32:
            raise UsageError("the steps must be 1 or more, and the seed from 0 to 4,294,967,295")

    def entries(self, collection: Collection) -> tuple[list[Entry], list[Entry]]:
        """Return the pages to test on, and those that a split sets aside for training."""
        if self.tested:
            tested, training = set(self.tested), set(self.training)
            named = [(entry.name, entry) for entry in collection.entries]
            return [own for name, own in named if name in tested], [own for name, own in named if name in training]
        if not self.split:
            return list(collection.entries), []
        split, part = parse_part(collection, self.split, self._usual_part)
        if not (entries := split.entries(collection, part)):
            raise UsageError(f"the split {split.name!r} has no page in its part {part!r}")
        return entries, split.entries(collection, "train") if self.trains and not self.folds else []

    def rounds(self, tested: Sequence[Entry], training: Sequence[Entry]) -> list["Round"]:
        if self.folds:
            folds = make_folds(tested, self.folds, self.seed)
            rounds = [
                Round(
                    fold,
                    [e for e in tested if folds[e] == fold],
                    shuffled((e for e in tested if folds[e] != fold), self.seed),
                )
                for fold in range(1, self.folds + 1)
            ]
        else:
            rounds = [Round(None, list(tested), shuffled(training, self.seed))]
        fewest, needed = min(len(each.training) for each in rounds), max(self.curve, default=int(self.trains))
        if fewest < needed:
            raise UsageError(f"training needs {needed} of the pages with ground truth, and only {fewest} are set aside")
        return rounds

    def describe(self) -> str:
        """Return the design in a few words; nothing for a plain comparison."""
        name, _, part = self.split.partition(":")
        parts = [f"the {part or self._usual_part} part of the split {name}"] * bool(self.split)
        if self.folds:
            parts.append(f"{self.folds} folds")
        elif self.trains:
            parts.append(
                "after training on its train part" if self.split else "pages that were set aside from training"
            )
        parts += [f"{self.steps:,} steps"] if self.trains and self.steps else []
        return ", ".join(parts + [f"seed {self.seed}"] * self.trains)

    @property
    def _usual_part(self) -> str:
        """Folds are for choosing, which must not see the test part."""
        return "train" if self.folds else "test"


@dataclass(frozen=True)
class Round:
    """One training and its test. A point of a learning curve takes the first of the training pages."""

    fold: int | None
    tested: list[Entry]
    training: list[Entry]


def parse_sizes(text: str) -> tuple[int, ...]:
    """Return the numbers of pages in "0,1,2,4"."""
    parts = text.replace(",", " ").split()
    if not all(part.isascii() and part.isdigit() and len(part) < 7 for part in parts):
        raise UsageError(f"a learning curve takes numbers of pages, such as 0,1,2,4, not {text!r}")
    return tuple(sorted(set(map(int, parts))))
