"""The IF of French readings. It is an addition: whatever fails here, the menu stands."""

from collections.abc import Iterable
from typing import Any

from pydantic import Field

from whiteboard.image import Step, Turn
from whiteboard.messages import Meaning, Menu, Reading, Rendering, Understand, Understanding

SERVICE = "understand:fr"


class Draft(Reading):
    """A reading that still has the analysis from which its IF is made."""

    structure: Any = Field(default=None, exclude=True)

    def finished(self, meaning: Meaning | None) -> Reading:
        fields = {name: value for name, value in vars(self).items() if name != "structure"}
        if meaning and meaning.units:
            fields |= {"interchange": meaning.units, "interchange_complete": meaning.complete}
        return Reading(**fields)


def structure_of(renderings: Iterable[Rendering]) -> Any:
    return next((each.structure for each in renderings if each.structure is not None), None)


def steps(turn: Turn, menu: Menu, part: str) -> list[Step]:
    """The one step for all the readings, unless it has ended or is not wanted."""
    key, opening = f"{SERVICE}{part}", turn.opening
    structures = tuple(each.structure for each in _drafts(menu).values())
    if key in turn.outcomes or not structures or opening.interchange == "none":
        return []
    job = Understand(language="fr", role=opening.role, structures=structures, memory=opening.memory)
    return [Step(key, SERVICE, job)]


def with_interchange(turn: Turn, menu: Menu, part: str) -> Menu:
    """The menu with what that step gave."""
    outcome, drafts = turn.outcomes.get(f"{SERVICE}{part}"), _drafts(menu)
    found = outcome.result.meanings if outcome and isinstance(outcome.result, Understanding) else ()
    meanings = dict(zip(drafts, found, strict=True)) if len(found) == len(drafts) else {}
    readings = tuple(
        each.finished(meanings.get(place)) if isinstance(each, Draft) else each
        for place, each in enumerate(menu.readings)
    )
    return menu.model_copy(update={"readings": readings})


def _drafts(menu: Menu) -> dict[int, Draft]:
    """By place, those that have an analysis."""
    return {
        place: each
        for place, each in enumerate(menu.readings)
        if isinstance(each, Draft) and each.structure is not None
    }
