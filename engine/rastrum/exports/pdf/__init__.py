"""Searchable PDF: each scan with its text invisible and in place."""
