"""Training the text stage: reference sets, and how well they do."""
