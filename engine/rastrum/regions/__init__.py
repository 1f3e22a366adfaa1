"""The regions stage: blocks of writing, and their reading order."""
