"""Failures that a user can act on. Each message names the cause."""


class RecognitionError(Exception):
    """The base of this package's errors."""


class AudioError(RecognitionError):
    """The input is not audio that can be recognised."""


class ModelError(RecognitionError):
    """A model is missing, damaged or of an unknown format."""
