"""From a worker's death to the dashboard showing it: `python -m benchmarks.dashboard [--rounds N]`.

It starts `cstar serve`, and kills or freezes each of that server's workers in turn, at a random
point between two heartbeats. The time ends with the first frame in which the worker is marked.
"""

import argparse
import os
import random
import shutil
import signal
import statistics
import sys
import time

from playwright.sync_api import Page, sync_playwright

from benchmarks.common import print_table, served

WORKERS = ("asr", "ariane", "its2", "tts")
SIGNALS = {"killed": signal.SIGKILL, "frozen": signal.SIGSTOP}
_MARKED = (
    """id => document.querySelector(`[data-key="${id}"][data-state="silent"]`) && Date.now()"""
)


def _delay_ms(page: Page, url: str, name: str, number: signal.Signals) -> float:
    page.wait_for_selector(".verdict.ok")
    time.sleep(1 + random.random())
    workers = page.request.get(f"{url}/api/v1/status").json()["workers"]
    worker = next(it for it in workers if it["name"] == name and not it["replaced"])
    os.kill(worker["pid"], number)
    struck = time.time() * 1000
    try:
        return float(page.wait_for_function(_MARKED, arg=worker["id"]).json_value()) - struck
    finally:
        if number == signal.SIGSTOP:
            os.kill(worker["pid"], signal.SIGCONT)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3, help="times that each worker is struck")
    rounds = parser.parse_args().rounds
    chromium = shutil.which("chromium") or sys.exit("chromium is not installed")
    rows = {}
    with served() as url, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page(bypass_csp=True)
        page.set_default_timeout(120_000)
        page.goto(f"{url}/dashboard")
        for fate, number in SIGNALS.items():
            delays = [_delay_ms(page, url, name, number) for name in WORKERS * rounds]
            rows[fate] = {
                "times": len(delays),
                "median ms": round(statistics.median(delays), -1),
                "worst ms": round(max(delays), -1),
            }
    print_table("Worker", rows)


if __name__ == "__main__":
    main()
