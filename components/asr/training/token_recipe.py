"""Choose the tokens that Whisper's decoder may write."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from components.asr.model_file import write_model
from components.asr.weights import whisper_folder
from components.asr.whisper import KIND, read_tokenizer

_BYTES = 256
# Digits and punctuation; the start of a name in any language; and the empty token.
_ALWAYS = re.compile(r"[ -@\[-`{-~]*| [A-Z][A-Za-z]*")


def write_tokens(words: Sequence[str], output: Path) -> None:
    """Those that spell our words, wherever they stand. The single bytes can spell anything else."""
    tokenizer = read_tokenizer(whisper_folder())
    forms = [form for w in words for form in (w, f" {w}", f" {w[:1].upper()}{w[1:]}")]
    spelt = tokenizer.encode_batch(forms, add_special_tokens=False)
    numbers = tokenizer.get_vocab()
    first_special = numbers["<|endoftext|>"]
    # The published tokenizer lacks the merge of a space with "t", which the decoder does use.
    starts = {f" {word[:length]}" for word in words for length in range(1, len(word) + 1)}
    texts = enumerate(tokenizer.decode([token]) for token in range(first_special))
    kept = {
        *range(_BYTES),
        *(token for form in spelt for token in form.ids),
        *(token for token, text in texts if text in starts or _ALWAYS.fullmatch(text)),
        *range(first_special, numbers["<|notimestamps|>"] + 1),
    }
    write_model(output, KIND, {"kept": np.array(sorted(kept), np.uint16)})
