"""A run: its request, its batches, its proxy days, and the calendar that says when it is due."""

from ercot_das import aliases

__getattr__ = aliases.forward(__name__)
