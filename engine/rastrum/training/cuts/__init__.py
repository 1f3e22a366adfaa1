"""Labels for cuts, and the training of the cut network."""
