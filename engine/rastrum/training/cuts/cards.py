"""A trained cut network with its card."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from rastrum.collection import Collection
from rastrum.cuts._shared.network import CutNetwork
from rastrum.evaluation.cut_counts import CutCounts
from rastrum.labels.words import LabelledWord, Origin
from rastrum.models import Model, ModelCard
from rastrum.models.provenance import with_provenance
from rastrum.training.cuts.experiment import TrainedCutNetwork
from rastrum.training.cuts.gathering import describe_words
from rastrum.training.cuts.plan import CutTrainingPlan


def training_facts(
    collection: Collection, learned: Iterable[LabelledWord], seed: int, steps: int, base: Path | None
) -> dict[str, object]:
    """Return what a card records of a training on these words, to be passed on to `cut_model`."""
    sources = {word.source for word in learned if word.origin != Origin.DRAWN}
    scans = (entry.scan() for entry in collection.entries if entry.name in sources)
    return with_provenance(ModelCard("cuts", ""), scans, seed=seed, steps=steps, base=base).config


def trained_model(trained: TrainedCutNetwork, name: str, collection: Collection, base: Path | None) -> Model:
    """Return a training's network with all that its card records. `base` is the shipped model, if that was tuned."""
    last, data = trained.epochs[-1], "The shipped network, tuned on " * bool(base) + describe_words(trained.words)
    facts = training_facts(collection, trained.words, trained.plan.seed, last.steps, base)
    plan = replace(trained.plan, epochs=last.number)
    return cut_model(trained.network, name, data, plan, trained.tallies["mixed"], **facts)


def cut_model(
    network: CutNetwork, name: str, data: str, plan: CutTrainingPlan, counts: CutCounts | None, **facts: object
) -> Model:
    """The card's scores are those on the left-out words."""
    scores = {}
    if counts and counts.true:
        scores = {"precision": counts.precision, "recall": counts.recall, "over-segmentation": counts.over_segmentation}
    config = {"preset": plan.preset, "rate": plan.rate, "epochs": plan.epochs, "words": plan.kind, **facts}
    return network.to_model(
        ModelCard("cuts", name, data, {key: round(scores[key], 3) for key in scores}, config=config)
    )
