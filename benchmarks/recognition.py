"""Recognition on the dev sets: `python -m benchmarks.recognition [peer] [inside] [cost]`."""

import json
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np
import psutil
import soundfile
import soxr

from benchmarks.common import CSTAR, SHARED, Record, print_table, scorer
from components.asr.audio import read_audio
from components.asr.recogniser import Heard, Recogniser
from components.asr.spectrum import SAMPLE_RATE, Floats
from components.asr.training.augment import with_noise
from components.asr.weights import whisper_folder
from cstar.pipeline import Pipeline
from lattices import Lattice, best_paths

DEV = SHARED / "data/speech/dev"
SETS = ("everyday", "commands", "numbers", "voices")
Table = dict[str, dict[str, float]]


def _rows(name: str) -> list[Record]:
    return list(scorer().read_rows(DEV / f"{name}.tsv"))


def _samples(row: Record) -> Floats:
    return read_audio((DEV / row["path"]).read_bytes())


def peer(sets: Sequence[str] = SETS) -> None:
    """The whole product beside Whisper. They take each clip in turn, so both meet the same load."""
    from faster_whisper import WhisperModel

    whisper = WhisperModel(str(whisper_folder()), compute_type="int8", cpu_threads=2)
    table: Table = defaultdict(dict)
    judged: list[tuple[float, bool]] = []
    with Pipeline(speak=False) as pipeline:
        for name in sets:
            rows, turns, texts, seconds = _rows(name), [], [], []
            for row in rows:
                turns.append(pipeline.translate((DEV / row["path"]).read_bytes()).menu.to_record())
                samples, started = _samples(row), time.perf_counter()
                segments, _ = whisper.transcribe(samples, language="fr", beam_size=5)
                texts.append(" ".join(segment.text for segment in segments))
                seconds.append(time.perf_counter() - started)
                for reading in turns[-1]["readings"][:1]:
                    is_right = scorer().words(reading["fr"]) == scorer().words(row["text"])
                    judged.append((reading["confidence"], is_right))
            ours = scorer().score(rows, turns)
            table["Word errors, %"][name] = ours["wer"]
            table["Whisper's word errors, %"][name] = scorer().wer([r["text"] for r in rows], texts)
            table["Right sentence in the menu, %"][name] = ours["in_menu"]
            table["Median `ms.total`"][name] = round(
                statistics.median(t["ms"]["total"] for t in turns)
            )
            parsing = (turn["ms"].get("translate:en") for turn in turns)
            table["Of which ITS-2, ms"][name] = round(statistics.median(filter(None, parsing)))
            table["Whisper's median, ms"][name] = round(1000 * statistics.median(seconds))
    print_table("", table)
    _print_calibration(judged)


def _print_calibration(judged: list[tuple[float, bool]]) -> None:
    table: Table = defaultdict(dict)
    for low, high in ((0, 0.3), (0.3, 0.6), (0.6, 0.85), (0.85, 1)):
        if band := [pair for pair in judged if low <= pair[0] < high or pair[0] == high == 1]:
            column = f"{low}–{high}"
            table["Turns"][column] = len(band)
            table["Mean confidence, %"][column] = round(100 * statistics.mean(c for c, _ in band))
            table["Right in every word, %"][column] = round(
                100 * statistics.mean(r for _, r in band)
            )
    print_table("Confidence of the first reading", table)


def oracle_errors(lattice: Lattice, reference: list[str]) -> int:
    """The edit distance from the reference to the nearest path, over all spellings."""
    steps = np.arange(len(reference) + 1)
    costs = [steps + 0.0, *(steps + np.inf for _ in range(lattice.final))]
    for arc in lattice.arcs:
        for spelling in arc.spellings or ("",):
            row = costs[arc.start]
            for word in scorer().words(spelling).split():
                matched = np.append(np.inf, row[:-1] + [word != each for each in reference])
                row = np.minimum.accumulate(np.minimum(row + 1, matched) - steps) + steps
            costs[arc.end] = np.minimum(costs[arc.end], row)
    return int(costs[-1][-1])


