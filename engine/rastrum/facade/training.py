"""The trainings that need torch. The window imports them in the task that runs one."""

from rastrum.training.cuts.fitting import fit_network
from rastrum.training.lines.learning import learn_lines
from rastrum.training.lines.plan import Outcome, Plan
from rastrum.training.lines.suggestions import suggest_pages

__all__ = ["Outcome", "Plan", "fit_network", "learn_lines", "suggest_pages"]
