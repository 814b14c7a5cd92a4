"""Languages that a worker offers unasked. They translate the finished readings, and change none."""

import hashlib

from whiteboard.image import Step, Turn
from whiteboard.merge import rendering_of
from whiteboard.messages import Menu, Problem, Reading, Rendering, Result, Translate

# A translation may be this many times its French, so that no guest can overfill a menu.
_SWELLING = 10
_SHORT_CHARACTERS = 100


def with_guests(turn: Turn, menu: Menu) -> list[Step] | Menu:
    """The steps that take each reading to each guest, or the menu with their translations."""
    if not turn.opening.guests:
        return menu
    steps = [{code: _step(each, code) for code in turn.opening.guests} for each in menu.readings]
    if waiting := [s for each in steps for s in each.values() if s.key not in turn.outcomes]:
        return waiting
    readings, gaps = [], dict(menu.gaps)
    for reading, own in zip(menu.readings, steps, strict=True):
        translations, partial = dict(reading.translations), list(reading.partial)
        for code, step in own.items():
            found = _rendering(reading, code, turn.outcomes[step.key].result)
            if isinstance(found, Problem):
                gaps.setdefault(code, found)
                continue
            translations[code] = found.translation
            if found.unknown or not found.complete:
                partial.append(code)
        added = {"translations": translations, "partial": tuple(partial)}
        readings.append(reading.model_copy(update=added))
    return menu.model_copy(update={"readings": tuple(readings), "gaps": gaps})


def _step(reading: Reading, language: str) -> Step:
    job = Translate(text=reading.french, senses=reading.senses)
    digest = hashlib.sha256(job.model_dump_json().encode()).hexdigest()[:16]
    return Step(f"translate:{language}/{digest}", f"translate:{language}", job)


def _rendering(reading: Reading, language: str, result: Result) -> Rendering | Problem:
    best = rendering_of(reading.french, language, result)
    most = _SWELLING * max(len(reading.french), _SHORT_CHARACTERS)
    if isinstance(best, Rendering) and len(best.translation) > most:
        message = f"the translation into {language} is over {_SWELLING} times its French"
        return Problem(code="too_large", message=message)
    return best
