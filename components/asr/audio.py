"""Audio files, known by their content, as 16 kHz mono samples."""

import io
from collections.abc import Iterator

import numpy as np
import soundfile
import soxr

from components.asr.errors import AudioError
from components.asr.spectrum import SAMPLE_RATE, Floats

MAX_SECONDS = 15 * 60
MAX_CHANNELS = 16
RATES = range(4_000, 384_001)
_BLOCK_FRAMES = 1 << 16
# FFmpeg also opens playlists, which would make it read other files and addresses.
_CONTAINERS = "aac,aiff,amr,asf,caf,flac,matroska,mov,mp3,ogg,w64,wav"

_Blocks = Iterator[tuple[int, Floats]]
"""Pieces of a recording: the sample rate, and samples with one column a channel."""


def check_length(seconds: float) -> None:
    if seconds > MAX_SECONDS:
        raise AudioError(f"the recording is longer than the limit of {MAX_SECONDS // 60} minutes")


def _soundfile_blocks(data: bytes) -> _Blocks:
    with soundfile.SoundFile(io.BytesIO(data)) as file:
        # Streamed Ogg and FLAC files announce the largest integer as their length.
        if file.frames < 1 << 62:
            check_length(file.frames / file.samplerate)
        while len(block := file.read(_BLOCK_FRAMES, dtype="float32", always_2d=True)):
            yield file.samplerate, block


def _ffmpeg_blocks(data: bytes) -> _Blocks:
    import av

    decoded = False
    try:
        with av.open(io.BytesIO(data), "r", options={"format_whitelist": _CONTAINERS}) as file:
            if not file.streams.audio:
                raise AudioError("the file has no audio track")
            check_length((file.duration or 0) / av.time_base)
            to_float = av.AudioResampler(format="fltp")
            for frame in file.decode(audio=0):
                for planar in to_float.resample(frame):
                    decoded = True
                    yield planar.sample_rate, np.asarray(planar.to_ndarray().T, np.float32)
    except (av.FFmpegError, ValueError) as error:
        # A recorder that was stopped abruptly leaves a torn last packet after good audio.
        if not decoded:
            raise AudioError(
                "not audio in a known format (WAV, FLAC, Ogg, Opus, MP3, M4A or WebM), or damaged"
            ) from error


def _resampled(blocks: _Blocks) -> Floats:
    """Resample piece by piece, so that memory follows the 16 kHz length."""
    pieces: list[Floats] = []
    stream, seconds = None, 0.0
    for rate, block in blocks:
        if stream is None:
            if rate not in RATES:
                raise AudioError(f"the sample rate of {rate} Hz is outside 4 to 384 kHz")
            if block.shape[1] > MAX_CHANNELS:
                raise AudioError(f"{block.shape[1]} channels are over the limit of {MAX_CHANNELS}")
            stream = soxr.ResampleStream(rate, SAMPLE_RATE, block.shape[1])
        seconds += len(block) / rate
        check_length(seconds)
        finite = np.nan_to_num(block, nan=0.0, posinf=0.0, neginf=0.0)
        pieces.append(stream.resample_chunk(np.ascontiguousarray(finite)))
    if stream is None:
        return np.zeros((0, 1), np.float32)
    nothing = np.zeros((0, pieces[0].shape[1]), np.float32)
    return np.concatenate([*pieces, stream.resample_chunk(nothing, last=True)])


def _mono(channels: Floats) -> Floats:
    """Average the channels that carry sound, turning over any that would cancel the loudest."""
    if channels.shape[1] == 1:
        return channels[:, 0]
    channels -= channels.mean(axis=0)
    products = channels.T @ channels
    energy = np.diag(products)
    weights = (energy >= energy.max() / 10) * np.where(products[energy.argmax()] < 0, -1, 1)
    return np.asarray(channels @ np.float32(weights / np.abs(weights).sum()))


def read_audio(data: bytes) -> Floats:
    """Decode a file's bytes; raises AudioError with the cause."""
    if not data:
        raise AudioError("the file is empty")
    try:
        channels = _resampled(_soundfile_blocks(data))
    except soundfile.SoundFileError:
        channels = _resampled(_ffmpeg_blocks(data))
    if not len(channels):
        raise AudioError("the audio file holds no samples")
    return _mono(channels)
