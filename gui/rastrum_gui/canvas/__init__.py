"""The scan with everything that is drawn over it."""

from rastrum_gui.canvas.canvas import Canvas, Overlay, lock_views
from rastrum_gui.canvas.display import OVERLAYS, Display
from rastrum_gui.canvas.drawing import polygon
from rastrum_gui.canvas.hits import Hit
from rastrum_gui.canvas.picture import Picture
from rastrum_gui.canvas.tool import Pointer, Tool

__all__ = ["OVERLAYS", "Canvas", "Display", "Hit", "Overlay", "Picture", "Pointer", "Tool", "lock_views", "polygon"]
