"""Holds a retailer's own records against ERCOT's extracts."""
