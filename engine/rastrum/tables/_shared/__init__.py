"""What the methods of the tables stage are built from."""
