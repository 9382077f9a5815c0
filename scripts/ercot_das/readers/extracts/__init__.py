"""ERCOT's extracts: zips of CSV files, one for each table of its database."""
