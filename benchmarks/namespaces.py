"""Replay a spoken dialogue on three network namespaces, laid out as the paper's three machines.

The output must equal that of one machine. The dialogue is model-written and its audio synthetic.
"""

import argparse
import json
import os
import random
import signal
import ssl
import statistics
import sys
import tempfile
import time
import urllib.request
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from benchmarks.common import CSTAR, Record, print_table
from benchmarks.network import Host, network, obstacle
from benchmarks.servers import Deployment, missing_program
from cstar.commands.demo import record_dialogue
from cstar.processes import Child, ProcessGroup

# By account: the host and the command. Redis and Mosquitto are on the desk too.
_LAYOUT = {
    "asr": ("ear", "worker asr"),
    "its2": ("ear", "worker its2"),
    "interchange": ("ear", "worker interchange"),
    "coordinator": ("desk", "coordinator"),
    "pages": ("desk", "serve --join"),
    "tts": ("desk", "worker tts"),
    "ariane": ("desk", "worker ariane"),
    "node": ("9221", "node"),
}
_SHORT_TURNS = 3
_LIMIT_SECONDS = 600


@dataclass(frozen=True)
class _Replay:
    turns: list[Record]
    speech: dict[str, bytes]

    def figures(self) -> dict[str, float]:
        times = [turn["ms"]["total"] for turn in self.turns]
        return {
            "Turns": len(self.turns),
            "`ok`": sum(turn["status"] == "ok" for turn in self.turns),
            "Speech files": len(self.speech),
            "Median ms": statistics.median(times),
            "Worst ms": max(times),
        }

    def differences(self, other: "_Replay") -> list[str]:
        found = [
            f"turn {number}: {ours.get(field)} against {theirs.get(field)}"
            for number, (ours, theirs) in enumerate(zip(self.turns, other.turns, strict=True), 1)
            for field in ("status", "readings", "gaps")
            if ours.get(field) != theirs.get(field)
        ]
        names = sorted(self.speech.keys() | other.speech.keys())
        return found + [name for name in names if self.speech.get(name) != other.speech.get(name)]


def _replay(host: Host, corpus: Path, environment: Mapping[str, str], *flags: str) -> _Replay:
    with tempfile.TemporaryDirectory(dir=corpus.parent) as spoken, ProcessGroup() as group:
        command = [*host.prefix, *CSTAR, "replay", str(corpus), "--json", "--jobs", "1", *flags]
        child = group.start("the replay", [*command, "--speak", spoken], environment=environment)
        if child.process.wait():
            sys.exit(f"the replay failed:\n{child.output()}")
        child.log.seek(0)
        turns = [json.loads(line) for line in child.log if line.startswith(b"{")]
        return _Replay(turns, {path.name: path.read_bytes() for path in Path(spoken).glob("*.wav")})


def _wait_until_healthy(deployment: Deployment, host: Host, parts: list[Child]) -> None:
    """Ask the pages from another host, as an operator would."""
    trust = ssl.create_default_context(cafile=deployment.folder / "ca.pem")
    opener = urllib.request.build_opener(
        urllib.request.ProxyHandler({}), urllib.request.HTTPSHandler(context=trust)
    )
    token = deployment.environment("pages")["CSTAR_TOKEN"]
    request = urllib.request.Request(
        f"https://{deployment.host}:1997/api/v1/status", None, {"Authorization": f"Bearer {token}"}
    )
    while True:
        for part in parts:
            if part.failure():
                sys.exit(f"{part.name} ended:\n{part.output()}")
        try:
            with host.entered(), opener.open(request, timeout=10) as answer:
                if json.load(answer)["healthy"]:
                    return
        except OSError as error:
            if not isinstance(getattr(error, "reason", error), ConnectionError | TimeoutError):
                raise
        time.sleep(0.5)


def _on_three_machines(hosts: Mapping[str, Host], corpus: Path, seed: int) -> _Replay:
    order = [*_LAYOUT, "redis", "mosquitto"]
    random.Random(seed).shuffle(order)
    print(f"Seed {seed} starts: {', '.join(order)}", file=sys.stderr)
    desk, parts = hosts["desk"], []
    with ProcessGroup() as group:
        deployment = Deployment(
            corpus.parent,
            group,
            host=desk.address,
            node_host=hosts["9221"].address,
            prefix=desk.prefix,
        )
        for name in order:
            if name in _LAYOUT:
                host, command = _LAYOUT[name]
                program = [*hosts[host].prefix, *CSTAR, *command.split()]
                parts.append(group.start(name, program, environment=deployment.environment(name)))
            else:
                parts.append(deployment.start(name))
            # Long enough for a part to find that what it needs is not there yet.
            time.sleep(1)
        _wait_until_healthy(deployment, hosts["ear"], parts)
        return _replay(desk, corpus, deployment.environment("operator"), "--join")


def _compare(folder: Path, seed: int, short: bool) -> None:
    corpus = record_dialogue(folder / "dialogue")
    if short:
        corpus.write_bytes(b"".join(corpus.read_bytes().splitlines(True)[: 1 + _SHORT_TURNS]))
    with network("ear", "desk", "9221", "alone") as hosts:
        hosts["alone"].cut()
        alone = _replay(hosts["alone"], corpus, {})
        spread = _on_three_machines(hosts, corpus, seed)
    print_table("", {"One machine": alone.figures(), "Three namespaces": spread.figures()})
    if differences := alone.differences(spread):
        sys.exit("The outputs differ:\n" + "\n".join(differences))
    if not alone.speech:
        sys.exit("Nothing was spoken.")
    print("\nEvery status, reading, confidence and speech file is the same.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1997, help="of the order in which parts start")
    parser.add_argument("--short", action="store_true", help=f"only {_SHORT_TURNS} turns")
    options = parser.parse_args()
    if program := missing_program():
        sys.exit(f"this benchmark needs {program}")
    if reason := obstacle():
        sys.exit(reason)
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda number, _: sys.exit(128 + number))
    signal.signal(signal.SIGALRM, lambda *_: sys.exit(f"not finished after {_LIMIT_SECONDS} s"))
    signal.alarm(_LIMIT_SECONDS)
    for name in [name for name in os.environ if name.startswith("CSTAR_")]:
        del os.environ[name]
    with tempfile.TemporaryDirectory(prefix="cstar-namespaces-") as folder:
        os.environ["XDG_STATE_HOME"] = f"{folder}/state"
        _compare(Path(folder), options.seed, options.short)


if __name__ == "__main__":
    main()
