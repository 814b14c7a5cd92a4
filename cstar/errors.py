"""The failures that a user is told about in one line, with no traceback."""


class CstarError(Exception):
    """Something went wrong, and the message names the cause."""


class InputError(CstarError):
    """A file, a row or an argument cannot be used."""


class ProcessError(CstarError):
    """One of our processes did not start, or died."""
