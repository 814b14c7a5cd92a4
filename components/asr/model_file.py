"""Trained models on disk: NumPy archives that state their kind and format version."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from components.asr.errors import ModelError

FORMAT_VERSION = 1
SHIPPED = Path(__file__).parent / "models"

Arrays = dict[str, NDArray[Any]]


def write_model(path: Path, kind: str, arrays: Mapping[str, NDArray[Any]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_name(f"{path.name}.part")
    contents: dict[str, Any] = {"kind": kind, "format": FORMAT_VERSION, **arrays}
    with unfinished.open("wb") as file:
        np.savez_compressed(file, **contents)
    unfinished.replace(path)


def _read(path: Path, only: tuple[str, ...] = ()) -> Arrays:
    try:
        with np.lib.npyio.NpzFile(path.open("rb"), own_fid=True) as archive:
            names = ("kind", "format", *(only or archive))
            arrays = {name: np.asarray(archive[name]) for name in names}
    except OSError as error:
        raise ModelError(f"cannot read the model {path}: {error.strerror or error}") from error
    except Exception as error:
        # Damage makes zipfile and NumPy raise anything, from NotImplementedError to MemoryError.
        raise ModelError(f"{path} is not a cstar model, or is damaged") from error
    if (version := arrays.pop("format").tolist()) != FORMAT_VERSION:
        raise ModelError(f"{path} has model format {version}; this release reads {FORMAT_VERSION}")
    return arrays


def model_kind(path: Path) -> str:
    return str(_read(path, only=("kind",))["kind"])


def read_model(path: Path, kind: str) -> Arrays:
    arrays = _read(path)
    if (found := str(arrays.pop("kind"))) != kind:
        raise ModelError(f"{path} holds a {found} model, not a {kind} model")
    return arrays
