"""Correcting tables: the tool, the sheet, and templates."""
