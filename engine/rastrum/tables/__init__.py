"""Tables: their rows and columns, found from the detector's maps or from the gaps between lines."""
