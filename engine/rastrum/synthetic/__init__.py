"""Drawn pages with exact ground truth."""
