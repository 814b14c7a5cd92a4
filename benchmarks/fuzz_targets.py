"""Every parser of ours, in one table that the fuzzer and the property tests share."""

import contextlib
import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from benchmarks import fuzz_samples as samples
from components import its2
from components.asr.errors import ModelError
from components.asr.model_file import read_model
from components.interchange import Interchange, InterchangeError, parse
from components.interchange.french import French
from components.interchange.replies import Replies, ReplyError, RuleError
from components.interchange.replies.english import English
from components.interchange.replies.source import Source
from components.interchange.replies.tokens import Tokeniser
from components.mt_ariane import engine as ariane
from components.mt_ariane.node import transcription
from components.mt_ariane.shell.source import LingwareError
from cstar.corpus import read_corpus, read_media
from cstar.corpus.rows import running_order
from cstar.errors import InputError
from cstar.glossary import read_glossary
from cstar.microphone import Microphone
from cstar.replay.run import Run
from cstar.web.lattice_sketch import sketch
from lattices import Lattice, LatticeError, best_paths, load_lattice, read_slf, write_slf
from lexicon import LexiconError, load
from whiteboard import wire
from whiteboard.settings_file import additions
from whiteboard.settings_keys import SettingsError

_TURN = "Je voudrais deux chambres pour le 3 mai, mais je n'ai pas réservé."
# Past this, our own checks would use up the time of a case.
_MOST_REWRITTEN_ARCS = 5_000


@dataclass(frozen=True)
class Target:
    """`read` is given one of the `samples` that match `pattern`, and may raise only `errors`.

    With `together`, it reads the whole folder whichever file it is given.
    """

    samples: samples.Samples
    read: Callable[[Path], object]
    errors: tuple[type[Exception], ...]
    pattern: str = "*"
    together: bool = False


def _text(path: Path) -> str:
    """As a command's argument arrives."""
    return path.read_bytes().decode(errors="surrogateescape")


def _use(lattice: Lattice) -> None:
    """A lattice that was accepted can be sent, written, read back and drawn."""
    if len(lattice.arcs) > _MOST_REWRITTEN_ARCS:
        return
    try:
        assert load_lattice(lattice.to_json().encode()).times == lattice.times
        assert Lattice.from_json(lattice.to_json()) == lattice
        trimmed = Lattice.assemble(dict(enumerate(lattice.times)), lattice.arcs, 0, lattice.final)
        assert read_slf(write_slf(trimmed)) == trimmed
    except LatticeError as error:
        raise AssertionError("what was written is refused") from error
    sketch(lattice, best_paths(lattice), None).model_dump_json()


def _lattice(path: Path) -> None:
    _use(load_lattice(path.read_bytes()))


def _phonetic(path: Path) -> None:
    _use(Lattice.from_phonetic(_text(path)))


@cache
def _engine() -> ariane.Engine:
    return ariane.Engine()


def _ariane_text(path: Path) -> None:
    _engine().translate_phonetic(_text(path))


def _folder_with(name: str, path: Path) -> Path:
    return next(folder for folder in path.parents if (folder / name).exists())


def _lingware(path: Path) -> None:
    """Rules become Python on first use, so a turn is translated too."""
    ariane.Engine(_folder_with("line.txt", path)).translate_text(_TURN)


def _its2(path: Path) -> None:
    its2.Translator(rules=_folder_with("phases.its", path)).translate_text(_TURN)


@cache
def _interchange() -> Interchange:
    return Interchange()


def _units(path: Path) -> None:
    """Units that were accepted can be folded, printed, read back and given to the generator."""
    interchange = _interchange()
    for unit in interchange.read(_text(path)):
        folded = interchange.fold(unit)
        json.dumps(interchange.plain(folded))
        assert parse(str(folded)) == (folded,)


@cache
def _analysis() -> str:
    return json.dumps(_engine().translate_text(_TURN)[0].analysis)


@cache
def _french() -> French:
    return French(_interchange())


def _french_analysis(path: Path) -> None:
    try:
        analysis = json.loads(path.read_bytes())
    except (ValueError, RecursionError):
        return  # the wire refuses what is not JSON
    _french().understand(analysis)


def _french_rules(path: Path) -> None:
    French(_interchange(), path.parent).understand(json.loads(_analysis()))


@cache
def _replies() -> Replies:
    return Replies(Interchange())


