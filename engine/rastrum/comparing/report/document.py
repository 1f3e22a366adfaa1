"""Filling the report's templates."""

import base64
import hashlib
import math
from datetime import date

import jinja2

from rastrum.comparing.comparison import Comparison
from rastrum.comparing.report import plots
from rastrum.comparing.report.overlays import svg_path
from rastrum.comparing.sweeps import Sweep
from rastrum.evaluation.statistics import format_p
from rastrum.evaluation.verdicts import COLOURS
from rastrum.version import __version__
from rastrum_resources import resource_path


def report_html(found: Comparison | Sweep) -> bytes:
    """Return the report as one file, which loads nothing and runs no script but its own."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(resource_path("reports")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.tests["known"] = math.isfinite
    environment.filters["p"] = format_p
    environment.filters["path"] = svg_path
    environment.globals.update(plots=plots, colours=COLOURS, series=plots.series_colour)
    script = resource_path("reports", "report.js").read_text(encoding="utf-8")
    is_sweep = isinstance(found, Sweep)
    html = environment.get_template("sweep.html" if is_sweep else "comparison.html").render(
        sweep=found,
        comparison=found.comparison if isinstance(found, Sweep) else found,
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        version=__version__,
        today=date.today().isoformat(),
    )
    return html.encode(errors="replace")
