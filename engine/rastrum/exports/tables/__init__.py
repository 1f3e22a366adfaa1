"""Tables as grids, CSV files and a workbook."""
