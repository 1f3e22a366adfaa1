"""The edits that need the image.

Each has a slow step that reads the scan, and a quick one that puts its result into a page. The page may have been
edited in between, so the quick step leaves alone whatever the result no longer fits.
"""
