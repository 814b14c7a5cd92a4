"""A report as plain text."""

from collections.abc import Iterator

from cstar.output import tally
from cstar.replay.scores import Report, Scores
from cstar.text import printable

_SHOWN_DIALOGUES = 30
_NAME_WIDTH = 32


def summary(report: Report) -> Iterator[str]:
    scores = report.overall
    yield tally(scores.statuses)
    if errors := scores.word_errors:
        yield (
            f"Word errors (WER)  {errors.rate}% of {errors.words} words: {errors.substitutions} "
            f"substituted, {errors.deletions} deleted, {errors.insertions} inserted"
        )
    for language, chrf in scores.chrf.items():
        yield f"{f'chrF {language}':19}{chrf.score} on {chrf.turns} of {scores.turns} turns"
    if latency := scores.latency:
        yield f"{'Latency':19}median {latency.median_ms:.0f} ms, p95 {latency.p95_ms:.0f} ms"
    if list(report.dialogues.values()) not in ([], [scores]):
        yield ""
        yield from _table(report)


def _table(report: Report) -> Iterator[str]:
    headings = list(_cells("", report.overall))
    shown = list(report.dialogues.items())[:_SHOWN_DIALOGUES]
    rows = [_cells(name, scores) for name, scores in shown]
    table = [headings, *([row.get(heading, "-") for heading in headings] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for name, *figures in table:
        yield "  ".join([name.ljust(widths[0]), *map(str.rjust, figures, widths[1:])])
    if hidden := len(report.dialogues) - len(shown):
        yield f"and {hidden} more dialogues, which --out DIR writes in report.json"


def _cells(name: str, scores: Scores) -> dict[str, str]:
    cells = {
        "Dialogue": printable(name if len(name) <= _NAME_WIDTH else f"…{name[1 - _NAME_WIDTH :]}"),
        "turns": str(scores.turns),
        **{status: str(count) for status, count in sorted(scores.statuses.items(), key=_ok_first)},
    }
    if scores.word_errors:
        cells["WER"] = f"{scores.word_errors.rate}%"
    cells |= {f"chrF {language}": str(chrf.score) for language, chrf in scores.chrf.items()}
    if scores.latency:
        cells["median ms"] = f"{scores.latency.median_ms:.0f}"
        cells["p95 ms"] = f"{scores.latency.p95_ms:.0f}"
    return cells


def _ok_first(count: tuple[str, int]) -> tuple[bool, str]:
    return count[0] != "ok", count[0]
