"""The cuts stage: from a word to its characters."""
