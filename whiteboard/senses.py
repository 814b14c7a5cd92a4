"""Readings that share the first one's French and differ from it in the sense of one word."""

from collections.abc import Mapping, Sequence

from whiteboard import limits, memory
from whiteboard.image import Step, Turn
from whiteboard.interchange import structure_of
from whiteboard.merge import Candidate, words
from whiteboard.messages import Doubt, Menu, Reading, Rendering, Translate, Translation

# The lexicon writes the commonest sense first: it counts for this many of its rivals.
_FIRST_SENSE_WEIGHT = 3

# A doubt, its other gloss, and what each engine then gave.
_Rival = tuple[Doubt, str, dict[str, Rendering]]


def with_senses(turn: Turn, menu: Menu, first: Candidate) -> list[Step] | Menu:
    """The steps that translate the rival senses, or the menu with them in its free places."""
    if not any(rendering.doubts for rendering in first.renderings.values()):
        return menu
    places = min(limits.SENSE_RIVALS, limits.READINGS - len(menu.readings))
    if len(words(first.french)) > limits.SENSE_WORDS:
        return menu
    taken = _agreed_senses(first)
    doubts = {d.key: d for r in first.renderings.values() for d in r.doubts if d.key in taken}
    # Every word's likeliest rival comes before any word's next.
    ranked = [(n, key, gloss) for key in doubts for n, gloss in enumerate(doubts[key].rivals)]
    ranked.sort(key=lambda item: item[0])

    waiting: list[Step] = []
    rivals: list[_Rival] = []
    shown = [reading.translations for reading in menu.readings]
    for number, (_, key, gloss) in enumerate(ranked[:places]):
        job = Translate(text=first.french, senses={key: gloss}, memory=turn.opening.memory)
        steps = {
            language: Step(f"senses:{language}:{number}", f"translate:{language}", job)
            for language in menu.readings[0].translations
        }
        waiting += [step for step in steps.values() if step.key not in turn.outcomes]
        found = {
            code: rendering
            for code, step in steps.items()
            if (rendering := _rendering(turn, step, job.senses, first.renderings[code].complete))
        }
        said = {code: each.translation for code, each in found.items() if each.translation}
        if len(said) == len(steps) and said not in shown:
            shown.append(said)
            rivals.append((doubts[key], gloss, found))
    if waiting or not rivals:
        return waiting or menu
    return menu.model_copy(update={"readings": _seated(menu.readings, taken, rivals)})


def _agreed_senses(candidate: Candidate) -> dict[str, str]:
    """The senses that every engine took. Where one differs, it saw a clue that settles the word."""
    first, *others = (rendering.senses.items() for rendering in candidate.renderings.values())
    return dict(sense for sense in first if all(sense in other for other in others))


def _rendering(
    turn: Turn, step: Step, senses: Mapping[str, str], complete: bool
) -> Rendering | None:
    """What the step gave, unless it failed, took another sense or analysed less than before."""
    result = turn.result(step.key)
    for rendering in result.renderings if isinstance(result, Translation) else ():
        if senses.items() <= rendering.senses.items() and rendering.complete >= complete:
            return rendering
    return None


def _seated(
    readings: Sequence[Reading],
    taken: Mapping[str, str],
    rivals: Sequence[_Rival],
) -> tuple[Reading, ...]:
    lemmas = {doubt.key: doubt.lemma for doubt, _, _ in rivals}
    total = _FIRST_SENSE_WEIGHT + len(rivals)

    def glossed(senses: Mapping[str, str]) -> str:
        return " ; ".join(f"{lemma} : {senses[key]}" for key, lemma in lemmas.items())

    def weighed(reading: Reading, weight: int, **changes: object) -> Reading:
        confidence = round(reading.confidence * weight / total, 3)
        return reading.model_copy(update={"confidence": confidence, **changes})

    # Rivals in sound take the first senses too, so all are scaled alike and keep their order.
    others = [weighed(reading, _FIRST_SENSE_WEIGHT) for reading in readings[1:]]
    others += [
        weighed(
            readings[0],
            1,
            translations={code: each.translation for code, each in found.items()},
            record=memory.record_of(found.values()),
            structure=structure_of(found.values()),
            gloss=glossed({**taken, doubt.key: gloss}),
            senses={doubt.key: gloss},
        )
        for doubt, gloss, found in rivals
    ]
    others.sort(key=lambda reading: -reading.confidence)
    return weighed(readings[0], _FIRST_SENSE_WEIGHT, gloss=glossed(taken)), *others
