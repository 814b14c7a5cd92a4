"""Looking inside the lingware: its examples, and the trees between its phases."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from components.mt_ariane.engine import Engine, InputError
from components.mt_ariane.shell.runtime import Run, Step
from components.mt_ariane.shell.source import Example
from components.mt_ariane.shell.tree import Node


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
        if example.source.startswith("/"):
            renderings = engine.translate_phonetic(example.source.strip("/"))
            result = " ".join(f"{each.french} | {each.translation}" for each in renderings)
        else:
            renderings = engine.translate_text(example.source)
            result = " ".join(each.translation for each in renderings)
    except ValueError as fault:
        return f"{example.place}: the example cannot be read: {fault}"
    finally:
        engine.trace = trace
    result += "" if all(each.complete for each in renderings) else " (partial)"
    if result != example.target:
        return f'{example.place}: the example gives "{result}", not "{example.target}"'
    if example.rule not in used:
        return f"{example.place}: the example does not use '{example.rule}'"
    return ""


def span(engine: Engine, first: str | None, last: str | None) -> list[str]:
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
            tree.adopt(lingware.phases[phase](*each))
        yield Output(phase, tree)
