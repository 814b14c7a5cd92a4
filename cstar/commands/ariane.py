"""Check, run and trace Ariane-G5 lingware, or copy it to start your own."""

from __future__ import annotations

import argparse
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from cstar.errors import CstarError, InputError
from cstar.text import printable, tidy

if TYPE_CHECKING:
    from components.mt_ariane.engine import Engine
    from components.mt_ariane.generator.generation import Generator, Units
    from components.mt_ariane.inspection import Output
    from components.mt_ariane.shell.runtime import Step
    from components.mt_ariane.shell.source import Example
    from lexicon import Lexicon

    Tracer = Callable[[Step], None] | None


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)

    def add(name: str, summary: str) -> argparse.ArgumentParser:
        return actions.add_parser(name, help=summary, description=summary)

    check = add("check", "compile the lingware, warn of loops and run its examples")
    check.add_argument(
        "files", nargs="*", metavar="FILE", help="only these files' warnings and examples"
    )
    check.add_argument("--no-examples", action="store_true", help="only compile")
    check.add_argument("--strict", action="store_true", help="fail on warnings too")
    runs = add("run", "run phases on a text, and print the translation or the trees")
    trace = add("trace", "run phases on a text, and print which rule did what")
    trace.add_argument("--rule", action="append", metavar="NAME", help="show only this rule")
    for each in (runs, trace):
        each.add_argument(
            "text", metavar="TEXT", help="French, IPA (--phonetic) or IF (--generator)"
        )
        each.add_argument("--phonetic", action="store_true", help="TEXT is IPA words")
        each.add_argument("--from", dest="first", metavar="PHASE", help="the first phase to show")
        each.add_argument("--to", dest="last", metavar="PHASE", help="the last phase to run")
        each.add_argument("--indent", action="store_true", help="list trees as indented lines")
    for each in (check, runs, trace):
        each.add_argument("--lingware", metavar="DIR", help="your lingware (or set CSTAR_LINGWARE)")
        each.add_argument(
            "--lexicon", action="append", metavar="DIR", help="your words (or set CSTAR_LEXICON)"
        )
        each.add_argument("--line", metavar="NAME", help="an execution line (or set CSTAR_LINE)")
    copy = add("copy", "copy the shipped lingware to a new folder")
    copy.add_argument("folder", type=Path, metavar="DIR")
    for each in (check, runs, trace, copy):
        each.add_argument(
            "--generator",
            action="store_true",
            help="the lingware that makes French from IF (yours is --lingware or CSTAR_GENERATOR)",
        )


def run(options: argparse.Namespace) -> int:
    from components.interchange import InterchangeError
    from components.mt_ariane import engine, generator
    from components.mt_ariane.shell.runtime import RuleError
    from components.mt_ariane.shell.source import LingwareError
    from lattices import LatticeError
    from lexicon import LexiconError, load

    if options.action == "copy":
        return _copy((generator if options.generator else engine).LINGWARE, options.folder)
    try:
        lexicon = load(options.lexicon) if options.lexicon else None
        return (_generate if options.generator else _translate)(options, lexicon)
    except (LingwareError, LexiconError) as fault:
        for line in str(fault).splitlines():
            print(printable(line), file=sys.stderr)
        return InputError.exit_status
    except (engine.InputError, LatticeError, InterchangeError, generator.UnitError) as fault:
        raise InputError(str(fault)) from None
    except RuleError as fault:
        raise CstarError(str(fault)) from None
    except RecursionError:
        raise CstarError("the rules made a tree that is too deep") from None


def _translate(options: argparse.Namespace, lexicon: Lexicon | None) -> int:
    from components.mt_ariane.engine import Engine
    from components.mt_ariane.inspection import example_fault, outputs

    engine = Engine(options.lingware, lexicon=lexicon, line=options.line)
    if options.action == "check":
        return _check(engine, options, partial(example_fault, engine))

    def phases(last: str, trace: Tracer) -> Iterator[Output]:
        return outputs(engine, tidy(options.text), last, spoken=options.phonetic, trace=trace)

    _show(engine, options, phases)
    return 0


