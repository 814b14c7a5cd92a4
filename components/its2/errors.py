"""The errors that ITS-2 raises on purpose."""


class Its2Error(ValueError):
    """Base of every error whose message is fit for a user."""


class RuleError(Its2Error):
    """A rule file is wrong. The message gives file, line and cause."""


class InputError(Its2Error):
    """The input is empty or beyond a stated limit."""
