"""What is found in a scan before any method runs: its sheet, scale, skew and components."""
