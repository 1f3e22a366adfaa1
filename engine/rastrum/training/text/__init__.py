"""Teaching the text stage: paint, labels, reference sets and how well they do."""
