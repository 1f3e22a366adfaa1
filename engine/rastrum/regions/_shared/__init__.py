"""What the methods of the regions stage are built from."""
