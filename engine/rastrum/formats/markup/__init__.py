"""What PAGE and ALTO share: safe parsing, edits to a tree, reading order, and saving by patching."""
