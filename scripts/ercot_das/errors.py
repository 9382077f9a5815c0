"""Errors that the user can mend, shown as a message and never as a traceback."""


class UserError(Exception):
    """Refused input, a failed audit, or a workspace or machine that cannot be used. The exit status is 1."""


class AuditFailed(UserError):
    """A build that an audit stopped."""


class OutOfMemory(UserError):
    """A build that did not fit in the memory that it may use."""


class UsageError(UserError, ValueError):
    """A request that makes no sense, such as a first day after the last. The exit status is 2."""
