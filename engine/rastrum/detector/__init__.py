"""The parts of the `net` line finder. Only `network` and `inference` import torch."""
