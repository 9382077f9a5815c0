"""Takes what the readers find in users' files into typed, append-only Parquet.

files -> sheets -> a layout's reader -> records -> checks -> store, and the ledger
"""

from ercot_das.loading.loader import load
from ercot_das.workspace.entries import Entry, Refusal, Summary

__all__ = ["Entry", "Refusal", "Summary", "load"]
