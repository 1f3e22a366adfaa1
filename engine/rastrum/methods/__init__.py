"""What a method is made of: registered function, parameters, the view it works on and the layers it shows."""

from rastrum.methods.layers import Frames, Heatmap, Layer, Marks, Polylines, Profiles
from rastrum.methods.parameters import PRESETS, Parameter, parameter
from rastrum.methods.registry import STAGES, Method, find_method, list_methods, register
from rastrum.methods.results import FoundLines, TextScores
from rastrum.methods.view import View

__all__ = [
    "PRESETS",
    "STAGES",
    "FoundLines",
    "Frames",
    "Heatmap",
    "Layer",
    "Marks",
    "Method",
    "Parameter",
    "Polylines",
    "Profiles",
    "TextScores",
    "View",
    "find_method",
    "list_methods",
    "parameter",
    "register",
]
