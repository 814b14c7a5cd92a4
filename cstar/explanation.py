"""What each stage makes of one turn. The components run here as libraries, with no servers."""

import textwrap
from collections import defaultdict
from collections.abc import Generator, Iterator

from components import its2
from components.asr.heard import Heard
from components.mt_ariane import engine as ariane
from components.mt_ariane.inspection import outputs
from components.mt_ariane.shell.listing import two_part_listing
from components.mt_ariane.shell.runtime import RuleError, Step
from components.mt_ariane.shell.source import LingwareError
from cstar.errors import InputError
from cstar.inputs import Source
from cstar.text import printable
from lattices import Arc, Lattice, LatticeError, Path, ariane_text, best_paths
from lexicon import Lexicon, LexiconError, load_configured

MAX_CHARACTERS = 2_000
MAX_WORDS = 400
_ARCS_SHOWN = 40
_PATHS_SHOWN = 5
_WIDTH = 100


def explain(source: Source) -> Iterator[str]:
    """Blocks of text, each as soon as it is known. Raises `InputError`."""
    turn = (yield from recognised(source)).lattice if isinstance(source, bytes) else source
    if turn is None:
        return
    paths: list[Path] = []
    if isinstance(turn, Lattice):
        paths = [path for path in best_paths(turn, _PATHS_SHOWN) if path.words]
        if not paths or len(paths[0].words) > MAX_WORDS:
            raise InputError(f"a turn to explain has 1 to {MAX_WORDS} words")
        yield from _lattice(turn)
        yield "\n== Best paths"
        for number, path in enumerate(paths, 1):
            yield f"{number}. {path.score:8.2f}  {printable(path.text)}  /{path.phonetic}/"
    elif not 0 < len(turn) <= MAX_CHARACTERS:
        raise InputError(f"it has {len(turn):,} characters; a turn has 1 to {MAX_CHARACTERS:,}")
    try:
        lexicon = load_configured()
        yield from _its2(lexicon, turn)
        yield from _ariane(lexicon, turn if isinstance(turn, str) else paths)
    except (its2.InputError, ariane.InputError, LatticeError, LexiconError, LingwareError) as error:
        raise InputError("; ".join(str(error).splitlines())) from None


def recognised(audio: bytes, language: str = "fr") -> Generator[str, None, Heard]:
    # Imported here so that text never waits for the recogniser's libraries.
    from components.asr.audio import read_audio
    from components.asr.errors import AudioError, ModelError
    from components.asr.recogniser import Recogniser

    try:
        samples = read_audio(audio)
        heard = Recogniser().recognise(samples, language)
    except (AudioError, ModelError, LexiconError) as error:
        raise InputError(str(error)) from None
    yield f"== Recogniser\n{heard.verdict}, confidence {heard.confidence:.0%}\n"
    return heard


def _lattice(lattice: Lattice) -> Iterator[str]:
    def behind(arc: Arc) -> float:
        through = lattice.best_from_start[arc.start] + arc.score + lattice.best_to_end[arc.end]
        return max(0.0, lattice.best_to_end[0] - through)

    def place(node: int) -> str:
        time = lattice.times[node]
        return str(node) if time is None else f"{time:.2f}s"

    # The same word at the same place is on many arcs, one for each history.
    best: dict[tuple[str, str, tuple[str, ...]], Arc] = {}
    for arc in sorted(lattice.arcs, key=behind):
        if not arc.is_pause:
            best.setdefault((place(arc.end), arc.phonetic, arc.spellings[:1]), arc)
    shown = list(best.values())[:_ARCS_SHOWN]
    yield f"== Lattice\n{len(lattice.times)} nodes, {len(lattice.arcs)} arcs; {len(shown)} shown"
    yield f"{'from':>7} {'to':>7} {'acoustic':>9} {'language':>9} {'behind':>7}  word"
    for arc in sorted(shown, key=lambda arc: (lattice.times[arc.start] or 0, arc.start)):
        scores = f"{arc.acoustic:9.2f} {arc.language:9.2f} {behind(arc):7.2f}"
        word = printable(f"/{arc.phonetic}/ {' | '.join(arc.spellings)}")
        yield f"{place(arc.start):>7} {place(arc.end):>7} {scores}  {word}".rstrip()


def _its2(lexicon: Lexicon, turn: str | Lattice) -> Iterator[str]:
    engine = its2.Translator(lexicon)
    best, *others = (
        [engine.translate_text(turn)] if isinstance(turn, str) else engine.translate_lattice(turn)
    )
    yield f"{'' if isinstance(turn, str) else chr(10)}== ITS-2"
    yield _result(best.french, "en", best.translation, best.complete, best.unknown)
    yield from ("\n-- French tree", *map(_wrapped, best.french_trees))
    yield from ("\n-- English tree", *map(_wrapped, best.english_trees))
    yield from ("\n-- Rules", _wrapped(", ".join(best.rules)))
    if others:
        yield "\n-- Other readings"
        yield from (_result(r.french, "en", r.translation, r.complete, r.unknown) for r in others)


def _ariane(lexicon: Lexicon, turn: str | list[Path]) -> Iterator[str]:
    engine = ariane.Engine(lexicon=lexicon)
    if isinstance(turn, str):
        text, renderings = turn, engine.translate_text(turn)
    else:
        text, renderings = ariane_text(turn[:1]), engine.translate_phonetic(ariane_text(turn))
    results = [_result(r.french, "de", r.translation, r.complete, r.unknown) for r in renderings]
    yield from ("\n== Ariane-G5", *results[:1])
    lingware = engine.lingware
    titles = dict.fromkeys(lingware.analysis[-1:], "French")
    titles |= dict.fromkeys(list(lingware.phases)[-1:], "German")
    fired: dict[str, dict[str, None]] = defaultdict(dict)

    def trace(step: Step) -> None:
        fired[step.phase][step.rule] = None

    spoken = not isinstance(turn, str)
    try:
        for output in outputs(engine, text, lingware.last_phase, spoken=spoken, trace=trace):
            if output.phase in titles and not isinstance(output.result, str):
                yield f"\n-- {titles[output.phase]} tree, after {output.phase}"
                yield two_part_listing(output.result, lingware.sets[output.phase].declarations)
    except (RuleError, RecursionError) as fault:
        yield f"\nThe rules gave up: {fault}"
    yield "\n-- Rules"
    yield from (_wrapped(f"{phase}: {', '.join(rules)}") for phase, rules in fired.items())
    if others := [result for result in dict.fromkeys(results) if result != results[0]]:
        yield from ("\n-- Other readings", *others)


def _result(french: str, code: str, text: str, complete: bool, unknown: tuple[str, ...]) -> str:
    lines = [f"fr  {french}", f"{code}  {text}"]
    if not complete:
        lines.append(f"    unknown words: {', '.join(unknown)}" if unknown else "    in fragments")
    return "\n".join(map(printable, lines))


def _wrapped(text: str) -> str:
    return textwrap.fill(
        text, _WIDTH, subsequent_indent="    ", break_long_words=False, break_on_hyphens=False
    )
