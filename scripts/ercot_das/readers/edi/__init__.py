"""Texas SET transactions, in X12."""
