"""The lines stage: a baseline and an outline for each line of writing."""
