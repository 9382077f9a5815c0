"""`ercot-das load`: users' files in, typed and append-only Parquet out.

files -> sheets -> a layout's reader -> records -> checks -> store, and the ledger
"""

from ercot_das.loading.ledger import Entry, Refusal, Summary
from ercot_das.loading.loader import load

__all__ = ["Entry", "Refusal", "Summary", "load"]
