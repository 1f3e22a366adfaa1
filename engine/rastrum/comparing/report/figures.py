"""Plots and overlays for a paper, as SVG or PDF. matplotlib loads slowly, so import this only to draw."""

import io
import textwrap
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from rastrum.comparing.comparison import Comparison
from rastrum.comparing.report.overlays import Backdrop, ReportOverlay, picture_at
from rastrum.comparing.report.plots import BEST_COLOUR, SERIES, heat_colours, jitter, learning_curves, series_colour
from rastrum.comparing.scoring import PageResult
from rastrum.comparing.sweeps import Sweep, comparison_of
from rastrum.evaluation.measures import Measure
from rastrum.evaluation.statistics import Estimate
from rastrum.evaluation.verdicts import CALM, COLOURS, kind_name
from rastrum.formats.signatures import OWN_MARK

CREATOR = f"{OWN_MARK.decode()} figure"
WIDTH = 6.3  # inches, the text of an A4 page
MOST_PANES_IN_A_ROW = 4
MOST_LABELLED_CELLS = 100

_STYLE: Any = {
    "font.size": 9,
    "text.parse_math": False,  # a name with dollar signs stays text
    "pdf.fonttype": 42,  # which publishers ask for
    "svg.fonttype": "none",
    "svg.hashsalt": "rastrum",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "figure.constrained_layout.use": True,
}
_DRAWING = threading.Lock()  # matplotlib's style is one for the whole process


@dataclass(frozen=True)
class OverlaySheet:
    """One scan under each contender's overlay."""

    title: str
    backdrop: Backdrop
    panes: Sequence[tuple[str, ReportOverlay, Sequence[str]]]  # each with its caption, and the kinds that it shows

    @classmethod
    def of(cls, comparison: Comparison, page: PageResult) -> "OverlaySheet | None":
        measure, panes = comparison.measures[0], []
        for contender, own in zip(comparison.contenders, page.outcomes, strict=True):
            score = "failed" if own.error else f"{measure.title} {measure.format(own.scores.get(measure.key, np.nan))}"
            if own.overlay:
                caption = f"{contender.name}\n{score}" + ", a training score" * own.is_taught
                panes.append((caption, own.overlay, list(own.counts)))
        return cls(page.name, page.backdrop, panes) if page.backdrop else None


class _MarkedFile(io.BytesIO):
    """A PDF gets our mark after its first line, so that one that is saved among the scans is not taken for one."""

    def write(self, data: Any) -> int:
        is_header = not self.tell() and bytes(data[:5]) == b"%PDF-"
        return super().write(bytes(data).replace(b"\n", b"\n%" + OWN_MARK + b"\n", 1) if is_header else data)


def plot_file(found: Comparison | Sweep, suffix: str, measure: Measure | None = None, by_page: bool = False) -> bytes:
    """Return the result's own plot: a sweep's curve or heat map, a learning curve, or each contender's pages."""
    comparison = comparison_of(found)
    measure = measure or (found.measure if isinstance(found, Sweep) else comparison.measures[0])
    with _style():
        is_rows = not (isinstance(found, Sweep) or by_page or comparison.curves)
        figure = Figure((WIDTH, 1.2 + 0.4 * len(comparison.contenders) if is_rows else 3.6))
        axes = figure.add_subplot()
        if isinstance(found, Sweep):
            (_draw_sweep if len(found.axes) == 1 else _draw_heat)(axes, found, measure)
        else:
            draw: Callable[..., None] = _draw_rows if is_rows else _draw_pages if by_page else _draw_learning
            draw(axes, comparison, measure)
        if warning := comparison.warning():
            axes.set_title(textwrap.fill(warning, 90), fontsize=8, loc="left")
        handles = [*axes.get_legend_handles_labels()[0]]
        if handles:
            figure.legend(handles=handles, loc="outside lower center", ncols=3)
        return _saved([figure], suffix)


def overlays_file(sheets: Iterable[OverlaySheet], suffix: str) -> bytes:
    """Return a PDF with a page for each sheet, or an SVG of the first."""
    with _style():
        return _saved(map(_sheet_figure, sheets), suffix)


@contextmanager
def _style() -> Iterator[None]:
    with _DRAWING, mpl.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def _saved(figures: Iterable[Figure], suffix: str) -> bytes:
    data = _MarkedFile()
    if suffix.lower() == ".svg":
        next(iter(figures)).savefig(data, format="svg", metadata={"Date": None, "Creator": CREATOR})
    else:
        with PdfPages(data, metadata={"CreationDate": None, "Creator": CREATOR}) as pages:
            for figure in figures:
                pages.savefig(figure)
    return data.getvalue()


def _text(name: str) -> str:
    """XML cannot hold control characters, and a legend passes over names that begin with an underscore."""
    printable = "".join(sign if sign.isprintable() or sign == "\n" else " " for sign in name)
    return " " * printable.startswith("_") + printable


def _reaches(estimates: Sequence[Estimate]) -> Any:
    return np.nan_to_num([[each.value - each.low, each.high - each.value] for each in estimates]).clip(min=0).T


def _draw_rows(axes: Axes, comparison: Comparison, measure: Measure) -> None:
    places = range(len(comparison.contenders))
    spread = 0.25 * np.array([jitter(page) for page in range(len(comparison.pages))])
    for index in places:
        values, label = comparison.values(measure.key, index), "" if index else "One page"
        axes.scatter(values, index + spread, 14, series_colour(index), alpha=0.6, linewidths=0, label=label)
    means = [comparison.estimate(measure, index) for index in places]
    label = f"{'All pages' if measure.is_pooled else 'Mean'}, with its 95 % interval"
    axes.errorbar([each.value for each in means], places, xerr=_reaches(means), fmt="k|", markersize=11, label=label)
    axes.set_yticks(places, [textwrap.fill(_text(name), 30) for name in comparison.labels])
    axes.set(xlabel=measure.title, ylim=(len(places) - 0.5, -0.5))


