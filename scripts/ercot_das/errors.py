"""Errors that the user can mend, shown as a message and never as a traceback."""


class UserError(Exception):
    """Refused input, a failed audit or a workspace that cannot be used. The exit status is 1."""
