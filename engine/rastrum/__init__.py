"""Rastrum finds the regions, lines, words and characters on scanned handwritten pages."""
