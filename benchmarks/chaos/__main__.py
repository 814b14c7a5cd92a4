"""Kill, freeze and cut off every part during a replay: `python -m benchmarks.chaos`, as root."""

import argparse
import os
import sys
from dataclasses import replace

from benchmarks.chaos.faults import Strike
from benchmarks.chaos.playing import StuckError
from benchmarks.chaos.trial import FULL, LAYOUTS, SHORT, Trial, trials
from benchmarks.network import obstacle
from benchmarks.servers import missing_program

_SHOWN_VIOLATIONS = 20


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.chaos", description=__doc__)
    add = parser.add_argument
    add("--layout", nargs="+", choices=LAYOUTS, default=["alone", "spares"])
    add("--short", action="store_true", help="few turns and short leases, as in the tests")
    add("--turns", type=int, help=f"in place of {FULL.turns}, or of {SHORT.turns}")
    add("--seed", type=int, default=1)
    add("--forgetful", action="store_true", help="Redis loses its files, so the checks must fail")
    options = parser.parse_args()
    if options.turns is not None and options.turns < 20:
        parser.error("--turns must be 20 or more")
    if program := missing_program():
        sys.exit(f"the harness needs {program}")
    if cause := obstacle():
        sys.exit(cause)
    # The user's own settings would name other servers.
    for name in [name for name in os.environ if name.startswith("CSTAR_")]:
        del os.environ[name]
    size = SHORT if options.short else FULL
    size = replace(size, turns=options.turns or size.turns)
    try:
        runs = trials(options.layout, size, options.seed, forgetful=options.forgetful)
        return max(map(_report, runs))
    except StuckError as error:
        sys.exit(f"stuck: {error}")


def _report(trial: Trial) -> int:
    print(
        f"\n| Fault ({trial.layout}) | At turn | Work held | Counted from | Resumed, s "
        "| Start-up, s | Resumed less start-up, s |\n|---|---|---|---|---|---|---|"
    )
    for strike in trial.strikes:
        print(f"| {' | '.join(_cells(strike))} |")
    found = trial.violations()
    print(
        f"\nReplays of {len(trial.inputs)} turns under faults: {len(trial.replays)}. "
        f"Tries that ended with a named error and were repeated: "
        f"{sum(evidence.repeated for evidence in trial.replays)}. Violations: {len(found)}.",
        *found[:_SHOWN_VIOLATIONS],
        sep="\n",
        flush=True,
    )
    return int(bool(found))


def _cells(strike: Strike) -> list[str]:
    is_kill = strike.fault.action == "kill"
    from_repair = not is_kill and not strike.has_spare
    resumed = strike.resumed - (strike.repaired if from_repair else 0)
    start_up = strike.ready - strike.repaired
    return [
        f"{strike.fault}{', with a spare' * strike.has_spare}",
        str(strike.turn),
        str(strike.held),
        "its end" if from_repair else "its start",
        f"{resumed:.1f}",
        f"{start_up:.1f}" if is_kill else "",
        f"{max(0.0, resumed - start_up):.1f}" if is_kill and not strike.has_spare else "",
    ]


if __name__ == "__main__":
    sys.exit(main())
