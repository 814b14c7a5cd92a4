"""A person's corrections. They are kept beside the machine's output, which is never changed."""

import time
from collections.abc import Mapping

from cstar.corpus.columns import REFERENCES
from cstar.corpus.rows import plain
from cstar.errors import InputError
from cstar.replay.run import Run
from cstar.replay.turns import Correction, ReplayTurn, reading_texts
from whiteboard.messages import Reading

# A quarter of an hour of speech, with room to spare.
MAX_CHARACTERS = 20_000


def correct(
    run: Run,
    index: int,
    *,
    reading: int | None = None,
    texts: Mapping[str, str] | None = None,
    retranslation: Reading | None = None,
) -> ReplayTurn:
    """Replace a row's correction. With nothing to correct, remove it.

    `reading` picks another of the menu's readings. `texts` are the person's own, by language; one
    that is blank or as the machine wrote it is no correction. `retranslation` is the machine's
    reading of a corrected French: without it, the old translations stay and are not vouched for.
    """
    turn = run.turn(index)
    if turn.result is None:
        raise InputError("this row has not been translated yet", "pending")
    readings = turn.result.menu.readings
    if reading is not None and not 0 <= reading < len(readings):
        raise InputError(f"this turn has no reading {reading}", "no_reading")
    base = retranslation or (None if reading is None else readings[reading])
    machine = reading_texts(base) or turn.machine
    own = {}
    for language, text in (texts or {}).items():
        if language not in {"fr", *REFERENCES, *machine}:
            raise InputError(f"this turn has no text in {plain(language)[:20]}", "bad_language")
        if len(text) > MAX_CHARACTERS:
            raise InputError(f"a correction may have {MAX_CHARACTERS:,} characters", "too_large")
        if plain(text) not in ("", plain(machine.get(language, ""))):
            own[language] = plain(text)
    correction = Correction(
        reading=reading, base=base, retranslated=bool(retranslation), texts=own, at=time.time()
    )
    run.record_correction(index, correction if base or own else None)
    return run.turn(index)
