"""Pitkänen 2016: how well the Hough transform counts lines, and what its parameters do to that."""

from rastrum.reproducing.study import Study, as_published
from rastrum.reproducing.tables import ResultTable

ACCURACY = "line_count_accuracy"
PUBLISHED = {"n1": 6, "nm": 6, "n2": 9, "sl": 7, "m_ad": 0.7, "m_sl": 0.5}
N1, NM = (3, 6, 9, 12), (2, 4, 6, 8)
CURVES = {"n2": (5, 9, 15), "sl": (2, 4, 7), "m_ad": (0.5, 0.7, 0.9), "m_sl": (0.3, 0.5, 0.7)}


def reproduce(study: Study) -> list[ResultTable]:
    named = {"rlsa": as_published("sauvola", "rlsa")}

    def hough(**values: float) -> str:
        """Enter a contender, unless it is there already, and return its name."""
        changed = {key: value for key, value in values.items() if value != PUBLISHED[key]}
        name = ":".join(["hough", *(f"{key}={value:g}" for key, value in changed.items())])
        named[name] = as_published("sauvola", "hough", **changed)
        return name

    grid = {n1: [hough(n1=n1, nm=nm) for nm in NM] for n1 in N1}
    curves = [(key, value, hough(**{key: value})) for key, values in CURVES.items() for value in values]
    scores, keys = study.score("lines", named), (ACCURACY, "line_f1", "seconds")
    how = (
        f"On {scores.pages}, with the Wiener filter and Sauvola's ink within the sheet. "
        "Accuracy is 1 − |true − found| / true."
    )
    figures = {"hough": "0.95 to 0.97, 14 s", "rlsa": ""}
    return [
        ResultTable(
            "Pitkänen's line counts",
            ["Method", *scores.titles(keys), "Published"],
            [[name, *(scores.mean(name, key) for key in keys), figures[name]] for name in figures],
            "hough counts lines with an accuracy of 95 to 97 % on 100 IAM pages in one column, at 14 s a page.",
            how,
        ),
        ResultTable(
            "Line-count accuracy of hough by n1 and Nm",
            ["", *(f"Nm = {nm}" for nm in NM)],
            [[f"n1 = {n1}", *(scores.mean(name, ACCURACY) for name in names)] for n1, names in grid.items()],
            "n1 = 6 and Nm = 6.",
        ),
        ResultTable(
            "Line-count accuracy of hough by each other parameter",
            ["Value", *scores.titles((ACCURACY,)), "Published"],
            [
                [f"{key} = {value:g}", scores.mean(name, ACCURACY), "chosen" * (name == "hough")]
                for key, value, name in curves
            ],
            "n2 = 9, Sl = 7°, m_ad = 0.7 and m_sl = 0.5.",
        ),
    ]
