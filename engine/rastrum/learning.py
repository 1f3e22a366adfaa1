"""For researchers' scripts: the components' features, training with models of one's own, and the measures.

A method that is made here exists in this process only, so compare it with `jobs=0`.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.collection import Collection
from rastrum.cuts.hybrid import Hybrid, cut_with
from rastrum.errors import FileError, UsageError
from rastrum.evaluation.cut_counts import CutCounts
from rastrum.evaluation.measures import MEASURES
from rastrum.evaluation.scorers import scorer_for
from rastrum.evaluation.verdicts import Result
from rastrum.formats.images import Scan, open_scan
from rastrum.labels.paint import Label
from rastrum.labels.splits import part_of_collection
from rastrum.methods import TextScores, View, list_methods, parameter, register
from rastrum.models import ModelCard, shipped_model, write_model
from rastrum.models.library import check_target
from rastrum.page import Line, Page
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from rastrum.text._shared.decision import decide
from rastrum.text._shared.features import FEATURES, SETTING, SHAPE, ink_components, measure_features, parse_names
from rastrum.training.cuts.experiment import score_by_kind
from rastrum.training.cuts.gathering import marked_words, page_words
from rastrum.training.cuts.plan import CutTrainingPlan
from rastrum.training.text.examples import TooFewLabels, read_examples

if TYPE_CHECKING:
    import torch

__all__ = [
    "FEATURES",
    "ComponentTable",
    "CutCounts",
    "component_features",
    "labelled_components",
    "list_measures",
    "score",
    "train",
    "train_cut_module",
    "train_text_classifier",
]

AnyPath = str | PathLike[str]

USUAL_FEATURES = SHAPE + SETTING
STEPS = 500


@dataclass(frozen=True, eq=False)
class ComponentTable:
    """A row for each component. Sizes among the features are logarithms, in units of the page's writing."""

    names: tuple[str, ...]
    values: Array  # (components, names)
    centres: Array  # x and y, in the pixels of the view that methods work on
    areas: Array  # in those pixels
    pages: Array  # each one's page, to keep pages apart in a cross-validation
    is_text: Mask | None = None  # None where there are no labels


class Classifier(Protocol):
    """What is needed of a scikit-learn classifier; it also has `predict_proba` or `decision_function`."""

    def fit(self, values: Any, labels: Any, /) -> object: ...


@dataclass(frozen=True)
class OwnClassifier:
    threshold: float = parameter(0.5, "The least score of text", low=0, high=1)


def component_features(scan: AnyPath | Scan, features: Sequence[str] = USUAL_FEATURES) -> ComponentTable:
    """Return the features of the connected components of a scan's ink. `FEATURES` names all that there are."""
    names, scan = _names(features), _scan(scan)
    view = Pipeline(scan).view(Settings())
    components = ink_components(view)
    values = measure_features(view, components, names).table(names, relative=True)
    return ComponentTable(names, values, components.centroids, components.areas, np.full(len(values), scan.path.name))


def labelled_components(
    folder: AnyPath, features: Sequence[str] = USUAL_FEATURES, split: str | None = None
) -> ComponentTable:
    """Return the components that a collection's paint and corrected lines label, without any "don't care"."""
    names, parts = _names(features), []
    for _, example in read_examples(_pages(folder, split), Settings(), _raise):
        positions, known = example.descriptors.positions, example.labels != Label.NONE
        table = example.descriptors.features.table(names, relative=True)
        columns = table, positions.centres, positions.areas, np.full(len(table), example.name)
        parts.append([each[known] for each in (*columns, example.labels == Label.TEXT)])
    if not parts:
        raise TooFewLabels(f"nothing in {folder} is labelled: paint some text and non-text, or correct a page's lines")
    return ComponentTable(names, *map(np.concatenate, zip(*parts, strict=True)))


def train_text_classifier(name: str, classifier: Classifier, table: ComponentTable) -> None:
    """Fit a scikit-learn classifier to labelled components, and make it the text method `name`, in the kNN's place."""
    _check_name("text", name)
    if table.is_text is None or len(np.unique(table.is_text)) < 2:
        raise TooFewLabels("a classifier needs components of both text and non-text")
    classifier.fit(table.values, table.is_text)

    def classify(view: View, parameters: OwnClassifier) -> TextScores:
        """Scores each component with a script's own classifier."""
        components = ink_components(view)
        values = measure_features(view, components, table.names).table(table.names, relative=True)
        return decide(view, components, _chances(classifier, values), parameters.threshold)

    register("text", name, OwnClassifier)(classify)


