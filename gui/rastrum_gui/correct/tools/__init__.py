"""The tools of the Correct workspace, one small class each."""
