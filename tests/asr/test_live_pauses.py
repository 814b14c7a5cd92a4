"""The board and the real recogniser find the end of a hands-free turn. All audio is synthetic."""

import numpy as np
import pytest

from components.asr.audio import read_audio
from lattices import best_paths
from whiteboard import messages as m
from whiteboard.board import Board
from whiteboard.settings import Settings
from whiteboard.wire import Decoder

RATE, CHUNK = 16_000, 1280
EARS = m.Capability(job="recognise", languages=("fr",), previews=True)


def trimmed(samples):
    loud = np.flatnonzero(np.abs(samples) > 0.01)
    return samples[loud[0] : loud[-1]]


def silence(seconds):
    return np.zeros(round(seconds * RATE))


def breath(seconds, speech):
    noise = np.random.default_rng(1).normal(size=round(seconds * RATE))
    noise = np.convolve(noise, np.hanning(7), "same") * np.hanning(len(noise))
    return noise * speech.std() / noise.std() / 6


def whispered(samples):
    """The same spectral envelope, with noise in place of the voice."""
    size, random = 96, np.random.default_rng(2)
    window, result = np.hanning(size), np.zeros(len(samples))
    for at in range(0, len(samples) - size, size // 4):
        spectrum = np.abs(np.fft.rfft(samples[at : at + size] * window))
        phases = np.exp(2j * np.pi * random.random(len(spectrum)))
        result[at : at + size] += np.fft.irfft(spectrum * phases) * window
    return result * samples.std() / result.std()


def recognitions(recogniser, speech, rest, noise_decibels):
    """The length in seconds and the text of each one, until the turn ends."""
    samples = np.concatenate([silence(0.3), speech, *rest, silence(2.5)])
    level = speech.std() / 10 ** (noise_decibels / 20)
    samples += np.random.default_rng(3).normal(0, level, len(samples))
    pcm, made = (samples * 32767).astype("<i2").tobytes(), []
    board = Board(Settings(languages="de"), 0.0)
    board.dispatcher.heartbeat("ear", m.Heartbeat(name="ear", capability=EARS), 0)

    def work(job, audio, offset):
        if job.kind == "recognise":
            heard = recogniser.recognise(read_audio(audio))
            made.append((offset / 2 / RATE - 0.3, best_paths(heard.lattice)[0].text))
            return m.Recognition.model_validate(heard, from_attributes=True)
        if not made:
            return m.Words(text="…", spoken_samples=0)
        words = recogniser.preview(np.frombuffer(audio, "<i2").astype(np.float32) / 32768)
        return m.Words.model_validate(words, from_attributes=True)

    submit = m.Submit(turn="t", source=m.LiveSource(hands_free=True))
    board.request("c", m.Request(id="r", question=submit), b"", 0.0)
    for at in range(0, len(pcm), CHUNK):
        feed = m.Request(id="r", question=m.Feed(turn="t", offset=at))
        board.request("c", feed, pcm[at : at + CHUNK], 0.0)
        board.dispatcher.assign(0.0)
        for letter in board.collect()[1]:
            decoder = Decoder()
            *_, (message, audio) = (decoder.feed("t", payload) for payload in letter.payloads)
            if letter.role != "client":
                done = m.Done(id=message.id, result=work(message.job, audio, at + CHUNK))
                board.dispatcher.done("ear", done, b"", 0.0)
            elif getattr(message.answer, "ended", False):
                return made
    pytest.fail("the turn did not end")


@pytest.mark.parametrize("noise_decibels", [45, 28])
@pytest.mark.parametrize(
    "manner",
    [lambda word: word / 6, lambda word: whispered(word) / 2],
    ids=["16 dB softer", "whispered"],
)
@pytest.mark.parametrize(
    ("start", "pause", "last"), [("je ne veux", 0.3, "pas"), ("chambre cent", 1.1, "cinquante")]
)
def test_a_faint_last_word_reaches_the_recogniser_with_the_rest(
    recogniser, say, start, pause, last, manner, noise_decibels
):
    speech, word = trimmed(say(start)), manner(trimmed(say(last)))
    length, _ = recognitions(recogniser, speech, [silence(pause), word], noise_decibels)[-1]
    assert length > (len(speech) + len(word)) / RATE + pause - 0.05


def test_a_breath_inside_a_number_does_not_end_the_turn(recogniser, say):
    speech = trimmed(say("ça fait deux cent"))
    rest = [silence(0.4), breath(0.5, speech), silence(0.4), trimmed(say("cinquante euros"))]
    assert "cinquante" in recognitions(recogniser, speech, rest, 35)[-1][1]


def test_breaths_after_a_sentence_cost_no_second_recognition(recogniser, say):
    speech = trimmed(say("où est la gare"))
    rest = [silence(0.2), breath(0.4, speech), silence(0.2), breath(0.4, speech)]
    ((_, text),) = recognitions(recogniser, speech, rest, 40)
    assert text.startswith("où est la gare")
