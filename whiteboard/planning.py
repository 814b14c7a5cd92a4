"""The strategy applied to a turn, with its traversal timed and its faults contained."""

import logging
import time
from dataclasses import replace

from whiteboard import strategy, traversal
from whiteboard.image import Step, Turn
from whiteboard.latency import milliseconds
from whiteboard.messages import Menu, Problem

log = logging.getLogger(__name__)


def age_ms(turn: Turn) -> float:
    return milliseconds(time.time() - turn.opening.accepted_at)


def planned(turn: Turn, now: float) -> tuple[Turn, list[Step] | Menu, float]:
    """The turn with its lattice traversed, its next steps or its menu, and the time by then."""
    try:
        if turn.traversal is None and (lattice := strategy.lattice_of(turn)):
            start_ms, started = age_ms(turn), time.perf_counter()
            found = traversal.survey(lattice, strategy.critical_of(turn))
            times = {"start_ms": start_ms, "ms": milliseconds(time.perf_counter() - started)}
            turn = replace(turn, traversal=found.model_copy(update=times))
            # The steps that follow have not waited through the traversal.
            now += times["ms"] / 1000
        return turn, strategy.plan(turn), now
    except Exception as error:
        # Left open, such a turn would fail again at every restart.
        log.exception("turn %.8s… could not be planned", turn.id)
        problem = Problem(code="failed", message=f"the coordinator failed: {error!r:.300}")
        return turn, Menu(status="error", error=problem), now
