"""Takes what the readers find in users' files into typed, append-only Parquet. `loader.py` lists the steps."""

from ercot_das.loading.loader import load
from ercot_das.workspace.entries import Entry, Refusal, Summary

__all__ = ["Entry", "Refusal", "Summary", "load"]
