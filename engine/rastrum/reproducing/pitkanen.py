"""Pitkänen 2016: how well the Hough transform counts lines, and what its parameters do to that."""

from rastrum.comparing import Axis
from rastrum.reproducing.cells import finding, mean, measures_in, pages_of, with_interval
from rastrum.reproducing.study import Study, as_published
from rastrum.reproducing.tables import ResultTable

ACCURACY = "line_count_accuracy"
HOUGH = as_published("sauvola", lines="hough")
LOWER_K = 0.2  # the published k was for crisp forms, and loses faint ink
N1, NM = Axis("lines.n1", (3, 6, 9, 12), "votes"), Axis("lines.nm", (2, 4, 6, 8), "cells")
CURVES = (
    Axis("lines.n2", (5, 9, 15, 25), "votes"),
    Axis("lines.sl", (1.0, 2.0, 4.0, 7.0), "°"),
    Axis("lines.m_ad", (0.5, 0.7, 0.9, 1.1), "spacings"),
    Axis("lines.m_sl", (0.3, 0.5, 0.7, 0.9), "spacings"),
)


def reproduce(study: Study) -> list[ResultTable]:
    return [_line_counts(study.part(0, 0.1)), _heat_map(study.part(0.1, 0.5)), _curves(study.part(0.5, 1))]


def _line_counts(study: Study) -> ResultTable:
    named = {
        "hough": HOUGH,
        f"hough (k = {LOWER_K:g})": as_published("sauvola", {"ink.k": LOWER_K}, lines="hough"),
        "rlsa": as_published("sauvola", lines="rlsa"),
    }
    found = study.compare("lines", named)
    accuracy, *others = measures_in(found, (ACCURACY, "line_f1", "seconds"))
    return ResultTable(
        title="Pitkänen's line counts",
        method=f"On {pages_of(found)}, with the Wiener filter and Sauvola's ink. Accuracy is "
        "1 − abs(true − found) / true, with its 95 % interval. The time is that of the line method alone.",
        heading=["Method", accuracy.title, *(each.title for each in others), "Published"],
        rows=[
            [
                name,
                with_interval(found, accuracy, place),
                *(mean(found, each, place) for each in others),
                "0.95 to 0.97, 14 s" * (name == "hough"),
            ]
            for place, name in enumerate(named)
        ],
        published="hough counts lines with an accuracy of 95 to 97 % on 100 IAM pages in one column, at 14 s a page.",
        finding=finding(found, accuracy),
        runs=[found],
        measure=accuracy,
    )


def _heat_map(study: Study) -> ResultTable:
    found = study.sweep_lines(HOUGH, [N1, NM], ACCURACY)
    cells = {point: mean(found.comparison, found.measure, place) for place, point in enumerate(found.points)}
    return ResultTable(
        title="Line-count accuracy of hough by n1 and Nm",
        method=f"On {pages_of(found.comparison)}.",
        heading=["", *(f"Nm = {nm}" for nm in NM.values)],
        rows=[[f"n1 = {n1}", *(cells[n1, nm] for nm in NM.values)] for n1 in N1.values],
        published="n1 = 6 and Nm = 6.",
        finding=found.conclusion(),
        runs=[found],
    )


def _curves(study: Study) -> ResultTable:
    sweeps = [
        study.part(place / len(CURVES), (place + 1) / len(CURVES)).sweep_lines(HOUGH, [axis], ACCURACY)
        for place, axis in enumerate(CURVES)
    ]
    return ResultTable(
        title="Line-count accuracy of hough by each other parameter",
        method=f"On {pages_of(sweeps[0].comparison)}, with 95 % intervals. The rest stay as published.",
        heading=["Value", sweeps[0].measure.title, "Published"],
        rows=[
            [
                found.comparison.contenders[place].name.replace("=", " = "),
                with_interval(found.comparison, found.measure, place),
                "chosen" * (found.values_at(place) == found.values_at(found.start)),
            ]
            for found in sweeps
            for place in range(found.start)
        ],
        published="n2 = 9, Sl = 7°, m_ad = 0.7 and m_sl = 0.5.",
        runs=sweeps,
    )
