"""What the methods of the text stage are built from."""
