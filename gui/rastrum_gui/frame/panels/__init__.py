"""The parts of the window that all workspaces share."""
