"""`cstar listen` on synthetic speech, and the streams that it reads."""

import io
import os
import subprocess

import numpy as np
import pytest
import soundfile

from components.tts import synthesise
from cstar.errors import InputError
from cstar.microphone import Microphone


def spoken(text, silence_seconds):
    samples, rate = soundfile.read(io.BytesIO(synthesise(text, "fr")), dtype="int16")
    assert rate == 16_000
    return samples.tobytes() + bytes(2 * rate * silence_seconds)


def streamed(folder, data, rate=16_000):
    (folder / "stream").write_bytes(data)
    with open(folder / "stream", "rb") as file:
        microphone = Microphone(file.fileno(), rate)
        pcm = b"".join(iter(lambda: microphone.read(5000), b""))
    return np.frombuffer(pcm, "<i2") / 32768


def tone(rate):
    return 0.5 * np.sin(2 * np.pi * 440 * np.arange(rate) / rate)


def test_each_utterance_is_translated_as_it_ends(joined, tmp_path):
    source, sink = os.pipe()
    run = joined("listen", "--json", "--speak", "out", stdin=source)
    os.close(source)
    with open(sink, "wb") as pipe:
        pipe.write(spoken("Je voudrais une chambre.", 2) + spoken("Merci beaucoup.", 2))
        pipe.flush()
        first, second = run.next_turn(), run.next_turn()
        pipe.write(spoken("Au revoir.", 0))
    (third,) = run.finish().turns
    french = [turn["readings"][0]["fr"] for turn in (first, second, third)]
    assert french == ["Je voudrais une chambre.", "Merci beaucoup.", "Au revoir."]
    assert "Zimmer" in first["readings"][0]["de"]
    assert (run.status, run.errors) == (0, "")
    assert (tmp_path / "out" / "003-en.wav").exists()


def test_words_are_shown_before_the_utterance_ends(joined, tmp_path):
    (tmp_path / "raw").write_bytes(spoken("Je voudrais une chambre pour trois nuits.", 0))
    with open(tmp_path / "raw", "rb") as file:
        run = joined("listen", stdin=file).finish()
    assert any("voudrais" in line and "nuit" not in line for line in run.errors.splitlines())
    assert "three nights" in run.output


def test_an_empty_stream_is_refused(cstar):
    run = cstar("listen", stdin=subprocess.DEVNULL).finish()
    assert (run.status, run.errors) == (2, "cstar: no audio came on standard input\n")


@pytest.mark.parametrize("size", [None, b"\0\0\0\0", b"\0\0\0\x80"])
@pytest.mark.parametrize(
    ("rate", "channels", "subtype", "form"),
    [(8000, 1, "PCM_U8", "WAV"), (44_100, 2, "PCM_24", "WAVEX"), (48_000, 1, "FLOAT", "WAV")],
)
def test_a_wav_stream_of_any_shape_gives_the_same_sound(
    tmp_path, rate, channels, subtype, form, size
):
    file = io.BytesIO()
    soundfile.write(file, np.tile(tone(rate)[:, None], channels), rate, subtype, format=form)
    head, _, body = file.getvalue().partition(b"data")
    data = head + b"data" + (size + body[4:] if size else body + b"LIST" + bytes(400))
    assert streamed(tmp_path, data)[100:-100] == pytest.approx(tone(16_000)[100:-100], abs=0.02)


def test_raw_samples_are_resampled_and_a_torn_one_is_left_out(tmp_path):
    data = (tone(48_000) * 32768).astype("<i2").tobytes() + b"\1"
    heard = streamed(tmp_path, data, 48_000)
    assert heard[100:-100] == pytest.approx(tone(16_000)[100:-100], abs=0.01)


@pytest.mark.parametrize(
    ("data", "rate", "cause"),
    [
        (b"OggS" * 9, 16_000, "only raw"),
        (b"caff" * 9, 16_000, "only raw"),
        (b"\xff\xf3\x88\xc4" * 9, 16_000, "only raw"),
        (b"RIFF1234WAVEfmt ", 16_000, "header"),
        (b"00", 0, "0 Hz"),
    ],
)
def test_a_stream_that_cannot_be_read_is_refused(tmp_path, data, rate, cause):
    with pytest.raises(InputError, match=cause):
        streamed(tmp_path, data, rate)
