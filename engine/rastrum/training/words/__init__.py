"""Training the word network, which finds the gaps between words and places known letters."""
