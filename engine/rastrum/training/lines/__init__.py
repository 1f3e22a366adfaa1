"""Training the line detector: from nothing, or from a model for a minute on a few corrected pages."""
