"""The topic Cuts of the Teach workspace: HAWOST's panels Cut and Networks."""

from rastrum_gui.teach.cuts.topic import CutsTopic

__all__ = ["CutsTopic"]
