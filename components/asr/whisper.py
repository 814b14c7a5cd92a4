"""Whisper base, loaded with only the tokens that French needs.

Over half of each step of its decoder goes to scoring 51,865 tokens, most of them for other scripts
and languages. The weights are otherwise as published, and the encoder is untouched.
"""

import io
import json
import mmap
import struct
from collections.abc import Sequence
from pathlib import Path

import ctranslate2
from tokenizers import Tokenizer

from components.asr.model_file import SHIPPED, read_model
from components.asr.weights import whisper_folder

KIND = "tokens"
_EMBEDDINGS = b"decoder/embeddings/weight\0"
_MATRIX_HEADER = struct.Struct("<BIIBI")
"""In CTranslate2's file: the rank, rows, columns, type and size in bytes."""


def read_tokenizer(folder: Path) -> Tokenizer:
    return Tokenizer.from_file(str(folder / "tokenizer.json"))


def _with_embeddings_of(tokens: Sequence[int], path: Path) -> bytes:
    """The model file, less the other tokens' rows. Its hash has vouched for its layout."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        header = data.find(_EMBEDDINGS) + len(_EMBEDDINGS)
        rank, rows, columns, kind, size = _MATRIX_HEADER.unpack_from(data, header)
        start, width = header + _MATRIX_HEADER.size, size // rows
        return b"".join(
            [
                data[:header],
                _MATRIX_HEADER.pack(rank, len(tokens), columns, kind, len(tokens) * width),
                *(data[start + token * width : start + (token + 1) * width] for token in tokens),
                memoryview(data)[start + size :],
            ]
        )


class Whisper:
    def __init__(self) -> None:
        folder = whisper_folder()
        self._tokens: list[int] = read_model(SHIPPED / "tokens.npz", KIND)["kept"].tolist()
        self._tokenizer = read_tokenizer(folder)
        place = {token: number for number, token in enumerate(self._tokens)}
        config = json.loads((folder / "config.json").read_bytes())
        for name in ("lang_ids", "suppress_ids", "suppress_ids_begin"):
            config[name] = [place[token] for token in config[name] if token in place]
        spellings = (folder / "vocabulary.txt").read_bytes().removesuffix(b"\n").split(b"\n")
        # The others stay listed, last: CTranslate2 may tell a multilingual model by their number.
        order = [*self._tokens, *(token for token in range(len(spellings)) if token not in place)]
        files = {
            "model.bin": _with_embeddings_of(self._tokens, folder / "model.bin"),
            "config.json": json.dumps(config).encode(),
            "vocabulary.txt": b"".join(spellings[token] + b"\n" for token in order),
        }
        self.model = ctranslate2.models.Whisper(
            "whisper-base",
            files={name: io.BytesIO(data) for name, data in files.items()},
            compute_type="int8",
            # On two shared cores, a second thread slowed the decoder to half its speed.
            intra_threads=1,
        )

    def text(self, tokens: Sequence[int]) -> str:
        """What the decoder wrote."""
        return str(self._tokenizer.decode([self._tokens[token] for token in tokens])).strip()
