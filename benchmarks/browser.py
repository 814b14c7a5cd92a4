"""From the end of speech to the dialog, in Chromium: `python -m benchmarks.browser [--clips N]`.

Clips of the `everyday` set play in real time into the stream that the live page takes for its
microphone, each followed by its own room's noise. Speech ends with the last 60 ms that are all
10 dB above that noise, a level kept between 15 and 30 dB below the loudest. Push to talk is
released at that instant. The dialog is shown once the browser has drawn a frame that holds it.
Both times are `performance.now()` in the page. One clip runs first in each mode, uncounted.
"""

import argparse
import contextlib
import json
import shutil
import statistics
import sys
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from playwright.sync_api import Browser, sync_playwright

from benchmarks.common import SHARED, print_table, scorer, served
from components.asr.audio import read_audio
from components.asr.spectrum import SAMPLE_RATE, Floats

CLIPS = SHARED / "data/speech/dev/everyday.tsv"
MODES = {"push to talk": False, "hands-free": True}
_FRAME = SAMPLE_RATE // 100
_SPEECH_DECIBELS, _SPEECH_FRAMES = 30, 6
_NOISE_FRAMES = 20


def _power(samples: Floats) -> Floats:
    frames = samples[: len(samples) // _FRAME * _FRAME].reshape(-1, _FRAME)
    return np.asarray(frames.var(axis=1), np.float32)


def _room_noise(samples: Floats) -> Floats:
    """The clip's quietest stretch, forwards and backwards, for longer than any pause."""
    start = int(np.convolve(_power(samples), np.ones(_NOISE_FRAMES), "valid").argmin()) * _FRAME
    quietest = samples[start : start + _NOISE_FRAMES * _FRAME]
    return np.resize(np.append(quietest, quietest[::-1]), 3 * SAMPLE_RATE)


def speech_end_seconds(samples: Floats) -> float:
    power, noise = _power(samples), float(_room_noise(samples).var())
    loudest = float(power.max())
    is_loud = power >= np.clip(10 * noise, loudest / 10 ** (_SPEECH_DECIBELS / 10), loudest / 30)
    runs = np.lib.stride_tricks.sliding_window_view(is_loud, _SPEECH_FRAMES).all(axis=1)
    return float((np.flatnonzero(runs)[-1] + _SPEECH_FRAMES) * _FRAME / SAMPLE_RATE)


def _clips(count: int) -> list[Floats]:
    """Spread evenly over the set."""
    rows = list(scorer().read_rows(CLIPS))
    chosen = rows[:: max(1, len(rows) // count)][:count]
    return [read_audio((CLIPS.parent / row["path"]).read_bytes()) for row in chosen]


def _measure(
    browser: Browser, url: str, clips: Sequence[Floats], hands_free: bool
) -> dict[str, float]:
    with browser.new_context(locale="en") as context:
        context.add_init_script(path=Path(__file__).with_suffix(".js"))
        page = context.new_page()
        page.goto(url)
        page.locator("#welcome").click(position={"x": 1, "y": 1})
        if hands_free:
            page.get_by_role("switch").check()
        delays: list[float | None] = []
        for samples in [clips[0], *clips]:
            clip = {
                "samples": np.append(samples, _room_noise(samples)).tolist(),
                "rate": SAMPLE_RATE,
                "end": speech_end_seconds(samples),
                "handsFree": hands_free,
            }
            delays.append(page.evaluate("clip => timeClip(JSON.parse(clip))", json.dumps(clip)))
            if delays[-1] is not None:
                page.keyboard.press("1")
                page.locator("#chooser").wait_for(state="detached")
    timed = [delay for delay in delays[1:] if delay is not None and delay > 0]
    if not timed:
        sys.exit("no clip led to a dialog")
    return {
        "clips": len(clips),
        "median ms": round(statistics.median(timed)),
        "90th percentile ms": round(float(np.percentile(timed, 90))),
        "cut short": sum(delay is not None and delay <= 0 for delay in delays[1:]),
        "no dialog": delays[1:].count(None),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--clips", type=int, default=40, help="how many (default: 40)")
    parser.add_argument("--mode", choices=MODES, help="only this one")
    parser.add_argument("--url", help="a running `cstar serve` to use, instead of starting one")
    options = parser.parse_args()
    if options.clips < 1:
        parser.error("--clips must be at least 1")
    chromium = shutil.which("chromium") or sys.exit("the benchmark needs chromium on PATH")
    clips = _clips(options.clips)
    with (
        contextlib.nullcontext(options.url) if options.url else served() as url,
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=chromium, args=["--no-proxy-server"]) as browser,
    ):
        modes = [options.mode] if options.mode else list(MODES)
        rows = {mode: _measure(browser, url, clips, MODES[mode]) for mode in modes}
    print_table("End of speech to dialog", rows)


if __name__ == "__main__":
    main()
