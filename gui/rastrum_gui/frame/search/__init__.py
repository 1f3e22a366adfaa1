"""Searching and replacing in the text of all pages."""
