"""What the methods of the ink stage are built from."""
