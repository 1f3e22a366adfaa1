"""Results for readers and for other tools: documents, tables, pictures, masks and zips. Start at `run.export`."""
