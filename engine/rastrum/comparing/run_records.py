"""A comparison or a sweep as plain values and back, with all but its pictures."""

from collections.abc import Mapping
from dataclasses import asdict, astuple
from pathlib import Path
from typing import Any

from rastrum.collection import Collection, Entry
from rastrum.comparing.cases import LeftOut
from rastrum.comparing.comparison import Comparison
from rastrum.comparing.contenders import Contender, Retraining
from rastrum.comparing.experiments import Experiment
from rastrum.comparing.scoring import ContenderScores, PageResult
from rastrum.comparing.sweeps import Axis, Sweep, comparison_of
from rastrum.evaluation.layout import Tally
from rastrum.evaluation.measures import MEASURES, find_measure
from rastrum.settings import Settings


def to_record(found: Comparison | Sweep, home: Path) -> dict[str, Any]:
    """Files under `home` are named from there, so that the collection can be moved."""
    comparison = comparison_of(found)
    record = {
        "stage": comparison.stage,
        "experiment": asdict(comparison.experiment),
        "trained_on": list(comparison.trained_on.items()),
        "notes": comparison.notes,
        "contenders": [_contender_record(each, home) for each in comparison.contenders],
        "left_out": [asdict(each) for each in comparison.left_out],
        "pages": [_page_record(page) for page in comparison.pages],
    }
    if isinstance(found, Sweep):
        record["sweep"] = {"measure": found.measure.key, "axes": [asdict(axis) for axis in found.axes]}
    return record


def from_record(record: Mapping[str, Any], collection: Collection) -> Comparison | Sweep:
    """A damaged record raises KeyError, TypeError, ValueError or AttributeError."""
    design: dict[str, Any] = {
        name: tuple(own) if isinstance(own, list) else own for name, own in record["experiment"].items()
    }
    comparison = Comparison(
        collection.root,
        record["stage"],
        tuple(_contender(each, collection.home) for each in record["contenders"]),
        tuple(_page(each, collection) for each in record["pages"]),
        tuple(LeftOut(**each) for each in record["left_out"]),
        Experiment(**design),
        {int(fold): tuple(pages) for fold, pages in record["trained_on"]},
        tuple(map(str, record["notes"])),
    )
    counts = {len(page.outcomes) for page in comparison.pages}
    if comparison.stage not in MEASURES or counts != {len(comparison.contenders)} or not comparison.measures:
        raise ValueError
    if "sweep" not in record:
        return comparison
    axes = tuple(Axis(str(each["name"]), tuple(each["values"]), str(each["unit"])) for each in record["sweep"]["axes"])
    found = Sweep(axes, comparison, find_measure(comparison.stage, record["sweep"]["measure"]))
    if len(found.points) != found.start:
        raise ValueError
    return found


def from_home(path: Path, home: Path) -> str:
    path = Path(path).absolute()
    return (path.relative_to(home) if path.is_relative_to(home) else path).as_posix()


def _contender_record(contender: Contender, home: Path) -> dict[str, Any]:
    models = {stage: from_home(path, home) for stage, path in contender.settings.models.items()}
    return {
        "name": contender.name,
        "settings": contender.settings.to_json() | {"models": models},
        "folder": contender.folder and from_home(contender.folder, home),
        "starts_from_truth": contender.starts_from_truth,
        "is_fixed": contender.is_fixed,
        "retraining": contender.retraining and asdict(contender.retraining),
    }


def _contender(record: Mapping[str, Any], home: Path) -> Contender:
    models = {stage: home / path for stage, path in record["settings"]["models"].items()}
    return Contender(
        str(record["name"]),
        Settings.from_json({**record["settings"], "models": models}),
        home / record["folder"] if record["folder"] else None,
        bool(record["starts_from_truth"]),
        bool(record["is_fixed"]),
        Retraining(**record["retraining"]) if record["retraining"] else None,
    )


def _page_record(page: PageResult) -> dict[str, Any]:
    outcomes = [
        {
            "scores": own.scores,
            "error": own.error,
            "counts": own.counts,
            "tallies": {name: astuple(tally) for name, tally in own.tallies.items()},
            "words": own.words,
            "is_taught": own.is_taught,
        }
        for own in page.outcomes
    ]
    facts = {"name": page.entry.name, "folder": page.group, "fold": page.fold}
    return facts | {"scan": page.scan_digest, "truth": page.truth_digest, "outcomes": outcomes}


def _page(record: Mapping[str, Any], collection: Collection) -> PageResult:
    name = record["name"]
    entry = collection.entry(name) or Entry(name, collection.root / name, collection.root / f"{name}.xml")  # it is gone
    outcomes = tuple(
        ContenderScores(
            {key: float(value) for key, value in own["scores"].items()},
            str(own["error"]),
            {kind: int(count) for kind, count in own["counts"].items()},
            None,
            {key: Tally(*map(int, counts)) for key, counts in own["tallies"].items()},
            {kind: int(count) for kind, count in own["words"].items()},
            bool(own["is_taught"]),
        )
        for own in record["outcomes"]
    )
    title = name.encode(errors="replace").decode()
    return PageResult(
        entry, title, str(record["folder"]), outcomes, None, record["fold"], record["scan"], record["truth"]
    )
