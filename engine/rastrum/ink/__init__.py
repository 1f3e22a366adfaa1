"""The ink stage: from a grey scan to black and white."""