def _in_noise(samples: Floats) -> Floats:
    hiss = np.random.default_rng(len(samples)).normal(size=len(samples)).astype(np.float32)
    return with_noise(samples, hiss, snr_decibels=10)


def _by_telephone(samples: Floats) -> Floats:
    narrow = soxr.resample(samples, SAMPLE_RATE, 8000)
    return np.asarray(soxr.resample(narrow, 8000, SAMPLE_RATE), np.float32)


def inside() -> None:
    """The recogniser alone, before the parsers choose spellings."""
    full, first_pass = Recogniser(), Recogniser(second_opinion=False)
    conditions: dict[str, Callable[[Floats], Heard]] = {
        "Best path": full.recognise,
        "HMM pass alone": first_pass.recognise,
        "White noise at 10 dB": lambda samples: full.recognise(_in_noise(samples)),
        "Sampled at 8 kHz": lambda samples: full.recognise(_by_telephone(samples)),
    }
    table: Table = defaultdict(dict)
    for name in SETS:
        rows = _rows(name)
        references = [row["text"] for row in rows]
        for condition, recognise in conditions.items():
            lattices = [recognise(_samples(row)).lattice for row in rows]
            texts = [best_paths(lattice, 1)[0].text if lattice else "" for lattice in lattices]
            table[condition][name] = scorer().wer(references, texts)
            if recognise == full.recognise:
                spoken = [scorer().words(text).split() for text in references]
                pairs = zip(lattices, spoken, strict=True)
                errors = sum(
                    oracle_errors(each, words) if each else len(words) for each, words in pairs
                )
                table["Lattice oracle"][name] = 100 * errors / sum(map(len, spoken))
    print_table("Word errors, %", table)


def _resident_bytes(command: psutil.Process) -> Iterator[int]:
    try:
        for process in [command, *command.children(recursive=True)]:
            yield process.memory_info().rss
    except psutil.NoSuchProcess:
        return


def _from_cold(audio: Path) -> dict[str, float]:
    started, peak = time.perf_counter(), 0
    with tempfile.TemporaryFile() as output:
        command = psutil.Popen([*CSTAR, "translate", str(audio), "--json"], stdout=output)
        while command.poll() is None:
            peak = max(peak, sum(_resident_bytes(command)))
            time.sleep(0.1)
        seconds = time.perf_counter() - started
        output.seek(0)
        turn = json.load(output)
    if not turn["readings"] or turn.get("gaps"):
        raise subprocess.SubprocessError(f"{audio.name} was not translated: {turn}")
    return {
        "Whole command, s": seconds,
        "`ms.total`, s": turn["ms"]["total"] / 1000,
        "Peak of all processes, MB": peak // 10**6,
    }


def cost() -> None:
    """`cstar translate` from cold, on one clip and on the everyday clips laid end to end."""
    rows = _rows("everyday")
    pause = np.zeros(SAMPLE_RATE // 2, np.float32)
    speech = np.concatenate([part for row in rows for part in (_samples(row), pause)])
    _from_cold(DEV / rows[3]["path"])  # The first run fills the caches.
    table = {"One sentence": _from_cold(DEV / rows[3]["path"])}
    with tempfile.TemporaryDirectory() as folder:
        for minutes in (1, 10):
            path = Path(folder) / f"{minutes}.wav"
            soundfile.write(path, np.resize(speech, minutes * 60 * SAMPLE_RATE), SAMPLE_RATE)
            table[f"{minutes} min"] = _from_cold(path)
    print_table("", table)


if __name__ == "__main__":
    parts: dict[str, Callable[[], None]] = {part.__name__: part for part in (peer, inside, cost)}
    if not set(sys.argv[1:]) <= parts.keys():
        sys.exit(__doc__)
    for chosen in sys.argv[1:] or parts:
        parts[chosen]()
