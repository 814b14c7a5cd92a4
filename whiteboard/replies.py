"""What a turn in English, German or IF needs next, as pure functions of its image.

Its words become IF, and the IF becomes French. The engines translate that French back, which shows
the speaker what was understood, and their analysis of it is checked against the IF.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from whiteboard import interchange, limits, memory
from whiteboard.guests import with_guests
from whiteboard.image import Step, Turn
from whiteboard.merge import PARSE_BONUS, rendering_of, words
from whiteboard.messages import (
    Generate,
    Generation,
    Meaning,
    Menu,
    Problem,
    Reading,
    Rendering,
    TextSource,
    Transcript,
    Translate,
    Understand,
    Understanding,
)


@dataclass(frozen=True)
class _Reply:
    """One meaning of one transcript, with what has been made of it so far."""

    transcript: Transcript
    meaning: Meaning
    is_ambiguous: bool
    generation: Generation = field(default_factory=lambda: Generation(french=""))
    renderings: Mapping[str, Rendering] = field(default_factory=dict)

    @property
    def merit(self) -> float:
        return self.transcript.score + PARSE_BONUS * self.meaning.complete


def original(turn: Turn) -> str:
    """The words that were typed, or most likely said."""
    return next((each.text for each in _transcripts(turn)), "")


def plan(turn: Turn, confidence: float) -> list[Step] | Menu:
    """The steps that the turn is waiting for, or its menu. Speech must be recognised first."""
    opening, transcripts = turn.opening, _transcripts(turn)
    service = f"understand:{opening.language}"
    job = Understand(language=opening.language, role=opening.role, memory=opening.memory)
    steps = [
        Step(f"{service}/{number}", service, job.model_copy(update={"text": each.text}))
        for number, each in enumerate(transcripts)
    ]
    if unfinished := _unfinished(turn, steps):
        return unfinished
    replies = _seated(transcripts, [turn.result(step.key) for step in steps])

    steps = [
        Step(f"generate:fr/{number}", "generate:fr", Generate(units=reply.meaning.plain))
        for number, reply in enumerate(replies)
    ]
    if unfinished := _unfinished(turn, steps):
        return unfinished
    by_french: dict[str, _Reply] = {}
    for reply, step in zip(replies, steps, strict=True):
        if isinstance(made := turn.result(step.key), Generation) and words(made.french):
            by_french.setdefault(made.french, replace(reply, generation=made))
    if not by_french:
        return Menu(status="not_understood")
    made_menu = _translate_back(turn, list(by_french.values()), confidence)
    return with_guests(turn, made_menu) if isinstance(made_menu, Menu) else made_menu


def _transcripts(turn: Turn) -> Sequence[Transcript]:
    if isinstance(source := turn.opening.source, TextSource):
        return [Transcript(text=source.text)]
    return turn.recognition.transcripts if turn.recognition else ()


def _unfinished(turn: Turn, steps: Sequence[Step]) -> list[Step] | Menu:
    """The steps with no result yet, or the error of one that failed."""
    results = [turn.result(step.key) for step in steps]
    if problem := next((each for each in results if isinstance(each, Problem)), None):
        return Menu(status="error", error=problem)
    return [step for step in steps if step.key not in turn.outcomes]


def _seated(transcripts: Sequence[Transcript], results: Sequence[object]) -> list[_Reply]:
    """Best first. The grammar may settle a near tie, but never one about a number or a negation."""
    replies = [
        _Reply(transcript, meaning, len(result.meanings) > 1)
        for transcript, result in zip(transcripts, results, strict=True)
        if isinstance(result, Understanding)
        for meaning in result.meanings
        if meaning.plain
    ]
    replies.sort(key=lambda reply: (reply.transcript.rival, -reply.merit))
    distinct: dict[tuple[str, ...], _Reply] = {}
    for reply in replies:
        distinct.setdefault(reply.meaning.units, reply)
    ranked = list(distinct.values())
    ranked[1:] = sorted(ranked[1:], key=lambda reply: not reply.transcript.rival)
    return ranked[: limits.READINGS]


def _translate_back(turn: Turn, replies: list[_Reply], confidence: float) -> list[Step] | Menu:
    opening = turn.opening
    waiting: list[Step] = []
    gaps: dict[str, Problem] = {}
    for number, reply in enumerate(replies):
        french, found = reply.generation.french, {}
        job = Translate(text=french, senses=reply.meaning.senses, memory=opening.memory)
        for target in opening.targets:
            key = f"translate:{target}/{number}"
            if (result := turn.result(key)) is None:
                waiting.append(Step(key, f"translate:{target}", job))
            elif isinstance(back := rendering_of(french, target, result), Problem):
                gaps.setdefault(target, back)
            else:
                found[target] = back
        replies[number] = replace(reply, renderings=found)
    return waiting or _check(turn, replies, gaps, confidence)


def _check(
    turn: Turn, replies: Sequence[_Reply], gaps: dict[str, Problem], confidence: float
) -> list[Step] | Menu:
    structures = [interchange.structure_of(reply.renderings.values()) for reply in replies]
    checked = [number for number, structure in enumerate(structures) if structure is not None]
    if checked and interchange.SERVICE not in turn.outcomes:
        job = Understand(
            language="fr",
            role=turn.opening.role,
            structures=tuple(structures[number] for number in checked),
            expected=tuple(replies[number].meaning.units for number in checked),
            memory=turn.opening.memory,
        )
        return [Step(interchange.SERVICE, interchange.SERVICE, job)]
    result = turn.result(interchange.SERVICE)
    verdicts = (
        dict(zip(checked, result.meanings, strict=False))
        if isinstance(result, Understanding)
        else {}
    )
    weights = [math.exp(reply.merit - max(each.merit for each in replies)) for reply in replies]
    first = replies[0].transcript
    is_misheard = first.rival or _transcripts(turn)[0].score - first.score > PARSE_BONUS
    readings = []
    for number, reply in enumerate(replies):
        verdict, generation = verdicts.get(number), reply.generation
        is_analysed = any(rendering.complete for rendering in reply.renderings.values())
        warnings = {
            "ambiguous": reply.is_ambiguous,
            "misheard": is_misheard and number == 0,
            "unsaid": not generation.complete,
            "mismatch": verdict and verdict.differs,
            "unchecked": not is_analysed or verdict is None,
        }
        share = confidence * weights[number] / sum(weights)
        readings.append(
            _reading(turn, reply, share, [name for name, holds in warnings.items() if holds])
        )
    return Menu(
        status="ok" if readings[0].complete else "partial", readings=tuple(readings), gaps=gaps
    )


def _reading(turn: Turn, reply: _Reply, confidence: float, warnings: Sequence[str]) -> Reading:
    meaning, found = reply.meaning, reply.renderings
    is_whole = meaning.complete and not meaning.missed
    return Reading(
        french=reply.generation.french,
        phonetic="",
        translations={language: each.translation for language, each in found.items()},
        confidence=round(confidence, 3),
        unknown=(*meaning.missed, *reply.generation.unsaid),
        complete=is_whole and not warnings and len(found) == len(turn.opening.targets),
        senses=meaning.senses,
        partial=tuple(code for code, each in found.items() if each.unknown or not each.complete),
        interchange=meaning.units,
        interchange_complete=is_whole,
        original=reply.transcript.text,
        warnings=tuple(warnings),
        record=memory.record_of(found.values()),
    )
