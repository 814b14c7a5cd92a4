"""A Kaldi data folder: wav.scp, and any of segments, text and utt2spk. No command is run."""

import math
import os
import re
import shlex
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from cstar.corpus.locating import LONGEST_PATH, OUTSIDE, Locator, is_inside, shown
from cstar.corpus.reading import TextReader
from cstar.corpus.rows import Corpus, Row, check_size, plain
from cstar.errors import InputError
from cstar.text import printable, tidy

# By program, the options that change only a recording's format: alone, and with a value.
_CONVERTERS = {
    "cat": ("", ""),
    "flac": ("-c -d -s -cd -dc -cds -dcs -sdc -scd --stdout --decode --silent", ""),
    "sox": (
        "- -q -G -R -D -V0 -V1",
        "-t -r -c -b -e --type --rate --channels --bits --encoding rate channels",
    ),
    "ffmpeg": (
        "- -i -y -vn -nostdin -hide_banner pipe: pipe:1",
        "-f -ar -ac -ab -acodec -c:a -v -loglevel",
    ),
    "sph2pipe": ("-p", "-f"),
}
_SHELL_SYNTAX = re.compile(r"[;&|<>$`*?]")
_NOISE_TAG = re.compile(r"<[^\s<>]+>|\[[^\s\[\]]+\]")


class _Entry(NamedTuple):
    line: int
    key: str
    value: str


def read_kaldi(folder: Path, encoding: str | None, within: Path | None) -> Corpus:
    reader = TextReader(encoding, within)
    recordings, segments, texts, speakers = (
        _table(folder / name, reader) for name in ("wav.scp", "segments", "text", "utt2spk")
    )
    if not recordings:
        raise InputError("wav.scp has no rows")
    files = _files(recordings, folder, within)
    utterances = segments or recordings
    known = {entry.key for entry in utterances}
    text_of = {entry.key: plain(tidy(_NOISE_TAG.sub(" ", entry.value))) for entry in texts}
    speaker_of = {entry.key: entry.value for entry in speakers}
    rows = []
    for line, key, value in (*utterances, *(entry for entry in texts if entry.key not in known)):
        text, speaker = text_of.get(key, ""), speaker_of.get(key, "")
        row = Row(line, text=text, label=printable(key), speaker=speaker, within=within)
        if key not in known:
            row = replace(
                row, fault=f"it is in text but not in {'segments' if segments else 'wav.scp'}"
            )
        elif segments:
            row = _segment(row, value, files)
        else:
            row = _with_file(row, files[key])
        rows.append(row)
    return Corpus(folder, "kaldi", tuple(rows), reader.guessed)


def _table(path: Path, reader: TextReader) -> list[_Entry]:
    entries = []
    lines = reader.read(path).split("\n") if os.path.lexists(path) else []
    for number, line in enumerate(lines, 1):
        if (words := line.split(maxsplit=1)) and not words[0].startswith(("#", "```")):
            entries.append(_Entry(number, plain(tidy(words[0])), "".join(words[1:]).strip()))
    check_size(len(entries))
    return entries


def _files(
    recordings: list[_Entry], folder: Path, within: Path | None
) -> dict[str, Path | InputError]:
    names: dict[str, str | InputError] = {}
    for line, key, value in recordings:
        try:
            name = _file_name(value)
            if names.get(key, name) != name:
                raise InputError(f"{key} is given two different files")
            names[key] = name
        except InputError as error:
            names[key] = InputError(f"wav.scp line {line}: {error}")
    # Kaldi's paths start from the recipe, which is usually two folders up.
    whole = Path(os.path.abspath(folder))
    bases = [folder, *whole.parents[:3], *([] if within else [Path()])]
    found = Locator(bases, within).locate(n for n in names.values() if isinstance(n, str))
    return {key: found[name] if isinstance(name, str) else name for key, name in names.items()}


def _file_name(value: str) -> str:
    if len(value) > LONGEST_PATH:
        raise InputError(f"it is over {LONGEST_PATH:,} characters long")
    if value.endswith("|"):
        if name := _converted_file(value[:-1]):
            return name
        raise InputError(
            "commands are never run, and this one may do more than convert a file; "
            "write its output to a file and name that"
        )
    if re.search(r":\d+$", value):
        raise InputError("Kaldi archives are not read; extract the recording with wav-copy")
    if not value:
        raise InputError("it names no file")
    return value[1:-1] if value[0] == value[-1] and value[0] in "\"'" else value


def _converted_file(command: str) -> str | None:
    """The one file that a command would give as it is, apart from its format."""
    command = re.sub(r"\s2> ?/dev/null", "", command)
    try:
        program, *arguments = shlex.split(command)
        alone, with_value = map(str.split, _CONVERTERS[os.path.basename(program)])
    except (ValueError, KeyError):
        return None
    others = []
    words = iter(arguments)
    for word in words:
        if word in with_value:
            next(words, None)
        elif word not in alone:
            others.append(word)
    is_plain = len(others) == 1 and not others[0].startswith("-")
    return others[0] if is_plain and not _SHELL_SYNTAX.search(command) else None


def _with_file(row: Row, file: Path | InputError) -> Row:
    if isinstance(file, InputError):
        return replace(row, fault=str(file))
    if not is_inside(file, row.within):
        return replace(row, fault=OUTSIDE)
    label = row.label if os.path.exists(file) else f"{row.label} ({shown(file, row.within)})"
    return replace(row, path=file, label=label)


def _segment(row: Row, value: str, files: Mapping[str, Path | InputError]) -> Row:
    """A recording is a dialogue, and its segments are turns in the order of their starts."""
    place = f"segments line {row.line}"
    try:
        recording, *times = plain(tidy(value)).split()
        start, end = (float(time.replace(",", ".")) for time in times)
    except ValueError:
        return replace(row, fault=f"{place}: expected UTTERANCE RECORDING START END")
    if not math.isfinite(start + end) or start < 0 or (end <= start and end != -1):
        return replace(row, fault=f"{place}: {start:g} to {end:g} is not a stretch of time")
    if recording not in files:
        return replace(row, fault=f"{place}: {recording} is not in wav.scp")
    span = (start, None if end == -1 else end)
    row = replace(row, dialogue=recording, turn=f"{start:.3f}", span=span)
    return _with_file(row, files[recording])
