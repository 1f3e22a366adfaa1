"""What Compare needs: contenders, scores, experiments and their reports."""

from rastrum.comparing import (
    Axis,
    Comparison,
    Contender,
    Experiment,
    Sweep,
    compare,
    kept_runs,
    report_html,
    sweep,
    to_csv,
    to_json,
    to_latex,
)
from rastrum.comparing.cases import pages_with_truth
from rastrum.comparing.chosen import (
    FEWEST,
    MOST,
    ChosenContenders,
    contender_for,
    every_method,
    next_contender,
    read_chosen_contenders,
    with_method,
    write_chosen_contenders,
)
from rastrum.comparing.contenders import LEVEL_OF, adopted, model_for, reading, spell_value
from rastrum.comparing.experiments import parse_sizes
from rastrum.comparing.figure_files import SUFFIXES, save_figure, save_plot
from rastrum.comparing.kept_runs import KeptRun
from rastrum.comparing.profiles import Graphs, count_profiles, graphs_of
from rastrum.comparing.report.overlays import backdrop_of, overlay_of
from rastrum.comparing.report.plots import BEST_COLOUR, heat_colours, jitter, learning_curves, series_colour
from rastrum.comparing.retraining import trained_stage
from rastrum.comparing.single_page import ContenderRun, PageComparer
from rastrum.comparing.sweeps import STEPS, illustrated, parse_axis
from rastrum.comparing.taught import MARK
from rastrum.evaluation.measures import MEASURES, Measure
from rastrum.evaluation.scorers.cuts import NO_TRUE_CUTS, explain_words
from rastrum.evaluation.statistics import format_p
from rastrum.evaluation.verdicts import CALM, COLOURS, LETTERS, ElementFinding, Verdict, kind_name, palette
from rastrum.formats.listing import natural_key
from rastrum.labels import splits
from rastrum.labels.splits import PARTS
from rastrum.models import MODEL_STAGES
from rastrum.pipeline import Pipeline

__all__ = [
    "BEST_COLOUR",
    "CALM",
    "COLOURS",
    "FEWEST",
    "LETTERS",
    "LEVEL_OF",
    "MARK",
    "MEASURES",
    "MODEL_STAGES",
    "MOST",
    "NO_TRUE_CUTS",
    "PARTS",
    "STEPS",
    "SUFFIXES",
    "Axis",
    "ChosenContenders",
    "Comparison",
    "Contender",
    "ContenderRun",
    "ElementFinding",
    "Experiment",
    "Graphs",
    "KeptRun",
    "Measure",
    "PageComparer",
    "Pipeline",
    "Sweep",
    "Verdict",
    "adopted",
    "backdrop_of",
    "compare",
    "contender_for",
    "count_profiles",
    "every_method",
    "explain_words",
    "format_p",
    "graphs_of",
    "heat_colours",
    "illustrated",
    "jitter",
    "kept_runs",
    "kind_name",
    "learning_curves",
    "model_for",
    "natural_key",
    "next_contender",
    "overlay_of",
    "pages_with_truth",
    "palette",
    "parse_axis",
    "parse_sizes",
    "read_chosen_contenders",
    "reading",
    "report_html",
    "save_figure",
    "save_plot",
    "series_colour",
    "spell_value",
    "splits",
    "sweep",
    "to_csv",
    "to_json",
    "to_latex",
    "trained_stage",
    "with_method",
    "write_chosen_contenders",
]
