"""The command line: a module for each command, which calls its function and prints the result."""

from ercot_das import aliases

__getattr__ = aliases.forward(__name__)
