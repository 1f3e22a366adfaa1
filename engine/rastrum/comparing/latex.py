"""A comparison or a sweep as a LaTeX table, for the packages booktabs and graphicx."""

import math
import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise

from rastrum.comparing.comparison import Comparison
from rastrum.comparing.sweeps import Sweep, comparison_of
from rastrum.evaluation.measures import Measure
from rastrum.evaluation.statistics import format_p
from rastrum.version import __version__

PREAMBLE = (
    f"% Made by Rastrum {__version__}. "
    + r"""Needs \usepackage{booktabs,graphicx}.
% Signs beyond Latin print as their Unicode numbers, unless XeLaTeX or LuaLaTeX runs with a font that has them.
\protected\def\rastrumsign#1{\ifnum\ifdefined\Umathcode\iffontchar\font"#1 1\else0\fi\else0\fi=1
  \char"#1\relax\else{\tiny[#1]}\allowbreak\fi}"""
)

_LETTERS = "ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L", "i"
_SPELLINGS = {
    **{sign: "\\" + sign for sign in "&%$#_{}"},
    **{sign: f"{{{sign}}}" for sign in "[]*"},  # at the start of a row they would be read as part of the \\ before
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": r"\textasciigrave{}",
    "†": r"\dag{}",
    "×": r"$\times$",
    "’": "'",
    "−": "$-$",
    "–": "--",
    "σ": r"$\sigma$",
    "°": r"$^\circ$",
    **{sign: rf"\{name}{{}}" for sign, name in zip("ßæÆœŒøØłŁı", _LETTERS, strict=True)},
}
# Combining accents that every font encoding has, and their commands.
_MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327"
_ACCENTS = dict(zip(_MARKS, "`'^~=u.\"rHvdc", strict=True))


def to_latex(found: Comparison | Sweep, measure: Measure | None = None) -> bytes:
    """Return the main measures as a table, and the layout's as a second. `measure` leads, with interval and test."""
    comparison = comparison_of(found)
    measure = measure or (found.measure if isinstance(found, Sweep) else comparison.measures[0])
    if isinstance(found, Sweep):
        tests = {point: comparison.test(measure, point, found.start) for point in range(found.start)}
        against = "the starting values"
    else:
        tests, against = comparison.against_best(measure), "the best, after Holm's correction"
    others = [each for each in comparison.main_measures if each != measure]
    rows = [
        ["Contender", *map(escape, [measure.title, "95 % interval"]), "$p$", *(escape(each.title) for each in others)]
    ]
    for index, label in enumerate(comparison.labels):
        interval = measure.format_interval(comparison.estimate(measure, index))
        p = format_p(tests[index].adjusted_p if index in tests else math.nan)
        first, *rest = _scores(comparison, [measure, *others], index)
        rows.append([escape(label), first, escape(interval), escape(p), *rest])
    pages = f"{len(comparison.pages):,} page{'s' * (len(comparison.pages) != 1)} of {comparison.title}"
    failed = [
        f"{name} failed on {count}."
        for at, name in enumerate(comparison.labels)
        if (count := len(comparison.failures(at)))
    ]
    remarks = [comparison.warning(), *comparison.caveats(), *failed]
    caption = [f"{comparison.stage.capitalize()} on {pages}. Bold is best; p is of a paired t-test against {against}."]
    lines = [PREAMBLE, *latex_table(caption + remarks, rows)]
    if layout := comparison.layout_measures:
        rows = [["Contender", *(escape(each.title) for each in layout)]]
        rows += [[escape(label), *_scores(comparison, layout, index)] for index, label in enumerate(comparison.labels)]
        lines += latex_table([f"Layout on {pages}, from the counts of all pages together.", *remarks], rows)
    return "\n".join(lines).encode(errors="replace")


def escape(text: str) -> str:
    """Return markup that prints this text, whatever it holds. Doubled signs are parted, or TeX would join them."""
    plain = unicodedata.normalize("NFC", re.sub(r"[\s\x00-\x1f\x7f]+", " ", text))
    return "".join(_spelled(sign) + "{}" * (sign == after and sign in "-',") for sign, after in pairwise(plain + " "))


def _spelled(sign: str) -> str:
    if sign in _SPELLINGS or sign.isascii():
        return _SPELLINGS.get(sign, sign)
    letter, *marks = list(unicodedata.normalize("NFD", sign))
    if letter.isascii() and letter.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return rf"\{_ACCENTS[marks[0]]}{{{letter}}}"
    return rf"\rastrumsign{{{ord(sign):04X}}}"


def _scores(comparison: Comparison, measures: Sequence[Measure], index: int) -> list[str]:
    texts = [(escape(each.format(comparison.estimate(each, index).value)), each) for each in measures]
    return [rf"\textbf{{{text}}}" if comparison.is_best(each, index) else text for text, each in texts]


def latex_table(caption: Sequence[str], rows: Sequence[Sequence[str]]) -> list[str]:
    """Return the lines of a table. The cells are markup already, and the caption's sentences are not."""
    head, *body = ("    " + " & ".join(cells) + r" \\" for cells in rows)
    return [
        r"\begin{table*}",
        r"  \centering\footnotesize\setlength{\tabcolsep}{4pt}\setlength{\belowcaptionskip}{4pt}",
        rf"  \caption{{{escape(' '.join(filter(None, caption)))}}}",
        r"  \resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
        rf"  \begin{{tabular}}{{l{'r' * (len(rows[0]) - 1)}}}",
        r"    \toprule",
        head,
        r"    \midrule",
        *body,
        r"    \bottomrule",
        r"  \end{tabular}}",
        r"\end{table*}",
        "",
    ]
