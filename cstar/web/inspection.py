"""How a turn came to one of its readings, in the form that the inspector draws."""

import asyncio
from typing import Annotated

from fastapi import APIRouter, Path, Query
from pydantic import Field

from cstar.web.context import API, ContextDependency
from cstar.web.lattice_sketch import LatticeSketch, sketch
from whiteboard.messages import Analysis, Identifier, Model, Problem, Stage, Tree

router = APIRouter(prefix=API, include_in_schema=False)


class EngineReport(Model):
    """What the engine for one target language made of the reading, or why it cannot say."""

    translation: str | None = Field(description="The reading's own.")
    explained: str | None = Field(
        default=None, description="What the trees say. Written French may give another than sound."
    )
    trees: tuple[Tree, ...] = ()
    rules: tuple[str, ...] = ()
    problem: Problem | None = None


class TurnInspection(Model):
    """A turn that is open, or in which nothing was understood, has no reading and no engines."""

    reading: int | None = Field(description="Counting from 0.")
    french: str | None
    phonetic: str | None
    typed: bool
    lattice: LatticeSketch | None = Field(description="Typed text and silence have none.")
    engines: dict[str, EngineReport] = Field(description="By target language.")
    stages: tuple[Stage, ...]
    total_ms: float | None = Field(description="Null while the turn is open.")


@router.get("/turns/{id}/inspection")
async def inspect_turn(
    context: ContextDependency,
    turn: Annotated[Identifier, Path(alias="id")],
    reading: Annotated[int | None, Query(ge=0, description="By default the chosen, or 0.")] = None,
) -> TurnInspection:
    """The lattice with a reading's path, each engine's trees and rules, and the stages' times."""
    inspection = await context.client.inspect(turn, reading)
    # Asked second, so that the menu is there whenever the inspection has a reading.
    entry = await context.client.turn(turn)
    menu, number = entry.menu, inspection.reading
    shown = menu.readings[number] if menu and number is not None else None
    lattice = None
    if inspection.lattice:
        lattice = await asyncio.to_thread(sketch, inspection.lattice, inspection.paths, shown)
    return TurnInspection(
        reading=number,
        french=shown.french if shown else None,
        phonetic=shown.phonetic if shown else None,
        typed=entry.source == "text",
        lattice=lattice,
        engines={
            language: _report(shown.translations.get(language) if shown else None, analysis)
            for language, analysis in inspection.analyses.items()
        },
        stages=inspection.stages,
        total_ms=menu.ms.get("total") if menu else None,
    )


def _report(translation: str | None, analysis: Analysis | Problem) -> EngineReport:
    if isinstance(analysis, Problem):
        return EngineReport(translation=translation, problem=analysis)
    return EngineReport(
        translation=translation,
        explained=analysis.translation or None,
        trees=analysis.trees,
        rules=analysis.rules,
    )
