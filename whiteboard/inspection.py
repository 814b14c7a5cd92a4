"""How a turn came to its menu, as pure functions of its image. Trees are made on demand."""

from collections.abc import Callable, Mapping

from lattices import Lattice, best_paths
from whiteboard import limits, strategy
from whiteboard.image import Outcome, Step, Turn
from whiteboard.merge import tokens
from whiteboard.messages import (
    Analysis,
    Inspection,
    Problem,
    Reading,
    Result,
    Stage,
    Translate,
    Translation,
)
from whiteboard.traversal import BEAM

# By target language: the step that gets its trees, or why there is none.
Plan = Mapping[str, Step | Problem]


def plan(turn: Turn, reading: int | None, is_offered: Callable[[str], bool]) -> Plan:
    """An absent engine is not waited for: the rest of an inspection is worth having at once."""
    if reading is None:
        return {}
    french, senses = turn.readings[reading].french, turn.readings[reading].senses

    def step(language: str) -> Step | Problem:
        service = f"translate:{language}"
        if len(french) > limits.TEXT_CHARACTERS:
            message = f"trees are made for up to {limits.TEXT_CHARACTERS:,} characters"
            return Problem(code="too_large", message=message)
        if not is_offered(service):
            return Problem(code="no_worker", message=f"no worker is ready for {service}")
        memory = () if language in turn.opening.guests else turn.opening.memory
        job = Translate(text=french, senses=senses, explain=True, memory=memory)
        return Step(f"explain:{language}:{reading}", service, job)

    return {language: step(language) for language in (*turn.opening.targets, *turn.opening.guests)}


def report(
    turn: Turn, reading: int | None, steps: Plan, results: Mapping[str, Result]
) -> Inspection:
    """The inspection, once each of the plan's steps has its result."""
    analyses: dict[str, Analysis | Problem] = {}
    for language, step in steps.items():
        result = step if isinstance(step, Problem) else results[step.key]
        analyses[language] = _analysis(turn.readings[reading or 0], language, result)
    lattice = _lattice(turn)
    paths = turn.traversal.paths if turn.traversal else ()
    if lattice and not paths:
        paths = tuple(best_paths(lattice, 1))
    whole = Inspection(
        reading=reading, lattice=lattice, paths=paths, stages=stages(turn), analyses=analyses
    )
    if lattice is None or _fits(whole):
        return whole
    pruned = whole.model_copy(update={"lattice": lattice.pruned(BEAM)})
    return pruned if _fits(pruned) else whole.model_copy(update={"lattice": None})


def stages(turn: Turn) -> tuple[Stage, ...]:
    """By start. Steps for one service in one round, such as a long turn's sentences, are one."""
    groups: dict[str, list[Outcome]] = {}
    for key, outcome in turn.outcomes.items():
        name = ":".join(key.partition("/")[0].split(":")[:2])
        groups.setdefault(name, []).append(outcome)
    found = [_stage(name, outcomes) for name, outcomes in groups.items()]
    if walk := turn.traversal:
        found.append(Stage(name="traversal", start_ms=walk.start_ms, ms=walk.ms, work_ms=walk.ms))
    # A step's start is counted from the event that caused it, so it can precede the traversal's.
    first = {"recognise": 0, "traversal": 1}
    found.sort(key=lambda stage: (first.get(stage.name.partition(":")[0], 2), stage.start_ms))
    return tuple(found)


def _stage(name: str, outcomes: list[Outcome]) -> Stage:
    start = min(each.start_ms for each in outcomes)
    return Stage(
        name=name,
        start_ms=start,
        ms=round(max(each.start_ms + each.ms for each in outcomes) - start, 1),
        worker=outcomes[-1].worker,
        wait_ms=round(min(each.start_ms + each.wait_ms for each in outcomes) - start, 1),
        work_ms=round(sum(each.work_ms for each in outcomes), 1),
        failed=any(isinstance(each.result, Problem) for each in outcomes),
    )


def _lattice(turn: Turn) -> Lattice | None:
    """What was heard, even if it was not understood."""
    return turn.recognition.lattice if turn.recognition else strategy.lattice_of(turn)


def _analysis(reading: Reading, language: str, result: Result) -> Analysis | Problem:
    """That of the rendering which the reading shows, or else of the nearest."""
    if isinstance(result, Problem):
        return result
    renderings = sorted(
        result.renderings if isinstance(result, Translation) else (),
        key=lambda rendering: (
            rendering.translation != reading.text(language),
            tokens(rendering.french) != tokens(reading.french),
        ),
    )
    if renderings and renderings[0].analysis:
        return renderings[0].analysis
    return Problem(code="no_analysis", message=f"the engine for {language} gave no trees")


def _fits(inspection: Inspection) -> bool:
    return (
        len(inspection.model_dump_json().encode()) + limits.ENVELOPE_BYTES <= limits.MESSAGE_BYTES
    )
