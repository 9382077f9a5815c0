"""Explains a published figure. Each result is read from the run, and the formulas here are only printed."""