def _reply(path: Path) -> None:
    for language in ("en", "de"):
        _replies().understand(_text(path), language)


def _reply_rules(path: Path) -> None:
    replies = Replies(Interchange(), path.parents[1])
    language = "de" if path.parent.name == "de" else "en"
    replies.understand("Yes, we have no room for 2 nights. Ja, es kostet 80 Euro.", language)


def _reply_tokens(path: Path) -> None:
    """Apart from the other rules, since a new spelling rebuilds the index of forms."""
    source = Source(path.parent.name, path.parents[1])
    Tokeniser(source, English()).tokens("Mr. O'Neil can't come at 7.30p.m., am 3.5. - okay?")


def _lexicon(path: Path) -> None:
    load([path.parent]).lookup("chambre")


def _ebcdic(path: Path) -> None:
    text = transcription.decode(path.read_bytes())
    assert transcription.decode(transcription.encode(text)) == text


def _corpus(path: Path) -> None:
    rows = read_corpus(path, within=path if path.is_dir() else path.parent).rows
    assert sorted(running_order(rows)) == list(range(len(rows)))
    for row in rows[:5]:
        with contextlib.suppress(InputError):
            read_media(row)


def _run(path: Path) -> None:
    run = Run.open(path.parent)
    run.turns(), run.pending(), run.counts()


def _wav(path: Path) -> None:
    with path.open("rb") as file:
        microphone = Microphone(file.fileno(), 16_000)
        while not microphone.ended:
            microphone.read(1 << 16)


def _payloads(path: Path) -> None:
    """The coordinator passes on and stores what it is sent."""
    decoder = wire.Decoder()
    for payload in path.read_bytes().split(b"\n"):
        if received := decoder.feed("topic", payload):
            again = [decoder.feed("topic", each) for each in wire.encode(*received)][-1]
            assert again and (again[0].kind, again[1]) == (received[0].kind, received[1])


def _rules(pattern: str, *robra: str) -> Target:
    return Target(samples.lingware(*robra), _lingware, (LingwareError,), pattern, together=True)


TARGETS = {
    "slf": Target(samples.slf, _lattice, (LatticeError,)),
    "json-lattice": Target(samples.json_lattice, _lattice, (LatticeError,)),
    "phonetic": Target(samples.phonetic, _phonetic, (LatticeError,)),
    "ariane-text": Target(samples.ariane, _ariane_text, (LatticeError, ariane.InputError)),
    "line": _rules("line.txt"),
    "variables": _rules("*.variables"),
    "atef": _rules("*.atef"),
    "expans": _rules("*.expans"),
    "tracompl": _rules("*.tracompl"),
    "sygmor": _rules("*.sygmor"),
    "robra": _rules("*.robra", "gs"),
    "its2": Target(samples.its2_rules, _its2, (its2.RuleError,), "*.its", together=True),
    "if": Target(samples.units, _units, (InterchangeError,)),
    "analysis": Target(
        lambda folder: (folder / "turn").write_text(_analysis()),
        _french_analysis,
        (InterchangeError,),
    ),
    "french-rules": Target(
        samples.french_rules,
        _french_rules,
        (InterchangeError, LexiconError),
        "[!e]*",  # not the examples
        together=True,
    ),
    "reply": Target(samples.replies, _reply, (ReplyError,)),
    "reply-rules": Target(
        samples.reply_rules, _reply_rules, (RuleError,), "[!t]*.rules", together=True
    ),
    "reply-tokens": Target(samples.reply_rules, _reply_tokens, (RuleError,), "tokens.rules"),
    "lexicon": Target(samples.lexicon, _lexicon, (LexiconError,)),
    "ebcdic": Target(samples.ebcdic, _ebcdic, (transcription.TranscriptionError,)),
    "manifest": Target(samples.manifests, _corpus, (InputError,), "m.*"),
    "kaldi": Target(samples.kaldi, lambda path: _corpus(path.parent), (InputError,), "[!1]*"),
    "glossary": Target(samples.glossary, read_glossary, (InputError,)),
    "journal": Target(samples.run, _run, (InputError,)),
    "wav-stream": Target(samples.wav, _wav, (InputError,)),
    "model": Target(samples.model, lambda path: read_model(path, "head"), (ModelError,)),
    "wire": Target(samples.payloads, _payloads, (wire.WireError,)),
    "settings": Target(samples.settings, lambda path: additions(str(path), {}), (SettingsError,)),
}
