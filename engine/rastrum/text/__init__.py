"""The text stage: which ink is writing."""
