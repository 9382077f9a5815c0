"""Writes docs/traceability.md, from Protocol paragraph to model and test. `make traceability` runs it."""
