"""What the methods of the words stage are built from."""
