"""What goes on behind the desk: loading, saving and segmenting the pages of an open collection."""
