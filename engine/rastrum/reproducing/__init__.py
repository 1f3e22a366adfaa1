"""Each paper's own experiment, repeated on a collection. A paper is one file with a `reproduce` function."""
