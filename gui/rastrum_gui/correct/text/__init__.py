"""Transcribing: typing, pasting and tagging the text of lines."""
