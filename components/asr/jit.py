"""Numba, set up once for the whole package."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

_Function = TypeVar("_Function", bound=Callable[..., object])


def _compile(function: _Function, **options: Any) -> _Function:
    # Without the interpreter lock, a worker's heartbeats go on during a search.
    try:
        return cast(_Function, numba.njit(cache=True, nogil=True, **options)(function))
    except RuntimeError:  # No folder is writable, so compile at every start.
        return cast(_Function, numba.njit(nogil=True, **options)(function))


def compiled(function: _Function) -> _Function:
    """For a function that allocates no array: counting references would take most of its time."""
    return _compile(function, _nrt=False)


def compiled_with_arrays(function: _Function) -> _Function:
    return _compile(function)
