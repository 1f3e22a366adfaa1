"""Learning models from labelled pages."""
