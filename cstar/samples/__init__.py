"""The corpus that cstar ships."""

from pathlib import Path

DIALOGUES = Path(__file__).with_name("dialogues.tsv")
