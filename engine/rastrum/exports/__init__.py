"""Results for other tools: pictures of lines and words, masks, COCO, CSV, overlays and zips.

Start at `run.export`. Nothing is imported here, so that drawing an overlay loads no more than it needs.
"""