def _draw_pages(axes: Axes, comparison: Comparison, measure: Measure) -> None:
    table = np.array([comparison.values(measure.key, index) for index in range(len(comparison.contenders))])
    order = np.argsort(np.nansum(measure.merit(table), axis=0), kind="stable")
    for index, values in enumerate(table):
        style: Any = {"color": series_colour(index), "marker": "os^Dv"[index % 5], "markersize": 4, "linestyle": ""}
        axes.plot(values[order], label=_text(comparison.labels[index]), **style)
    axes.set(xlabel="Pages, the hardest first", ylabel=measure.title, xticks=[])


def _draw_learning(axes: Axes, comparison: Comparison, measure: Measure) -> None:
    for curve in learning_curves(comparison, measure):
        values, name = [each.value for each in curve.estimates], _text(curve.name)
        if curve.is_level:
            axes.axhline(values[0], color=curve.colour, linestyle="--", label=name)
        else:
            axes.errorbar(curve.pages, values, _reaches(curve.estimates), fmt="o-", color=curve.colour, label=name)
    axes.set(xlabel="Pages taught", ylabel=measure.title, xticks=comparison.experiment.curve)


def _draw_sweep(axes: Axes, sweep: Sweep, measure: Measure) -> None:
    [axis] = sweep.axes
    *points, start = (sweep.comparison.estimate(measure, index) for index in range(sweep.start + 1))
    values, places = [each.value for each in points], range(len(points))
    axes.errorbar(places, values, _reaches(points), fmt="o-", color=SERIES[0], label="Mean, with its 95 % interval")
    axes.axhline(
        start.value, color="grey", linestyle="--", label="Starting values" + ", best" * (sweep.winner == sweep.start)
    )
    if sweep.winner != sweep.start:
        axes.plot(sweep.winner, values[sweep.winner], "o", color=BEST_COLOUR, markersize=9, zorder=3, label="Best")
    axes.set_xticks(places, axis.thinned_labels)
    axes.set(xlabel=axis.title, ylabel=measure.title)


def _draw_heat(axes: Axes, sweep: Sweep, measure: Measure) -> None:
    across, down = sweep.axes
    values = [sweep.comparison.estimate(measure, index).value for index in range(sweep.start)]
    for point, (fill, ink) in enumerate(heat_colours(values, measure)):
        x, y = divmod(point, len(down.values))
        axes.add_patch(Rectangle((x - 0.5, y - 0.5), 1, 1, color=fill, linewidth=0))
        if len(values) <= MOST_LABELLED_CELLS:
            axes.text(x, y, measure.format(values[point]), color=ink, ha="center", va="center", fontsize=8)
        if point == sweep.winner:
            frame: Any = {"fill": False, "edgecolor": COLOURS["missed"], "linewidth": 2, "zorder": 3, "clip_on": False}
            axes.add_patch(Rectangle((x - 0.5, y - 0.5), 1, 1, label="Best", **frame))
    axes.set_xticks(range(len(across.values)), across.thinned_labels)
    axes.set_yticks(range(len(down.values)), down.thinned_labels)
    axes.set(xlim=(-0.5, len(across.values) - 0.5), ylim=(-0.5, len(down.values) - 0.5))
    axes.set(xlabel=across.title, ylabel=down.title)
    axes.set_title(f"{measure.title}; brighter is better", fontsize=9, loc="right")


def _sheet_figure(sheet: OverlaySheet) -> Figure:
    backdrop, count = sheet.backdrop, len(sheet.panes)
    columns = min(count, MOST_PANES_IN_A_ROW)
    rows, side = -(-count // columns), WIDTH / min(columns, 2)
    figure = Figure((side * columns, rows * (side * min(backdrop.height / backdrop.width, 4) + 0.4) + 0.6))
    figure.suptitle(_text(sheet.title), fontsize=9)
    scan, extent = np.array(picture_at(backdrop.picture).convert("RGB")), (0, backdrop.width, backdrop.height, 0)
    for place, (caption, overlay, _) in enumerate(sheet.panes, 1):
        axes = figure.add_subplot(rows, columns, place)
        axes.imshow(scan, extent=extent, interpolation="none", alpha=0.75)
        if overlay.picture:
            axes.imshow(np.array(picture_at(overlay.picture).convert("RGBA")), extent=extent, interpolation="none")
        for kind, shapes in overlay.outlines.items():
            fill = to_rgba(COLOURS[kind], 0.06 if kind in CALM else 0.22)
            axes.add_collection(PolyCollection(shapes, facecolors=fill, edgecolors=COLOURS[kind], linewidths=0.3))
        for kind, shapes in overlay.strokes.items():
            width, dashes = 0.5 if kind in CALM else 0.9, "--" if kind == "missed" else "-"
            axes.add_collection(LineCollection(shapes, colors=COLOURS[kind], linewidths=width, linestyles=dashes))
        axes.set(xlim=extent[:2], ylim=extent[2:])
        axes.set_title(_text(caption), fontsize=8)
        axes.set_axis_off()
    shown = {kind for _, _, kinds in sheet.panes for kind in kinds}
    keys = [Patch(color=colour, label=kind_name(kind)) for kind, colour in COLOURS.items() if kind in shown]
    if keys:
        figure.legend(handles=keys, loc="outside lower center", ncols=len(keys))
    return figure
