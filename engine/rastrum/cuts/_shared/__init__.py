"""What the methods of the cuts stage are built from."""
