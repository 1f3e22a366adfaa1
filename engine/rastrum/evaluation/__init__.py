"""Measures: how well a result fits the truth, and whether two results differ by more than chance."""
