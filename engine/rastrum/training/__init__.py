"""Training the line detector, the text classifier and the cut network."""
