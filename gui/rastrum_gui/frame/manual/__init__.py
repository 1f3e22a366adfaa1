"""The manual, in a window of its own and without a network."""
