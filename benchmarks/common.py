"""What the benchmarks share: the data, the reference scorer, and running the real command."""

import contextlib
import importlib.util
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

SHARED = Path(__file__).resolve().parents[2] / "shared"
CSTAR = [sys.executable, "-m", "cstar"]

Record = dict[str, Any]


@cache
def scorer() -> ModuleType:
    path = SHARED / "tools" / "score.py"
    spec = importlib.util.spec_from_file_location("score", path)
    if not path.exists() or spec is None or spec.loader is None:
        sys.exit(f"the benchmarks need {path}")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def replay(corpus: Path) -> list[Record]:
    output = subprocess.run(
        [*CSTAR, "replay", str(corpus), "--json"], stdout=subprocess.PIPE
    ).stdout
    return [json.loads(line) for line in output.splitlines()]


@contextlib.contextmanager
def served() -> Iterator[str]:
    """The address of a `cstar serve` of our own."""
    with (
        tempfile.TemporaryDirectory() as state,
        subprocess.Popen(
            [*CSTAR, "serve", "--port", "0", "--state", state], stdout=subprocess.PIPE, text=True
        ) as server,
    ):
        try:
            address = re.search(r"https?://\S+", server.stdout.readline() if server.stdout else "")
            if not address:
                sys.exit("cstar serve did not start")
            yield address[0]
        finally:
            server.terminate()


def print_table(corner: str, rows: dict[str, dict[str, float]]) -> None:
    """As Markdown, ready for the docs."""
    columns = list(dict.fromkeys(column for row in rows.values() for column in row))
    print(f"\n| {corner} | {' | '.join(columns)} |\n|{'---|' * (len(columns) + 1)}")
    for name, row in rows.items():
        cells = (f"{round(row[column], 1):g}" if column in row else "" for column in columns)
        print(f"| {name} | {' | '.join(cells)} |", flush=True)
