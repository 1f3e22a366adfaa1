"""The scan with everything that is drawn over it."""

from rastrum_gui.canvas.canvas import Canvas, CanvasOverlay, CanvasTool, lock_views
from rastrum_gui.canvas.display import OVERLAYS, Display
from rastrum_gui.canvas.drawing import polygon
from rastrum_gui.canvas.hits import Hit
from rastrum_gui.canvas.input import Pointer
from rastrum_gui.canvas.picture import Picture

__all__ = [
    "OVERLAYS",
    "Canvas",
    "CanvasOverlay",
    "CanvasTool",
    "Display",
    "Hit",
    "Picture",
    "Pointer",
    "lock_views",
    "polygon",
]
