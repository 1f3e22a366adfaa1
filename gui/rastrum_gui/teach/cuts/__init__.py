"""The topic Cuts of the Teach workspace: HAWOST's panels Cut and Networks."""

from rastrum_gui.teach.cuts.lesson import CutsLesson

__all__ = ["CutsLesson"]
