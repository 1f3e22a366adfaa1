"""Rastrum from Python: what the commands do, as functions."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, TypedDict, Unpack

from rastrum.arrays import Mask
from rastrum.batch.cluster import Cluster
from rastrum.batch.manifests import process_inputs
from rastrum.batch.pool import Pool
from rastrum.batch.products import Segmentation
from rastrum.batch.run import BatchRun, Summary
from rastrum.batch.scans import find_ink, find_page
from rastrum.errors import FileError, UsageError
from rastrum.formats.iiif import PageSelection
from rastrum.formats.images import Scan, open_scan
from rastrum.formats.pages import FORMATS
from rastrum.methods.parameters import Value
from rastrum.page import Page
from rastrum.settings import DEFAULT_METHODS, Settings

AnyPath = str | PathLike[str]


class Choices(TypedDict, total=False):
    """The options of `rastrum segment` that shape a result."""

    ink: str
    text: str
    regions: str
    lines: str
    words: str
    cuts: str
    level: str
    preset: str
    right_to_left: bool
    tables: bool  # whether to look for them
    template: AnyPath  # a PAGE or ALTO file whose table is fitted to each page
    values: Mapping[str, Value]  # as with --set
    models: AnyPath | Iterable[AnyPath]


def segment(scan: AnyPath | Scan, **choices: Unpack[Choices]) -> Page:
    """Return the regions and lines of one scan.

    The choices are those of `rastrum segment`: a method's name for `ink`, `text`, `regions`, `lines`, `words` or
    `cuts`; `level`, `preset`, `right_to_left`, `tables`, `template`; `values`, a dict of parameters; and `models`, a
    list of files.
    """
    settings = make_settings(**choices)
    return find_page(settings, _one_page(scan))


def divide(scan: AnyPath | Scan, page: Page, **choices: Unpack[Choices]) -> Page:
    """Return the page with words and glyphs in its own lines, going by their transcriptions where they have any.

    `level="words"` stops at words. What a person made or corrected stays.
    """
    from rastrum.editing.dividing import divide_page
    from rastrum.pipeline import Pipeline

    choices.setdefault("level", "glyphs")
    settings, scan = make_settings(**choices), _one_page(scan)
    if (page.width, page.height) != (scan.width, scan.height):
        raise scan.error(f"has {scan.width} × {scan.height} pixels, but the page is for {page.width} × {page.height}")
    return divide_page(Pipeline(scan), page, settings)


def binarize(
    scan: AnyPath | Scan, *, ink: str | None = None, preset: str = "auto", values: Mapping[str, Value] | None = None
) -> Mask:
    """Return an array of the scan's height and width that is True where there is ink."""
    return find_ink(ink_settings(ink, preset, values), _one_page(scan))


def segment_files(
    inputs: AnyPath | Iterable[AnyPath],
    output: AnyPath,
    *,
    format: str = "page",
    flat: bool = False,
    overlay: bool = False,
    overwrite: bool = False,
    jobs: int | None = None,
    scheduler: str | None = None,
    pages: str | None = None,
    size: int | None = None,
    **choices: Unpack[Choices],
) -> Summary:
    """Do what `rastrum segment` does, on all cores. A bad file does not raise: the summary lists it.

    An input may be a IIIF manifest's address or file, of which `pages` (such as "3-10,15") and `size` choose.
    """
    if format not in FORMATS:
        raise UsageError(f"there is no format {format!r}; choose from {', '.join(FORMATS)}")
    if jobs is not None and jobs < 1:
        raise UsageError(f"jobs must be 1 or more, not {jobs}")
    run = BatchRun(Segmentation(make_settings(**choices), format, overlay, flat), Path(output), overwrite)
    selection = PageSelection.parse(pages, size)
    with Cluster(scheduler) if scheduler else Pool(jobs) as workers:
        return process_inputs(run, [inputs] if isinstance(inputs, str | PathLike) else inputs, workers, selection)


def make_settings(
    *, values: Mapping[str, Value] | None = None, models: AnyPath | Iterable[AnyPath] = (), **chosen: Any
) -> Settings:
    """Return checked settings. A choice that is None keeps its default, or is the method that reads a given model."""
    if unknown := chosen.keys() - Choices.__annotations__.keys():
        raise TypeError(f"there is no choice {min(unknown)!r}; there are {', '.join(Choices.__annotations__)}")
    given = {name: value for name, value in chosen.items() if value is not None}
    if "template" in given:
        given["template"] = Path(given["template"]).absolute()
    by_stage: dict[str, Path] = {}
    for path in _paths(models):
        from rastrum.models.library import check_model
        from rastrum.settings import MODEL_METHODS

        stage = check_model(path).stage
        if stage in by_stage:
            raise UsageError(f"{by_stage[stage]} and {path} are both models for {stage}; give one")
        by_stage[stage] = path.resolve()
        if stage in MODEL_METHODS:
            given.setdefault(stage, MODEL_METHODS[stage][0])
    asked = {name.removeprefix("cuts.") for name in values or {}}
    if given.get("preset") == "published" or asked & {"more_proposals", "sequence"}:
        given.setdefault("cuts", "hybrid")  # the published cutter, and the only one with those parameters
    settings = Settings(values=dict(values or {}), models=by_stage, **given)
    settings.check()
    return settings


def ink_settings(ink: str | None = None, preset: str = "auto", values: Mapping[str, Value] | None = None) -> Settings:
    """Return checked settings for the ink stage alone, to which every name in `values` belongs."""
    own = {f"ink.{name.removeprefix('ink.')}": value for name, value in (values or {}).items()}
    settings = Settings(ink=ink or DEFAULT_METHODS["ink"], preset=preset, values=own)
    settings.parameters("ink")
    return settings


def _one_page(scan: AnyPath | Scan) -> Scan:
    if isinstance(scan, Scan):
        return scan
    first = open_scan(scan)
    if first.page_count > 1:
        raise FileError(scan, f"has {first.page_count} pages; pass each of rastrum.open_scans(path) in turn")
    return first


def _paths(given: AnyPath | Iterable[AnyPath]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | PathLike) else [Path(each) for each in given]
