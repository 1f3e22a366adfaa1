"""A comparison or a sweep as CSV and JSON."""

import json
import math
from dataclasses import asdict
from typing import Any

from rastrum.comparing.comparison import Comparison
from rastrum.comparing.sweeps import Sweep, comparison_of
from rastrum.formats import spreadsheet
from rastrum.version import __version__

FORMAT_VERSION = 1


def to_csv(found: Comparison | Sweep) -> bytes:
    """Return a row for each page and contender. A measure that a page cannot give is left empty."""
    comparison = comparison_of(found)
    axes = found.axes if isinstance(found, Sweep) else ()
    points = [*found.points, [""] * len(axes)] if isinstance(found, Sweep) else [()] * len(comparison.contenders)
    keys = [measure.key for measure in comparison.measures]
    rows: list[list[object]] = [
        ["page", "folder", "contender", *(axis.name for axis in axes), "status", *keys, "error", "fold", "trained_on"]
    ]
    for page in comparison.pages:
        for contender, point, outcome in zip(comparison.contenders, points, page.outcomes, strict=True):
            values = ["auto" if value is None else value for value in point]
            scores = [round(outcome.scores[key], 6) if key in outcome.scores else "" for key in keys]
            status = "failed" if outcome.error else "ok"
            last = outcome.error, page.fold or "", "yes" if outcome.is_taught else "no"
            rows.append([page.name, page.group, contender.name, *values, status, *scores, *last])
    return spreadsheet.START + spreadsheet.csv_bytes(rows)


def to_json(found: Comparison | Sweep) -> bytes:
    """Return every score, estimate and test. What cannot be known is null."""
    comparison = comparison_of(found)
    names = [contender.name for contender in comparison.contenders]
    data: dict[str, Any] = {
        "format_version": FORMAT_VERSION,
        "stage": comparison.stage,
        "conclusion": found.conclusion(),
        "caveats": comparison.caveats(),
        "rastrum": __version__,
        "experiment": {
            key: value for key, value in asdict(comparison.experiment).items() if key not in ("tested", "training")
        },
        "trainings": [{"fold": fold or None, "pages": pages} for fold, pages in comparison.trained_on.items()],
        "curves": {
            name: [{"pages_taught": pages, "contender": names[index]} for pages, index in points]
            for name, points in comparison.curves.items()
        },
        "measures": {each.key: {"title": each.title, "meaning": each.meaning} for each in comparison.measures},
        "contenders": [_contender(comparison, index) for index in range(len(names))],
        "pages": [
            {
                "name": page.name,
                "folder": page.group,
                "fold": page.fold,
                "digest": page.scan_digest,
                "trained_on_by": [name for name, own in zip(names, page.outcomes, strict=True) if own.is_taught],
                "scores": {name: outcome.scores for name, outcome in zip(names, page.outcomes, strict=True)},
            }
            for page in comparison.pages
        ],
        "left_out": [{"name": each.name, "reason": each.reason} for each in comparison.left_out],
    }
    if isinstance(found, Sweep):
        data["sweep"] = {
            "measure": found.measure.key,
            "axes": {axis.name: axis.values for axis in found.axes},
            "best": found.values_at(found.winner),
            "gain": asdict(found.gain.difference) | {"p": found.gain.p},
            "held_out": asdict(found.held_out()),
        }
    else:
        data["tests"] = [
            asdict(test) | {"measure": measure.key, "first": names[test.first], "second": names[test.second]}
            for measure in comparison.measures
            for test in comparison.tests(measure)
        ]
    return json.dumps(_without_nan(data), indent=1, allow_nan=False).encode()


def _contender(comparison: Comparison, index: int) -> dict[str, Any]:
    contender = comparison.contenders[index]

    def estimates(group: str | None) -> dict[str, Any]:
        return {each.key: asdict(comparison.estimate(each, index, group)) for each in comparison.measures}

    return {
        "name": contender.name,
        "description": contender.describe(comparison.stage),
        "settings": None if contender.folder else contender.settings.to_json(),
        "training_pages_scored": comparison.taught(index),
        "scores": estimates(None),
        "by_folder": {group: estimates(group) for group in comparison.group_names},
        "failed": dict(comparison.failures(index)),
    }


def _without_nan(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_nan(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_without_nan(each) for each in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
