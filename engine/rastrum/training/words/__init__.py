"""Training the reader, which finds the gaps between words and places known letters."""
