"""The interchange component on the whiteboard: `python -m components.interchange.worker`."""

import contextlib
import gc
import os
import sys
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from components.interchange import Interchange, InterchangeError, Unit, parse
from components.interchange.checking import differ
from components.interchange.french import French
from components.interchange.nodes import Plain
from components.interchange.replies import Replies, ReplyError
from components.interchange.replies.source import RuleError
from lexicon import Lexicon, LexiconError, load_configured
from whiteboard import limits
from whiteboard.messages import Capability, Job, Meaning, Problem, Result, Understand, Understanding
from whiteboard.worker import Worker, run

_CAPABILITY = Capability(job="understand", languages=("fr", "en", "de", "if"), timeout_seconds=30)


class Interpreter:
    """Answers `Understand` jobs."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._interchange = Interchange(lexicon)
        self._french = French(self._interchange)
        self._replies = Replies(self._interchange)

    def prepare(self) -> None:
        """Load the grammars of replies now, so that the first replier does not wait."""
        for language in ("en", "de"):
            # A faulty grammar fails its own replies, with the cause, and nothing else.
            with contextlib.suppress(RuleError):
                self._replies.prepare(language)

    def understand(self, job: Understand) -> Understanding | Problem:
        try:
            return Understanding(meanings=tuple(self._meanings(job))[: limits.READINGS])
        except InterchangeError as error:
            place = {"line": error.line or None, "column": error.column or None}
            return Problem.model_validate({"code": "bad_if", "message": str(error), **place})
        except RuleError as error:
            return Problem(code="failed", message=str(error))
        except ReplyError as error:
            return Problem(code="bad_input", message=str(error))

    def _meanings(self, job: Understand) -> Iterator[Meaning]:
        speaker, text = job.role[0], job.text or ""
        if job.language == "fr":
            for structure, expected in zip_longest(job.structures, job.expected):
                yield self._of_french(structure, expected, job)
        elif job.language == "if":
            yield self._meaning(self._interchange.read(text), (), complete=True)
        else:
            found = self._replies.understand(text, job.language, speaker, memory=job.memory)
            for each in (found, *found.rivals):
                # Rivals are equally whole. The coordinator warns that there are several.
                is_whole = bool(each.units) and not each.leftovers
                yield self._meaning(each.units, each.leftovers, complete=is_whole)

    def _of_french(
        self, structure: Any, expected: Sequence[str] | None, job: Understand
    ) -> Meaning:
        found, plain = (
            self._french.understand(structure, job.role[0], job.memory),
            self._interchange.plain,
        )
        differs = expected is not None and differ(
            map(plain, parse("\n".join(expected))),
            map(plain, found.units),
            french_is_whole=found.complete,
        )
        return Meaning(units=tuple(map(str, found.units)), complete=found.complete, differs=differs)

    def _meaning(self, units: Sequence[Unit], missed: Sequence[str], *, complete: bool) -> Meaning:
        plain = tuple(map(self._interchange.plain, units))
        glosses: dict[str, set[str]] = {}
        for key, gloss in (pair for unit in plain for pair in self._glosses(unit)):
            glosses.setdefault(key, set()).add(gloss)
        # A sense is imposed on every use of its word, so two senses of one word cannot be.
        senses = {key: min(own) for key, own in glosses.items() if len(own) == 1 and all(own)}
        return Meaning(
            units=tuple(map(str, units)),
            complete=complete,
            missed=tuple(missed),
            plain=plain,
            senses=senses,
        )

    def _glosses(self, node: Plain) -> Iterator[tuple[str, str]]:
        """Of nouns and adjectives. A verb's sense follows from its complements."""
        if node["kind"] in ("noun", "adjective") and (word := node.get("word")):
            yield word["key"], self._lexicon.entry(word["key"]).senses[word["sense"]].gloss
        for part in node["parts"]:
            yield from self._glosses(part)


def main() -> None:
    try:
        interpreter = Interpreter(load_configured())
        # Set by a command that has only French to translate.
        if not os.getenv("CSTAR_FRENCH_ONLY"):
            interpreter.prepare()
    except LexiconError as error:
        sys.exit("; ".join(str(error).splitlines()))

    def handle(job: Job, _: bytes) -> tuple[Result, bytes]:
        if not isinstance(job, Understand):
            return Problem(code="wrong_job", message=f"interchange cannot {job.kind}"), b""
        return interpreter.understand(job), b""

    gc.freeze()
    run(Worker("interchange", _CAPABILITY, handle))


if __name__ == "__main__":
    main()
