"""The steps of `cstar train`: check a user's recordings, learn from them, and measure."""

import random
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from rapidfuzz.distance import Levenshtein

from components.asr.audio import read_audio
from components.asr.encoder import WIDTH, Encoder
from components.asr.errors import RecognitionError
from components.asr.gmm_features import is_steady, mfcc
from components.asr.model_file import SHIPPED
from components.asr.recogniser import Recogniser
from components.asr.spectrum import SAMPLE_RATE
from components.asr.text import spoken_words
from components.asr.training.alignment import Transcript
from components.asr.training.examples import MAX_SECONDS, Example, speech_examples
from components.asr.training.recordings import Recording
from lattices import best_paths
from lexicon.pronunciation import pronunciations

SHIPPED_HEAD = SHIPPED / "head.npz"
FEWEST_SECONDS = {"gmm": 120, "hybrid": 30}
FEWEST_SENTENCES = 10
MOST_HOURS = 5

_MOST_SET_ASIDE = 30
_MOST_CHARACTERS = 1000
_MOST_SOUNDS_A_SECOND = 25
_AUGMENTED_SECONDS, _MOST_PASSES = 1200, 4
_CLIPS_IN_MEMORY = 50
_EPOCHS = 3
_PEAK_RATE = 3e-4

Report = Callable[[str, float], None]
"""Gets the name of a step, and the share of it that is done."""


class TrainingError(RecognitionError):
    """A recording, or the set of them, cannot be learnt from."""


@dataclass(frozen=True)
class Clip:
    """A checked recording. Its audio stays on disk until it is needed."""

    read: Callable[[], bytes]
    text: str
    seconds: float

    @classmethod
    def checked(cls, read: Callable[[], bytes], text: str) -> "Clip":
        sounds = _count_sounds(text)
        samples = read_audio(read())
        seconds = len(samples) / SAMPLE_RATE
        if seconds > MAX_SECONDS:
            raise TrainingError(
                f"it lasts {seconds:.1f} s, over the limit of {MAX_SECONDS} s; cut it at a pause"
            )
        if is_steady(mfcc(samples)):
            raise TrainingError("it holds only silence or a steady noise")
        if sounds > seconds * _MOST_SOUNDS_A_SECOND:
            raise TrainingError(f"the transcript is too long to be said in {seconds:.1f} s")
        return cls(read, text, seconds)

    def load(self) -> Recording:
        return Recording(read_audio(self.read()), self.text)


def _count_sounds(text: str) -> int:
    if not text:
        raise TrainingError("it has no transcript (a text or fr column)")
    if len(text) > _MOST_CHARACTERS:
        raise TrainingError(f"the transcript is over the limit of {_MOST_CHARACTERS} characters")
    if "\ufffd" in text:
        raise TrainingError("the transcript has characters that an earlier conversion lost")
    if unread := [word for word in spoken_words(text) if not pronunciations(word)]:
        raise TrainingError(f"the transcript cannot be read as French: {unread[0]}")
    if not (sounds := len(Transcript.of([text]).likeliest)):
        raise TrainingError("the transcript has no words")
    return sounds


def _words(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"\w+", " ".join(spoken_words(text)).lower().replace("œ", "oe")))


def set_aside(clips: Sequence[Clip], backend: str) -> tuple[list[Clip], list[Clip]]:
    """The clips to learn from and those to measure on. No sentence is on both sides."""
    wording = [_words(clip.text) for clip in clips]
    sentences = sorted(set(wording))
    seconds = sum(clip.seconds for clip in clips)
    if seconds < FEWEST_SECONDS[backend] or len(sentences) < FEWEST_SENTENCES:
        raise TrainingError(
            f"too little speech: {backend} needs {FEWEST_SECONDS[backend]} s and "
            f"{FEWEST_SENTENCES} different sentences, and the usable rows have "
            f"{int(seconds)} s and {len(sentences)}"
        )
    chosen = set(random.Random(0).sample(sentences, min(len(sentences) // 10, _MOST_SET_ASIDE)))
    pairs = list(zip(clips, wording, strict=True))
    return [c for c, w in pairs if w not in chosen], [c for c, w in pairs if w in chosen]


def _loaded(clips: Sequence[Clip], step: str, report: Report) -> Iterator[Recording]:
    for number, clip in enumerate(clips, 1):
        yield clip.load()
        report(step, number / len(clips))


def word_errors(model: Path, clips: Sequence[Clip], step: str, report: Report) -> tuple[int, int]:
    """The words changed, dropped or added in the best paths, and the words that were said."""
    recogniser = Recogniser(model)
    errors = total = 0
    for recording in _loaded(clips, step, report):
        lattice = recogniser.recognise(recording.samples).lattice
        said = _words(recording.text)
        heard = _words(best_paths(lattice, 1)[0].text) if lattice else ()
        errors, total = errors + Levenshtein.distance(said, heard), total + len(said)
    return errors, total


def build_gmm(clips: Sequence[Clip], output: Path, report: Report) -> None:
    from components.asr.training.gmm_training import train_gmm

    recordings = _loaded(clips, "Computing features", report)
    train_gmm(recordings, lambda done: report("Training", done)).save(output)


def _examples_on_disk(clips: Sequence[Clip], store: Path, report: Report) -> list[Example]:
    """An hour of encoded speech takes 200 MB, so the examples are views of a mapped file."""
    seconds = sum(clip.seconds for clip in clips)
    passes = min(_MOST_PASSES, max(1, round(_AUGMENTED_SECONDS / seconds)))
    encoder, rng = Encoder(), np.random.default_rng(0)
    sentences: list[tuple[str, ...]] = []
    edges, done = [0], 0
    with store.open("wb") as file:
        for start in [*range(0, len(clips), _CLIPS_IN_MEMORY)] * passes:
            recordings = [clip.load() for clip in clips[start : start + _CLIPS_IN_MEMORY]]
            for example in speech_examples(encoder, recordings, rng):
                file.write(example.frames.tobytes())
                sentences.append(example.sentences)
                edges.append(edges[-1] + len(example.frames))
                done += len(example.sentences)
                report("Encoding", done / (passes * len(clips)))
    # PyTorch warns of a read-only array; copy-on-write costs nothing, as nothing is written.
    frames = np.memmap(store, np.float16, "c", shape=(edges[-1], WIDTH))
    spans = zip(edges, edges[1:], sentences, strict=False)
    return [Example(frames[start:end], said) for start, end, said in spans]


def adapt_head(clips: Sequence[Clip], output: Path, report: Report) -> None:
    """Leaves a work file beside `output`, which should be in a temporary folder."""
    from components.asr.training.head_training import train_head

    examples = _examples_on_disk(clips, output.with_suffix(".frames"), report)
    train_head(
        examples,
        output,
        _EPOCHS,
        lambda done, _: report("Training", done),
        start_from=SHIPPED_HEAD,
        peak_rate=_PEAK_RATE,
    )
    report("Training", 1.0)
