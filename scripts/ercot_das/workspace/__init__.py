"""The workspace: its folder, its input tables, its ledger, its runs, and the way to read them."""

from ercot_das import aliases

__getattr__ = aliases.forward(__name__)
