"""What people say is true: paint on ink and marks on cuts, the files that keep them, and the ink that they label."""
