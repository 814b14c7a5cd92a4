"""The one exception of this package."""


class LatticeError(ValueError):
    """A lattice or a phonetic string cannot be used; the message names the cause."""
