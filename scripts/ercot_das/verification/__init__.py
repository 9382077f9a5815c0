"""Proves that the record is as it was stored, and that a run follows from it."""
