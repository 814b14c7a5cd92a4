"""Replaying a corpus: a stored run, its runner, corrections, scores and exports.

run = Run.create(folder, read_corpus(upload, within=upload))
await replay(run, client)
correct(run, 0, texts={"de": "Guten Tag."})
report(run).overall.word_errors, export(run, "tmx")
"""

from cstar.corpus import Corpus, Row, dialogues, read_corpus, read_media
from cstar.replay.corrections import correct
from cstar.replay.exports import MEDIA_TYPES, Format, export
from cstar.replay.run import Run
from cstar.replay.runner import replay
from cstar.replay.scores import Report, Scores, report, score
from cstar.replay.turns import Correction, ReplayTurn, Result

__all__ = [
    "MEDIA_TYPES",
    "Corpus",
    "Correction",
    "Format",
    "ReplayTurn",
    "Report",
    "Result",
    "Row",
    "Run",
    "Scores",
    "correct",
    "dialogues",
    "export",
    "read_corpus",
    "read_media",
    "replay",
    "report",
    "score",
]
