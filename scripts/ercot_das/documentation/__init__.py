"""The lineage pages that `ercot-das docs` writes."""