def _generate(options: argparse.Namespace, lexicon: Lexicon | None) -> int:
    from components.interchange import Interchange
    from components.mt_ariane.generator import Generator
    from components.mt_ariane.inspection import Output, unit_example_fault
    from lexicon import load_configured

    lexicon = lexicon or load_configured()
    generator = Generator(options.lingware, lexicon=lexicon, line=options.line)
    interchange = Interchange(lexicon)

    def read(text: str) -> Units:
        return [interchange.plain(unit) for unit in interchange.read(text)]

    if options.action == "check":
        return _check(generator, options, partial(unit_example_fault, generator, read=read))
    if options.phonetic:
        raise InputError("--phonetic does not go with --generator, whose text is IF")
    units = read(options.text)

    def phases(last: str, trace: Tracer) -> Iterator[Output]:
        generator.trace = trace
        for phase, result in generator.outputs(units):
            if isinstance(result, str):  # what a listener would get, without any withheld unit
                generator.trace = None
                french, _, unsaid = generator.generate(units)
                result = "\n".join([french, *(f"Unsaid in {part}" for part in unsaid)]).strip()
            yield Output(phase, result)
            if phase == last:
                return

    _show(generator, options, phases)
    return 0


def _copy(shipped: Path, folder: Path) -> int:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder} already exists and is not an empty folder")
    # An installed package may be read-only, and the copy is there to be edited.
    for path in shipped.rglob("*"):
        if path.is_file():
            target = folder / path.relative_to(shipped)
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, target)
    _print(f"Copied the lingware to {folder}")
    return 0


def _check(
    engine: Engine | Generator, options: argparse.Namespace, fault_of: Callable[[Example], str]
) -> int:
    from components.mt_ariane.inspection import span

    lingware, places = engine.lingware, _places(engine, options.files)
    examples = [] if options.no_examples else lingware.examples
    examples = [example for example in examples if example.place.startswith(places)]
    warnings = [warning for warning in lingware.warnings if warning.startswith(places)]
    for warning in warnings:
        _print(warning.replace(": ", ": warning: ", 1))
    faults = [fault for example in examples if (fault := fault_of(example))]
    for fault in faults:
        _print(fault)
    _print(
        f"Compiled {' '.join(span(engine, None, None))}. "
        f"Warnings: {len(warnings)}. Examples: {len(examples)}, failed: {len(faults)}."
    )
    return int(bool(faults or (warnings and options.strict)))


def _places(engine: Engine | Generator, files: list[str]) -> tuple[str, ...]:
    """How places in these files begin; with no file, how any place does."""
    lingware = engine.lingware
    compiled = {path.resolve(): str(path) for path in lingware.files}
    for file in files:
        if Path(file).resolve() not in compiled:
            raise InputError(f"{file} is not one of the files that {lingware.place} compiles")
    return tuple(compiled[Path(file).resolve()] + ":" for file in files) or ("",)


def _show(
    engine: Engine | Generator,
    options: argparse.Namespace,
    outputs: Callable[[str, Tracer], Iterator[Output]],
) -> None:
    from components.mt_ariane.inspection import span
    from components.mt_ariane.shell.listing import step_listing, two_part_listing
    from components.mt_ariane.shell.tree import listing

    lingware, is_tracing = engine.lingware, options.action == "trace"
    phases = span(
        engine, *(name and _phase(engine, name) for name in (options.first, options.last))
    )
    shown = phases if options.first and not is_tracing else phases[-1:]
    folder = os.path.join(os.path.dirname(lingware.place), "")

    def trace(step: Step) -> None:
        if step.phase in phases and step.rule in (options.rule or [step.rule]):
            head, *nodes = step_listing(step, lingware.sets[step.phase].declarations)
            _print("\n".join([head.replace(f"  {folder}", "  ", 1), *nodes]))

    for output in outputs(phases[-1], trace if is_tracing else None):
        if output.phase not in shown:
            continue
        if is_tracing or len(shown) > 1:
            _print(f"--- {output.phase}")
        write = listing if options.indent else two_part_listing
        result, declarations = output.result, lingware.sets[output.phase].declarations
        _print(result if isinstance(result, str) else write(result, declarations))


def _phase(engine: Engine | Generator, name: str) -> str:
    return name.upper() if name.upper() in engine.lingware.sets else name


def _print(text: str) -> None:
    print("\n".join(map(printable, text.split("\n"))))
