"""Fitting the classifiers that type, group and order lines."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rastrum.detector.classifiers import LayoutClassifiers, Perceptron
from rastrum.page.zones import PICTORIAL, Zone, zone_of
from rastrum.training.lines.examples import ROLE_OF_ZONE, UNKNOWN, TrueLine
from rastrum.training.lines.perceptrons import Answers, adapted, trained, with_more_classes
from rastrum.training.lines.samples import LayoutSample

KINDS = tuple(zone.value for zone in ROLE_OF_ZONE)  # in the order of their roles
FEWEST_PAGES = 20  # with types, for learning layout from nothing
MOST_KINDS = 40
KIND_WEIGHTS = (1.0, 2.5, 4.0, 10.0, 10.0, 2.5)  # of a line of each of KINDS, and of any other: the rare count more
KIND_NOISE = 0.35  # notes and numbers are few, and each collection has its own ways with them
STIFFNESS = 1.0  # a collection's layout is more regular than its writing, so few answers may move it far


def fit_layout_classifiers(samples: Sequence[LayoutSample]) -> LayoutClassifiers | None:
    """Return classifiers for any collection, or None if too few of the pages have types."""
    typed = [
        each for each in samples if np.mean([0 <= line.role < len(KINDS) for line in each.page.example.lines]) > 0.8
    ]
    if len(typed) < FEWEST_PAGES:
        return None
    roles = [
        np.array([line.role if line and line.role < len(KINDS) else UNKNOWN for line in each.truths]) for each in typed
    ]
    kind = trained(Answers.joined(list(map(_kind_answers, typed, roles))), len(KINDS), KIND_NOISE)
    together = trained(
        Answers.joined([_pair_answers(each, kind, own >= 0) for each, own in zip(typed, roles, strict=True)])
    )
    ordered = [each for each in typed if each.page.example.is_ordered]
    before = trained(Answers.joined(list(map(_row_answers, ordered))))
    return LayoutClassifiers(KINDS, kind, together, before, {})


def adapt_layout_classifiers(start: LayoutClassifiers, samples: Sequence[LayoutSample]) -> LayoutClassifiers:
    """Return classifiers that follow one collection's regions, its order, and its types under its own names."""
    if not samples:
        return start
    kinds = _with_own_kinds(
        start.kinds, [line.kind for each in samples for line in each.page.example.lines if _is_text(line)]
    )
    numbers = [
        np.array([kinds.index(line.kind) if line and line.kind in kinds else UNKNOWN for line in each.truths])
        for each in samples
    ]
    kind = with_more_classes(start.kind, len(kinds) - len(start.kinds))
    kind = adapted(kind, Answers.joined(list(map(_kind_answers, samples, numbers))), STIFFNESS)
    pairs = [
        _pair_answers(each, kind, np.array([bool(line and _is_text(line)) for line in each.truths])) for each in samples
    ]
    together = adapted(start.together, Answers.joined(pairs), STIFFNESS)
    before = adapted(start.before, Answers.joined(list(map(_row_answers, samples))), STIFFNESS)
    return replace(start, kinds=kinds, kind=kind, together=together, before=before)


def _is_text(line: TrueLine) -> bool:
    return line.region != UNKNOWN and zone_of(line.kind) not in PICTORIAL


def _with_own_kinds(kinds: tuple[str, ...], used: Sequence[str]) -> tuple[str, ...]:
    """A collection's name for a type that the model knows replaces the model's; its other types are added."""
    names = list(kinds)
    for name in sorted(set(used) - {"", *kinds}, key=lambda each: (-used.count(each), each)):
        zone: Zone | None = zone_of(name)
        twin = next(
            (place for place, known in enumerate(names) if zone and zone_of(known) is zone and known not in used), None
        )
        if twin is not None:
            names[twin] = name
        elif len(names) < MOST_KINDS:
            names.append(name)
    return tuple(names)


def _kind_answers(sample: LayoutSample, kinds: np.ndarray) -> Answers:
    answers = sample.page.answers(sample.layout.line_features(), kinds, kinds >= 0)
    return answers._replace(weights=answers.weights * np.take(KIND_WEIGHTS, answers.truths, mode="clip"))


def _regions(sample: LayoutSample) -> np.ndarray:
    return np.array([line.region if line else UNKNOWN for line in sample.truths])


def _pair_answers(sample: LayoutSample, kind: Perceptron, known: np.ndarray) -> Answers:
    layout, regions = sample.layout, _regions(sample)
    upper, lower = layout.neighbour_pairs()
    features = layout.pair_features(upper, lower, kind(layout.line_features()))
    return sample.page.answers(features, regions[upper] == regions[lower], known[upper] & known[lower])


def _row_answers(sample: LayoutSample) -> Answers:
    (left, right), regions, owners = sample.layout.row_pairs(), _regions(sample), sample.owners
    known = (regions[left] == regions[right]) & (regions[left] >= 0)
    # Two pieces of one line are read from its start.
    features = sample.layout.row_features(left, right, np.unique(regions, return_inverse=True)[1])
    return sample.page.answers(features, owners[left] <= owners[right], known)
