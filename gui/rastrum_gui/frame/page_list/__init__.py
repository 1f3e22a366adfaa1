"""The list of pages, which is also the review queue."""
