"""The engine as the window sees it: one module for each part. These names are no public API."""
