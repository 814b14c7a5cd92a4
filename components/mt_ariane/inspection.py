"""Looking inside the lingware: its examples, and the trees between its phases."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from components.mt_ariane.discourse import PHASE
from components.mt_ariane.engine import Engine, InputError
from components.mt_ariane.generator.generation import Generator, Units
from components.mt_ariane.shell.runtime import Run, Step
from components.mt_ariane.shell.source import Example
from components.mt_ariane.shell.tree import Node
from lexicon.memory import TURN_MARK, Record


@dataclass(frozen=True)
class Output:
    """What a phase gave for the whole text: a ULTXT tree, or the translation after the last."""

    phase: str
    result: Node | str


def example_fault(engine: Engine, example: Example) -> str:
    """What is wrong with an example, with its place, or "" if it keeps its promise."""
    used: set[str] = set()
    trace, engine.trace = engine.trace, lambda step: used.add(step.rule.removeprefix("state "))
    try:
        memory: list[Record] = []
        for turn in example.source.split(f" {TURN_MARK} "):
            if turn.startswith("/"):
                renderings = engine.translate_phonetic(turn.strip("/"), memory)
                result = " ".join(f"{each.french} | {each.translation}" for each in renderings)
            else:
                renderings = engine.translate_text(turn, memory=memory)
                result = " ".join(each.translation for each in renderings)
            memory[:0] = [each.record for each in renderings if each.record]
    except ValueError as fault:
        return f"{example.place}: the example cannot be read: {fault}"
    finally:
        engine.trace = trace
    return _broken_promise(example, result, all(each.complete for each in renderings), used)


def unit_example_fault(generator: Generator, example: Example, read: Callable[[str], Units]) -> str:
    """The same for an example of the French generator. `read` gives the plain form of its IF."""
    used: set[str] = set()
    trace, generator.trace = generator.trace, lambda step: used.add(step.rule)
    try:
        french, complete, _ = generator.generate(read(example.source))
    except ValueError as fault:
        return f"{example.place}: the example cannot be read: {fault}"
    finally:
        generator.trace = trace
    return _broken_promise(example, french, complete, used)


def _broken_promise(example: Example, result: str, complete: bool, used: set[str]) -> str:
    result = result if complete else f"{result} (partial)".lstrip()
    if result != example.target:
        return f'{example.place}: the example gives "{result}", not "{example.target}"'
    if example.rule not in used:
        return f"{example.place}: the example does not use '{example.rule}'"
    return ""


def span(engine: Engine | Generator, first: str | None, last: str | None) -> list[str]:
    """The phases from `first` to `last`; by default, the whole line."""
    lingware = engine.lingware
    names = [lingware.first_phase, *lingware.phases, lingware.last_phase]
    for name in (first, last):
        if name is not None and name not in names:
            raise InputError(f"this line has no phase named '{name}'; it runs {' '.join(names)}")
    chosen = names[names.index(first or names[0]) : names.index(last or names[-1]) + 1]
    if not chosen:
        raise InputError(f"phase {first} comes after {last}")
    return chosen


def outputs(
    engine: Engine,
    text: str,
    last: str,
    *,
    spoken: bool = False,
    trace: Callable[[Step], None] | None = None,
) -> Iterator[Output]:
    """Run the line as far as `last`. A tree is good until the next output is asked for."""
    lingware = engine.lingware
    tree = engine.first_tree(text, spoken=spoken, run=Run(trace))
    yield Output(lingware.first_phase, tree)
    discourse = engine.discourse()
    runs = [Run(trace) for _ in tree.daughters]
    for phase in span(engine, None, last)[1:]:
        # Rules see one sentence at a time, as they do in a translation.
        sentences = [
            (sentence.copy(), run) for sentence, run in zip(tree.daughters, runs, strict=True)
        ]
        for run in runs:
            run.phase = phase
        if phase == lingware.last_phase:
            yield Output(phase, " ".join(lingware.sygmor(*each) for each in sentences))
            return
        tree = Node(tree.ul)
        for each in sentences:
            resolved = discourse.resolve(*each) if phase == PHASE else None
            tree.adopt(resolved or lingware.phases[phase](*each))
        yield Output(phase, tree)
