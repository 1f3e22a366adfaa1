"""Writing files for others. It is slow to import, so the window does that in the task that needs it."""

from rastrum.comparing.report.figures import OverlaySheet, overlays_file
from rastrum.exports.run import Exported, export

__all__ = ["Exported", "OverlaySheet", "export", "overlays_file"]
