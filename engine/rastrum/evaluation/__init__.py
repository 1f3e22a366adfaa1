"""Measures, and comparisons of methods."""
