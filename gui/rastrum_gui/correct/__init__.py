"""The Correct workspace."""
