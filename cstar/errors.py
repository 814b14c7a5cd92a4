"""The failures that a user is told about in one line, with no traceback."""


class CstarError(Exception):
    """Something went wrong, and the message names the cause."""

    exit_status = 1


class InputError(CstarError):
    """A file, a row, an argument or a setting cannot be used. `code` is for programs.

    Invalid IF also has its `line` and `column`, counted from 1.
    """

    exit_status = 2

    def __init__(
        self,
        message: str,
        code: str = "bad_input",
        *,
        line: int | None = None,
        column: int | None = None,
    ) -> None:
        super().__init__(message)
        self.code = code
        self.line, self.column = line, column


class ProcessError(CstarError):
    """One of our processes did not start, or died."""

    exit_status = 3
