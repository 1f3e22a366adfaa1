"""Forms that are made from the registry of methods."""
