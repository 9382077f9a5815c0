"""An invented market, for the demo and the benchmark. Nothing in it is real."""

from ercot_das import aliases

__getattr__ = aliases.forward(__name__)
