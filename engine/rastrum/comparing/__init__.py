"""Running contenders over pages with ground truth, sweeping their parameters, and reporting on both."""

from rastrum.comparing.comparer import compare
from rastrum.comparing.comparison import Comparison
from rastrum.comparing.contenders import Contender, parse_contenders
from rastrum.comparing.experiments import Experiment
from rastrum.comparing.latex import to_latex
from rastrum.comparing.report.document import report_html
from rastrum.comparing.sweeps import Axis, Sweep, parse_axis, sweep
from rastrum.comparing.tables import to_csv, to_json

__all__ = [
    "Axis",
    "Comparison",
    "Contender",
    "Experiment",
    "Sweep",
    "compare",
    "parse_axis",
    "parse_contenders",
    "report_html",
    "sweep",
    "to_csv",
    "to_json",
    "to_latex",
]
