"""What is open, and loading, saving and segmenting its pages. It knows neither the frame nor any workspace."""
