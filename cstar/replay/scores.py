"""How well the machine did on the turns that have run. Corrections play no part."""

import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from itertools import cycle, islice
from typing import Any

from cstar.replay.run import Run
from cstar.replay.spoken import spoken_form
from cstar.replay.storage import FORMAT
from cstar.replay.turns import ReplayTurn


@dataclass(frozen=True)
class WordErrors:
    """`rate` is a percentage of the references' `words`."""

    rate: float
    words: int
    substitutions: int
    deletions: int
    insertions: int
    turns: int


@dataclass(frozen=True)
class Chrf:
    score: float
    turns: int


@dataclass(frozen=True)
class Latency:
    median_ms: float
    p95_ms: float


@dataclass(frozen=True)
class Scores:
    """A figure is absent where no turn has what it needs. `turns` counts those with a result."""

    turns: int
    statuses: dict[str, int]
    word_errors: WordErrors | None
    chrf: dict[str, Chrf]
    latency: Latency | None
    corrected: int


@dataclass(frozen=True)
class Report:
    rows: int
    overall: Scores
    dialogues: dict[str, Scores]

    def to_record(self) -> dict[str, Any]:
        return {"format": FORMAT, **asdict(self)}


def report(run: Run) -> Report:
    turns = run.turns()
    by_dialogue: dict[str, list[ReplayTurn]] = {}
    for turn in turns:
        if turn.row.dialogue:
            by_dialogue.setdefault(turn.row.dialogue, []).append(turn)
    return Report(len(turns), score(turns), {name: score(own) for name, own in by_dialogue.items()})


def score(turns: Sequence[ReplayTurn]) -> Scores:
    """Of any turns, even one. A failed turn counts as an empty output."""
    done = [turn for turn in turns if turn.result]
    languages = sorted({language for turn in done for language in turn.row.references})
    return Scores(
        turns=len(done),
        statuses=dict(Counter(turn.status for turn in done)),
        word_errors=_word_errors(
            [turn for turn in done if turn.row.transcript and turn.row.language == "fr"]
        ),
        chrf={language: _chrf(done, language) for language in languages},
        latency=_latency(done),
        corrected=sum(turn.correction is not None for turn in done),
    )


def _word_errors(turns: Sequence[ReplayTurn]) -> WordErrors | None:
    pairs = [(spoken_form(t.row.transcript), spoken_form(t.machine.get("fr", ""))) for t in turns]
    worded = [pair for pair in pairs if pair[0]]
    if not worded:
        return None
    import jiwer

    found = jiwer.process_words([said for said, _ in worded], [heard for _, heard in worded])
    words = found.hits + found.substitutions + found.deletions
    # jiwer 3 refuses a reference that has no words, such as "…".
    insertions = found.insertions + sum(len(heard.split()) for said, heard in pairs if not said)
    rate = round(100 * (found.substitutions + found.deletions + insertions) / words, 1)
    return WordErrors(rate, words, found.substitutions, found.deletions, insertions, len(turns))


def _chrf(turns: Sequence[ReplayTurn], language: str) -> Chrf:
    from sacrebleu.metrics.chrf import CHRF

    scored = [turn for turn in turns if language in turn.row.references]
    references = [turn.row.references[language] for turn in scored]
    # chrF takes a turn's best reference, so repeating some to fill the streams changes nothing.
    most = max(map(len, references))
    streams = list(zip(*(islice(cycle(own), most) for own in references), strict=True))
    outputs = [turn.machine.get(language, "") for turn in scored]
    return Chrf(round(CHRF().corpus_score(outputs, streams).score, 1), len(scored))


def _latency(turns: Sequence[ReplayTurn]) -> Latency | None:
    menus = (turn.result.menu for turn in turns if turn.result)
    times = [menu.ms["total"] for menu in menus if menu.status != "error"]
    if not times:
        return None
    p95 = statistics.quantiles(times, n=20, method="inclusive")[-1] if times[1:] else times[0]
    return Latency(round(statistics.median(times), 1), round(p95, 1))
