"""A run's turns as the page shows them: grouped, filtered, paged and compared."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Literal

from pydantic import BaseModel, Field

from cstar.corpus.locating import folded
from cstar.corpus.media import is_recording
from cstar.replay import ReplayTurn, Run, dialogues, score
from cstar.replay.turns import reading_texts
from cstar.web.errors import Error
from cstar.web.replays.comparison import Comparison, Piece, compare, differs
from whiteboard.messages import Reading

Filter = Literal["all", "bad", "partial", "differs", "corrected"]


class ReplayReading(BaseModel):
    texts: dict[str, str] = Field(description="By language, French included.")
    gloss: str
    confidence: float
    unknown: tuple[str, ...]
    warnings: tuple[str, ...]
    partial: tuple[str, ...]
    french: list[Piece] = Field(description="With the words that the first reading lacks marked.")


class ReplayText(BaseModel):
    """A turn in one language."""

    text: str = Field(description="With any correction.")
    machine: str = Field(description="The first reading, which is what is scored.")
    doubtful: bool = Field(description="A translation of no whole analysis, and of no person.")
    gap: str | None = Field(description="Why the machine gave no translation.")
    comparison: Comparison | None
    score: float | None = Field(
        description="Of `machine`: word errors in % for heard French, else chrF."
    )


class ReplayCorrection(BaseModel):
    reading: int | None
    retranslation: ReplayReading | None
    texts: dict[str, str] = Field(description="The person's own words, by language.")


class ReplayRow(BaseModel):
    index: int = Field(description="The row's place in the corpus, from 0.")
    input: str
    dialogue: str
    turn: str
    speaker: str
    language: str
    role: str | None
    original: str = Field(description="Of a reply: the words heard or typed.")
    status: str = Field(description="That of a turn, or `pending`.")
    has_recording: bool
    texts: dict[str, ReplayText]
    readings: list[ReplayReading]
    correction: ReplayCorrection | None
    error: Error | None
    ms: float | None


class ReplayPage(BaseModel):
    rows: list[ReplayRow]
    total: int = Field(description="Rows that pass the filter and the search.")
    counts: dict[Filter, int] = Field(description="Rows of the search that each filter passes.")


def _references(turn: ReplayTurn) -> dict[str, tuple[str, ...]]:
    transcript = (
        {"fr": (turn.row.transcript,)} if turn.row.transcript and turn.row.language == "fr" else {}
    )
    return transcript | dict(turn.row.references)


def _differs(turn: ReplayTurn) -> bool:
    if turn.status in ("pending", "error") and not turn.correction:
        return False
    final = turn.final
    return any(differs(final.get(code, ""), own, code) for code, own in _references(turn).items())


_FILTERS: dict[Filter, Callable[[ReplayTurn], bool]] = {
    "all": lambda _: True,
    "bad": lambda turn: turn.status == "error",
    "partial": lambda turn: turn.status in ("partial", "not_understood", "no_speech"),
    "differs": _differs,
    "corrected": lambda turn: turn.correction is not None,
}


def page(run: Run, show: Filter, search: str, offset: int, limit: int) -> ReplayPage:
    counts = Counter(dict.fromkeys(_FILTERS, 0))
    passed = []
    sought = _searchable(search.strip())
    for turn in _by_dialogue(run):
        if sought and sought not in _searchable("\n".join(_all_text(turn))):
            continue
        names = [name for name, passes in _FILTERS.items() if passes(turn)]
        counts.update(names)
        if show in names:
            passed.append(turn)
    rows = [describe(turn) for turn in passed[offset : offset + limit]]
    return ReplayPage(rows=rows, total=len(passed), counts=counts)


def _by_dialogue(run: Run) -> Iterator[ReplayTurn]:
    for indices in dialogues(run.rows).values():
        yield from map(run.turn, indices)
    yield from (run.turn(index) for index, row in enumerate(run.rows) if not row.dialogue)


def _searchable(text: str) -> str:
    return folded(text).replace("’", "'")


def _all_text(turn: ReplayTurn) -> Iterator[str]:
    yield from (
        turn.row.label,
        turn.row.dialogue,
        turn.row.speaker,
        turn.original,
        *turn.final.values(),
    )
    for references in _references(turn).values():
        yield from references


def describe(turn: ReplayTurn) -> ReplayRow:
    row, menu = turn.row, turn.result.menu if turn.result else None
    problem = menu.error if menu else None
    return ReplayRow(
        index=turn.index,
        input=row.label,
        dialogue=row.dialogue,
        turn=row.turn,
        speaker=row.speaker,
        language=row.language,
        role=row.role,
        original=turn.original,
        status=turn.status,
        has_recording=row.path is not None and is_recording(row.path, row.within),
        texts=dict(_texts(turn)),
        readings=[_reading(reading, menu.readings[0]) for reading in menu.readings] if menu else [],
        correction=_correction(turn),
        error=Error(code=problem.code, message=problem.message) if problem else None,
        ms=menu.ms["total"] if menu and not problem else None,
    )


def _texts(turn: ReplayTurn) -> Iterator[tuple[str, ReplayText]]:
    final, machine = turn.final, turn.machine
    vouched = turn.vouched if "fr" in final else {}
    gaps = turn.result.menu.gaps if turn.result else {}
    references = _references(turn)
    scores = score([turn])
    figures = {language: chrf.score for language, chrf in scores.chrf.items()}
    if scores.word_errors:
        figures["fr"] = scores.word_errors.rate
    for language in sorted({*final, *gaps, *references}, key=lambda code: (code != "fr", code)):
        text, own = final.get(language, ""), references.get(language)
        yield (
            language,
            ReplayText(
                text=text,
                machine=machine.get(language, ""),
                doubtful=bool(text) and language != "fr" and language not in vouched,
                gap=gaps[language].message if language in gaps else None,
                comparison=compare(text, own, language) if own else None,
                score=figures.get(language),
            ),
        )


def _reading(reading: Reading, first: Reading) -> ReplayReading:
    return ReplayReading(
        texts=reading_texts(reading),
        gloss=reading.gloss,
        confidence=reading.confidence,
        unknown=reading.unknown,
        warnings=reading.warnings,
        partial=reading.partial,
        french=compare(reading.french, [first.french], "fr").text,
    )


def _correction(turn: ReplayTurn) -> ReplayCorrection | None:
    if not (correction := turn.correction):
        return None
    again = correction.base if correction.reading is None else None
    return ReplayCorrection(
        reading=correction.reading,
        retranslation=_reading(again, turn.first_reading or again) if again else None,
        texts=correction.texts,
    )
