"""The Python API: what the command line does, behind blocking calls. See docs/python.md."""

import contextlib
import hashlib
import logging
import os
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Self, get_args

from cstar import inputs
from cstar.corpus import read_corpus
from cstar.corpus.media import is_recording
from cstar.errors import InputError, ProcessError
from cstar.glossary import read_glossary
from cstar.health.monitor import Monitor
from cstar.pipeline import Pipeline
from cstar.replay import MEDIA_TYPES, Run, export, replay, report
from cstar.replay.keeping import kept_run
from cstar.results import ExportFormat, Language, Reading, Replay, Role, Status, Turn
from lexicon.glossary import TERMS_VARIABLE, pack
from whiteboard.client import WhiteboardError
from whiteboard.messages import Menu
from whiteboard.settings import SettingsError
from whiteboard.settings_file import configured

# Any other problem is with the input.
_SYSTEM_FAULTS = frozenset(
    {"bad_result", "failed", "no_worker", "queue_full", "timeout", "unreachable", "worker_lost"}
)

log = logging.getLogger("cstar")


class Translator:
    """The whole system. Use it in a `with` block, or call `close`. Threads may share one.

    Turning off `recognise` or `speak` saves starting that worker. With `join` nothing starts, and
    the running system that the CSTAR_* variables name is used.

    A turn has a `language` and its speaker's `role`. Turns that are given the same `conversation`,
    an id of the caller's, remember each other.
    """

    def __init__(
        self,
        *,
        recognise: bool = True,
        speak: bool = True,
        glossary: str | os.PathLike[str] | None = None,
        join: bool = False,
    ) -> None:
        self._environment: dict[str, str] = {}
        try:
            # A running system has read the configured glossary itself.
            configured_path = "" if join else configured(os.environ).get("CSTAR_GLOSSARY", "")
        except SettingsError as error:
            raise InputError(str(error)) from None
        if glossary is not None:
            if join or os.getenv("CSTAR_NODE_URL"):
                raise InputError("a glossary cannot reach processes that are running already")
            self._environment["CSTAR_GLOSSARY"] = ""
        elif configured_path:
            glossary = os.path.expanduser(configured_path)
        if glossary is not None:
            found = read_glossary(os.fspath(glossary))
            self._environment[TERMS_VARIABLE] = pack(found.terms)
            for note in found.notes:
                log.warning("glossary %s: %s", glossary, note)
        self._recognises, self._speaks, self._joins = recognise, speak, join
        self._pipeline = Pipeline(
            recognise=recognise,
            speak=speak,
            join=join,
            environment=self._environment,
            on_restart=lambda cause: log.warning("%s; restarting it", cause),
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Stop the processes that the first call started."""
        self._pipeline.close()

    def translate_text(
        self,
        text: str,
        *,
        language: Language = "fr",
        role: Role | None = None,
        conversation: str | None = None,
    ) -> Turn:
        """Translate written French, a reply in English or German, or IF."""
        return self._translate(inputs.from_text(text, _checked(language)), role, conversation)

    def translate_phonetic(
        self, ipa: str, *, role: Role | None = None, conversation: str | None = None
    ) -> Turn:
        """Translate IPA words between spaces."""
        return self._translate(inputs.from_phonetic(ipa), role, conversation)

    def translate_file(
        self,
        path: str | os.PathLike[str],
        *,
        language: Language = "fr",
        role: Role | None = None,
        conversation: str | None = None,
    ) -> Turn:
        """Translate a recording, a lattice, or a file of IF."""
        item = inputs.from_file(os.fspath(path), _checked(language))
        try:
            return self._translate(item, role, conversation)
        except InputError as error:
            raise InputError(
                f"{os.fspath(path)}: {error}", error.code, line=error.line, column=error.column
            ) from None

    def translate_bytes(
        self,
        data: bytes,
        *,
        language: Language = "fr",
        role: Role | None = None,
        conversation: str | None = None,
    ) -> Turn:
        """Translate the content of such a file."""
        item = inputs.from_bytes(bytes(memoryview(data)), language=_checked(language))
        return self._translate(item, role, conversation)

    def choose(self, turn: Turn, reading: int | None) -> None:
        """Say which reading was meant, counting from 0, or with None that none was."""
        with _own_errors():
            self._pipeline.call(lambda client: client.choose(turn.id, reading))

    def erase(self, conversation: str) -> None:
        """Forget a conversation and all its turns. Its id can be used again."""
        with _own_errors():
            self._pipeline.call(lambda client: client.erase(conversation))

    def speech(self, turn: Turn, language: str) -> bytes:
        """A WAV file of the chosen reading, or else the first, in `fr`, `de` or `en`."""
        if not self._speaks:
            raise InputError("this Translator was made with speak=False")
        with _own_errors():
            return self._pipeline.call(lambda client: client.speech(turn.id, language))

    def replay(
        self,
        corpus: str | os.PathLike[str],
        *,
        out: str | os.PathLike[str] | None = None,
        encoding: str | None = None,
        language: Language | None = None,
    ) -> Replay:
        """Translate and score a corpus. A run kept in `out` goes on from where it stopped."""
        rows = read_corpus(Path(corpus), encoding, language=language and _checked(language))
        if not self._recognises and any(row.path and is_recording(row.path) for row in rows.rows):
            raise _no_recogniser()
        notes = list(rows.notes)
        setup = hashlib.sha256(self._environment.get(TERMS_VARIABLE, "").encode()).hexdigest()
        with contextlib.ExitStack() as stack:
            folder = out or stack.enter_context(tempfile.TemporaryDirectory(prefix="cstar-"))
            # The runner takes the folder's lock itself.
            with kept_run(rows, Path(folder), setup, notes.append, resume=True) as run:
                pass
            self._pipeline.call(lambda client: replay(run, client))
        turns = (
            _turn(turn.result.id, turn.result.menu, turn.to_record())
            for turn in run.turns()
            if turn.result
        )
        return Replay(
            turns=tuple(turns),
            report=report(run).to_record(),
            notes=tuple(notes),
            _export=lambda form: _export(run, form),
        )

    def status(self) -> Status:
        """The health of the system. A system that was joined need not be whole."""
        if not self._joins:
            self._pipeline.start()
        found = self._pipeline.ask(lambda client: Monitor(client).report())
        return Status(
            healthy=found.healthy,
            summary=found.summary,
            services=found.services,
            record=found.model_dump(mode="json"),
        )

    def _translate(self, item: inputs.Input, role: Role | None, conversation: str | None) -> Turn:
        source = item.load()
        if item.is_audio and not self._recognises:
            raise _no_recogniser()
        turn = self._pipeline.translate(
            source, conversation=conversation, language=item.language, role=role
        )
        with _own_errors():
            if turn.menu.error:
                raise WhiteboardError(turn.menu.error)
        return _turn(turn.id, turn.menu, turn.menu.to_record() | {"input": item.label})


@contextlib.contextmanager
def _own_errors() -> Iterator[None]:
    try:
        yield
    except WhiteboardError as error:
        if error.problem.code in _SYSTEM_FAULTS:
            raise ProcessError(str(error)) from None
        problem = error.problem
        raise InputError(
            str(error), problem.code, line=problem.line, column=problem.column
        ) from None


def _checked(language: Language) -> Language:
    if language not in (known := get_args(Language)):
        raise InputError(
            f"cannot translate from {language!r}: the languages are {', '.join(known)}"
        )
    return language


def _no_recogniser() -> InputError:
    return InputError("audio needs the recogniser, and this Translator has recognise=False")


def _export(run: Run, form: ExportFormat) -> bytes:
    if form not in MEDIA_TYPES:
        raise InputError(f"cannot export {form!r}: the formats are {', '.join(MEDIA_TYPES)}")
    return export(run, form)


def _turn(name: str, menu: Menu, record: Mapping[str, Any]) -> Turn:
    readings = (
        Reading(
            french=reading.french,
            phonetic=reading.phonetic,
            translations=reading.translations,
            confidence=reading.confidence,
            unknown=reading.unknown,
            gloss=reading.gloss,
            interchange=reading.interchange,
            original=reading.original,
            warnings=reading.warnings,
        )
        for reading in menu.readings
    )
    return Turn(id=name, status=menu.status, readings=tuple(readings), record=record)
