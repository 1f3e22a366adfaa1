"""The tables stage: grids of rows and columns."""
