"""Where results differ from each other. This needs no ground truth."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.evaluation.scorers import SCORERS, ElementScorer
from rastrum.evaluation.scorers.base import page_of
from rastrum.evaluation.verdicts import ElementFinding, Result, Verdict, coded


@dataclass(frozen=True, eq=False)
class Disagreement:
    each: dict[str, Verdict]  # a contender's own result: agreed where all the others have the same, else disputed
    together: Verdict  # all in one picture; what only one has is marked with its letter


def find_disagreement(
    stage: str, results: dict[str, Result], grey: Grey, verdicts: dict[str, Verdict] | None = None
) -> Disagreement:
    """Compare results, which go by their `LETTERS`. With their verdicts, `together` also tells who is right."""
    scorer = SCORERS[stage]
    if not issubclass(scorer, ElementScorer):
        return _of_masks(results)
    elements = {letter: scorer.elements(page_of(result)) for letter, result in results.items()}
    holders = {letter: [{letter} for _ in own] for letter, own in elements.items()}
    scorers = {letter: scorer(result, grey) for letter, result in results.items()}
    for first, second in combinations(results, 2):
        for one, other in scorers[first].match(page_of(results[second])).pairs.items():
            holders[first][one].add(second)
            holders[second][other].add(first)
    each, together = {}, []
    for letter, own in elements.items():
        kinds = ["agreed" if len(held) == len(results) else "disputed" for held in holders[letter]]
        each[letter] = Verdict(findings=tuple(replace(one, kind=kind) for one, kind in zip(own, kinds, strict=True)))
        matching = verdicts[letter].matching if verdicts else None
        right = set(matching.pairs.values()) if matching else set()
        for index, (finding, held) in enumerate(zip(each[letter].findings, holders[letter], strict=True)):
            if letter == min(held):
                mark = "" if matching is None else " ✓" if index in right else " ✗"
                is_plain = finding.kind == "agreed" and mark != " ✗"
                label = "" if is_plain else "".join(sorted(held)) + mark
                kind = letter if len(held) == 1 < len(results) else finding.kind
                together.append(replace(finding, kind=kind, label=label))
    return Disagreement(each, Verdict(findings=(*together, *_missed_by_all(list((verdicts or {}).values())))))


def _missed_by_all(verdicts: Sequence[Verdict]) -> list[ElementFinding]:
    missed = [[finding for finding in verdict.findings if finding.kind == "missed"] for verdict in verdicts]
    common = set.intersection(*map(set, missed)) if missed else set()
    return [finding for own in missed[:1] for finding in own if finding in common]


def _of_masks(results: dict[str, Result]) -> Disagreement:
    masks = {letter: result.mask for letter, result in results.items() if result.mask is not None}
    votes: Array = np.asarray(np.sum(list(masks.values()), axis=0, dtype=np.uint8))
    agreed, alone = votes == len(masks), (votes == 1) & (len(masks) > 1)
    each = {letter: Verdict(pixels=coded(disputed=mask, agreed=agreed)) for letter, mask in masks.items()}
    own = {letter: mask & alone for letter, mask in masks.items()}
    return Disagreement(each, Verdict(pixels=coded(disputed=votes > 0, agreed=agreed, **own)))
