"""The words stage: from a line to its words."""