def train_cut_module(
    name: str,
    module: "torch.nn.Module",
    folder: AnyPath,
    *,
    steps: int = STEPS,
    seed: int = 0,
    split: str | None = None,
) -> CutCounts:
    """Train a torch module, and make it the cut method `name`, in the place of the perceptron of `hybrid`.

    It takes (n, 270) densities, 15 columns of 18, and returns n log-odds. The counts are for the words left out.
    """
    from rastrum.training.cuts.fitting import fit_module

    _check_name("cuts", name)
    pages, plan = _pages(folder, split), CutTrainingPlan(steps=steps, seed=seed)
    words = marked_words(pages, _raise) + page_words(pages, _raise)
    scorer = fit_module(words, plan, module)

    def cut(view: View, lines: Sequence[Line], parameters: Hybrid) -> list[Line]:
        """Keeps or drops each proposed cut with a script's own network."""
        return cut_with(scorer, name, view, lines, parameters)

    register("cuts", name, Hybrid)(cut)
    return score_by_kind(scorer, words, plan.cutting)["mixed"]


def train(
    stage: str, folder: AnyPath, output: AnyPath, *, steps: int | None = None, seed: int = 0, split: str | None = None
) -> ModelCard:
    """Do what `rastrum train` does for "text", "words" or "cuts", and return the card of the model that it wrote."""
    if stage not in ("text", "words", "cuts"):
        raise UsageError(f"this trains text, words or cuts, not {stage!r}")
    if (steps is not None and steps < 1) or seed < 0:
        raise UsageError("training takes at least one step, and a seed of 0 or more")
    check_target(path := Path(output))
    pages = _pages(folder, split)
    if stage == "text":
        from itertools import islice

        from rastrum.training.text.fitting import fit_text_model

        found = islice(read_examples(pages, Settings(), _raise, seed=seed), steps)
        model = fit_text_model([each for _, each in found], path.stem, Settings(text="knn"), seed=seed)
    elif stage == "words":
        from rastrum.training.words.learning import learn_words

        model = learn_words(pages, path.stem, _raise, steps=steps, seed=seed)
    else:
        from rastrum.cuts._shared.network import load_cut_network
        from rastrum.training.cuts.cards import trained_model
        from rastrum.training.cuts.experiment import train_and_score

        plan = replace(CutTrainingPlan.of("auto", is_tuning=True), steps=steps, seed=seed)
        words = marked_words(pages, _raise) + page_words(pages, _raise)
        trained = train_and_score(words, words, plan, load_cut_network())
        model = trained_model(trained, path.stem, pages, shipped_model("cuts"))
    write_model(model, path)
    return model.card


def list_measures(stage: str) -> dict[str, str]:
    """Return what each of a stage's measures means, by its key."""
    if stage not in MEASURES:
        raise UsageError(f"there is no stage {stage!r}; choose from {', '.join(MEASURES)}")
    return {measure.key: measure.meaning for measure in MEASURES[stage]}


def score(stage: str, scan: AnyPath | Scan, truth: Page | Mask, found: Page | Mask) -> dict[str, float]:
    """Return the measures that the truth can give, by their keys.

    For ink and text both are boolean arrays of the scan's size, and for the other stages pages.
    """
    list_measures(stage)
    scan, takes_masks = _scan(scan), stage in ("ink", "text")
    for each in (truth, found):
        size = (each.height, each.width) if isinstance(each, Page) else np.shape(each)
        if isinstance(each, Page) == takes_masks or size != (scan.height, scan.width):
            kind = "arrays" if takes_masks else "pages"
            raise UsageError(f"{stage} is scored on two {kind} of the scan's {scan.width} × {scan.height} pixels")
    view = (Pipeline(scan, None) if takes_masks else Pipeline(scan)).view(Settings())
    among = view.ink if stage == "text" else None
    true, own = (
        Result(each) if isinstance(each, Page) else Result(mask=np.asarray(each, bool), among=among)
        for each in (truth, found)
    )
    return {key: float(value) for key, value in scorer_for(stage, true, view.grey).score(own).scores.items()}


def _chances(classifier: Any, values: Array) -> Array:
    if len(values) == 0:
        return np.zeros(0)
    if hasattr(classifier, "predict_proba"):
        return classifier.predict_proba(values)[:, 1]
    if hasattr(classifier, "decision_function"):
        return 0.5 + 0.5 * np.tanh(classifier.decision_function(values) / 2)
    return np.asarray(classifier.predict(values), float)


def _check_name(stage: str, name: str) -> None:
    if any(each.name == name and each.function.__module__ != __name__ for each in list_methods(stage)):
        raise UsageError(f"there is a {stage} method named {name!r} already")


def _names(features: Sequence[str]) -> tuple[str, ...]:
    return parse_names(features if isinstance(features, str) else "+".join(features))


def _pages(folder: AnyPath, split: str | None) -> Collection:
    collection = Collection.open(folder)
    return part_of_collection(collection, split, "train") if split else collection


def _scan(scan: AnyPath | Scan) -> Scan:
    return scan if isinstance(scan, Scan) else open_scan(scan)


def _raise(error: FileError) -> None:
    raise error
