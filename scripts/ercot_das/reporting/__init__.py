"""The reports that span runs, and their page."""

from ercot_das import aliases

__getattr__ = aliases.forward(__name__)
