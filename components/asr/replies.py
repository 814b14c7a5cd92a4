"""English and German speech, by Whisper's decoder with its language forced.

That decoder writes fluent text over any sound. So the phone recogniser, though French, has to hear
sounds of speech first, and their number bounds the text.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from components.asr import endpoint
from components.asr.decoder import sounds_heard
from components.asr.ear import Ear
from components.asr.encoder import FRAMES_PER_SECOND
from components.asr.heard import Heard, Preview, Transcript
from components.asr.pauses import pieces
from components.asr.reply_words import ReplyWords, reply_words
from components.asr.spectrum import SAMPLE_RATE, Floats
from components.asr.units import BLANK

_MOST_TRANSCRIPTS = 5
# In nats behind the best: for a rival in a number or negation, and for any other.
_RIVAL_BEAM, _OTHER_BEAM = 6.0, 1.0
_SURELY_SILENT = 0.6
_LEAST_WORD_SCORE = -1.5
_LETTERS_A_SOUND, _SPARE_LETTERS = 3, 8
# Whisper would translate another language. It cannot name that of a word or two.
_TELLING_SOUNDS, _FOREIGN = 12, 0.02


@dataclass(frozen=True)
class _Piece:
    """Sounds of speech, up to `end` seconds. With no transcript, they were not understood."""

    transcripts: list[Transcript]
    end: float


def recognise(ear: Ear, samples: Floats, language: str) -> Heard:
    """A whole recording. `ear` must have Whisper's decoder."""
    words = reply_words(language)
    found = [(audio, _piece(ear, audio, words)) for audio in pieces(samples)]
    parts = [piece.transcripts for _, piece in found if piece]
    if not parts:
        return Heard("no_speech")
    if not any(parts):
        return Heard("not_understood")
    transcripts = _joined(parts)
    last = max(index for index, (_, piece) in enumerate(found) if piece)
    tail = np.concatenate([audio for audio, _ in found[last:]])
    return Heard(
        "speech",
        confidence=math.exp(_word_score(transcripts[0], words)),
        patience_seconds=_patience(tail, found[last][1], words),
        transcripts=transcripts,
    )


def preview(ear: Ear, samples: Floats, language: str) -> Preview:
    """The likeliest words of speech that may not be over. It keeps no state."""
    words, texts, piece, audio = reply_words(language), [], None, samples
    for audio in pieces(samples):
        has_sounds = len(sounds_heard(ear.listen(audio, in_haste=True).posteriors))
        piece = _piece(ear, audio, words, in_haste=True) if has_sounds else None
        texts.append(piece.transcripts[0].text if piece and piece.transcripts else "")
    *settled, text = texts or [""]
    ended = bool(text) and not _patience(audio, piece, words)
    return Preview(" ".join(filter(None, settled)), len(samples) - len(audio), text, ended)


def _piece(ear: Ear, audio: Floats, words: ReplyWords, *, in_haste: bool = False) -> _Piece | None:
    hearing = ear.listen(audio)
    sounds = len(sounds_heard(hearing.posteriors))
    if not sounds or hearing.second is None:
        return None
    proposals = hearing.second.ask(sounds, words.language, greedy=in_haste)()
    if proposals[0].silence > _SURELY_SILENT:
        return None
    end = float(np.flatnonzero(hearing.posteriors.argmax(axis=1) != BLANK)[-1]) / FRAMES_PER_SECOND
    proposals.sort(key=lambda proposal: -proposal.score)
    best, *others = (Transcript(words.cleaned(each.text), each.score) for each in proposals)
    if not best.text:
        return None
    letters = sum(map(len, words.spoken(best.text)))
    is_doubtful = (
        proposals[0].is_cut
        or letters > _LETTERS_A_SOUND * sounds + _SPARE_LETTERS
        or _word_score(best, words) < _LEAST_WORD_SCORE
    )
    if is_doubtful or (
        not in_haste
        and sounds >= _TELLING_SOUNDS
        and hearing.second.chance_of(words.language) < _FOREIGN
    ):
        return _Piece([], end)
    return _Piece(_shortlist(best, others, words), end)


def _word_score(transcript: Transcript, words: ReplyWords) -> float:
    """The end of the text counts as a word."""
    return min(0.0, transcript.score) / (1 + len(words.spoken(transcript.text)))


def _shortlist(
    best: Transcript, others: Sequence[Transcript], words: ReplyWords
) -> list[Transcript]:
    """The best, the best of each other series of critical words, and near ties."""
    kept, series = [best], {words.critical(best.text)}
    written = {(words.spoken(best.text), "?" in best.text)}
    for other in others:
        critical, form = words.critical(other.text), (words.spoken(other.text), "?" in other.text)
        beam = _OTHER_BEAM if critical in series else _RIVAL_BEAM
        if other.text and form not in written and best.score - other.score <= beam:
            kept.append(replace(other, rival=critical != words.critical(best.text)))
            series.add(critical)
            written.add(form)
    return kept


def _joined(parts: Sequence[Sequence[Transcript]]) -> tuple[Transcript, ...]:
    """The best of every piece, then those that differ from that in one piece, rivals first."""
    # A piece that was not understood leaves a mark that no grammar takes, so the turn is partial.
    best = [part[0] if part else Transcript("⟨?⟩.", 0.0) for part in parts]

    def whole(chosen: Sequence[Transcript]) -> Transcript:
        text, score = " ".join(each.text for each in chosen), sum(each.score for each in chosen)
        return Transcript(text, score, any(each.rival for each in chosen))

    variants = [
        whole([*best[:index], other, *best[index + 1 :]])
        for index, part in enumerate(parts)
        for other in part[1:]
    ]
    variants.sort(key=lambda each: (not each.rival, -each.score))
    return whole(best), *variants[: _MOST_TRANSCRIPTS - 1]


def _patience(audio: Floats, piece: _Piece | None, words: ReplyWords) -> float | None:
    if piece is None:
        return None
    text = piece.transcripts[0].text if piece.transcripts else ""
    last = "".join(words.spoken(text)[-1:])
    pause = endpoint.PLAIN_SECONDS
    if text.endswith(("...", ",")) or (words.unfinished.fullmatch(last) and text[-1] != "?"):
        pause = endpoint.UNFINISHED_SECONDS
    elif words.number.fullmatch(last):
        pause = endpoint.NUMBER_SECONDS
    return endpoint.silence_left(audio, min(piece.end, len(audio) / SAMPLE_RATE), pause)
