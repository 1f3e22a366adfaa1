"""What can be measured on a scan before any method runs: its sheet, scale, skew and components."""
