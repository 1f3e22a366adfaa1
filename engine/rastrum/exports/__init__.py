"""Results for other tools: pictures of lines and words, masks, COCO, CSV, overlays and zips. Start at `run.export`."""
