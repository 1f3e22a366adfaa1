"""Training the cut network."""
