"""Searching and replacing in the transcriptions of a whole collection."""
