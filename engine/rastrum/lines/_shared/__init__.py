"""What the methods of the lines stage are built from."""
