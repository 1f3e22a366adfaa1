"""A collection's text for readers: plain, in TEI, and for word processors."""
