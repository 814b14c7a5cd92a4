import io

import av
import numpy as np
import pytest
import soundfile

from components.asr import audio
from components.asr.audio import read_audio
from components.asr.errors import AudioError


def tone(rate, seconds=1.0):
    return (0.4 * np.sin(2 * np.pi * 440 * np.arange(int(rate * seconds)) / rate)).astype("f")


def saved(samples, rate, container="WAV", subtype=None):
    file = io.BytesIO()
    soundfile.write(file, samples, rate, subtype, format=container)
    return file.getvalue()


def recorded(container, codec):
    file = io.BytesIO()
    with av.open(file, "w", format=container) as output:
        stream = output.add_stream(codec, rate=48000, layout="mono")
        frame = av.AudioFrame.from_ndarray(tone(48000)[None], format="flt", layout="mono")
        frame.sample_rate = 48000
        output.mux(stream.encode(frame) + stream.encode(None))
    return file.getvalue()


def assert_is_the_tone(samples, seconds=1.0):
    assert len(samples) / 16000 == pytest.approx(seconds, abs=0.1)
    assert np.abs(np.fft.rfft(samples, 16000)).argmax() == 440
    assert samples[4000:8000].std() == pytest.approx(0.4 / 2**0.5, rel=0.15)


@pytest.mark.parametrize(
    ("rate", "container", "subtype"),
    [
        (8000, "WAV", "ULAW"),
        (11025, "WAV", "PCM_U8"),
        (44100, "WAV", "PCM_24"),
        (96000, "WAV", "FLOAT"),
        (22050, "FLAC", None),
        (44100, "OGG", "VORBIS"),
        (48000, "OGG", "OPUS"),
        (44100, "MP3", None),
    ],
)
def test_formats_of_soundfile(rate, container, subtype):
    assert_is_the_tone(read_audio(saved(tone(rate), rate, container, subtype)))


@pytest.mark.parametrize(("container", "codec"), [("ipod", "aac"), ("webm", "libopus")])
def test_formats_of_phones_and_browsers(container, codec):
    assert_is_the_tone(read_audio(recorded(container, codec)))


@pytest.mark.parametrize("gains", [(0, 1), (1, -1), (0, 0, 1, 0, 0, 0.001)])
def test_sound_in_one_channel_or_in_opposed_channels(gains):
    assert_is_the_tone(read_audio(saved(np.outer(tone(16000), gains), 16000)))


def test_a_recording_that_was_cut_off_keeps_what_it_has():
    data = saved(tone(16000, 2), 16000)
    assert_is_the_tone(read_audio(data[: len(data) // 2]))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"Bonjour madame\n" * 50, "not audio"),
        (b"RIFF\0\0\0\0WAVEfmt ", "not audio"),
        (saved(np.zeros(0), 16000), "no samples"),
        (saved(np.zeros(100), 1000), "sample rate"),
        (saved(np.zeros((100, 20)), 16000), "20 channels"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_files_name_the_cause(data, cause):
    with pytest.raises(AudioError, match=cause):
        read_audio(data)


def test_a_playlist_is_not_followed(tmp_path):
    (tmp_path / "other.wav").write_bytes(saved(tone(16000), 16000))
    with pytest.raises(AudioError, match="not audio"):
        read_audio(f"ffconcat version 1.0\nfile '{tmp_path}/other.wav'\n".encode())


def test_a_recording_over_the_limit_is_refused():
    data = saved(np.zeros(4000 * (audio.MAX_SECONDS + 1), np.int16), 4000, "FLAC")
    with pytest.raises(AudioError, match=f"limit of {audio.MAX_SECONDS // 60} minutes"):
        read_audio(data)
