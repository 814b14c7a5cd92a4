"""`python -m lexicon.check [FOLDER...]` lists the faults of the lexicon and of folders on top."""

from __future__ import annotations

import argparse
import io
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from lexicon.database import Lexicon
from lexicon.entries import Entry, German, Sense
from lexicon.loading import DATA, read_entries
from lexicon.source import LexiconError, read_lists
from lexicon.tokens import fold


def check(extra: Iterable[Path] = ()) -> tuple[Lexicon, list[str]]:
    """The entries that can be read, and every fault: those that stop `load`, and likely slips."""
    faults: list[str] = []
    lexicon = Lexicon(read_entries([DATA, *extra], faults))
    lemmas = {"@" + entry.lemma.replace(" ", "_") for entry in lexicon.entries}
    genders = read_lists("german.txt", "genders")
    for entry in lexicon.entries:
        try:
            causes = [*_entry_faults(lexicon, entry, lemmas)]
        except LexiconError as error:
            causes = [str(error)]
        if entry.category == "noun":
            causes += (c for sense in entry.senses for c in _noun_faults(sense.german, genders))
        faults += (f"{entry.source}: {entry.lemma}: {cause}" for cause in causes)
    return lexicon, faults


def _entry_faults(lexicon: Lexicon, entry: Entry, lemmas: set[str]) -> Iterator[str]:
    if not any(form.words == entry.words for form in lexicon.forms(entry)):
        yield "the lemma is not one of its own forms"
    if entry.category == "verb" and len(entry.words) > 1 and entry.words[-1] in ("de", "à"):
        yield f"put the preposition {entry.words[-1]!r} in the frame, not in the lemma"
    if entry.category == "det" and "possessive" in entry.tags and not entry.owner:
        yield "a possessive needs owner="
    if entry.classes & {"month", "weekday"} and entry.value is None:
        yield "a month or weekday needs value="
    if len(set(entry.senses)) < len(entry.senses):
        yield "the same sense is written twice"
    for sense in entry.senses:
        yield from _frame_faults(sense)
        named = {value for _, values in sense.conditions for value in values if value[0] == "@"}
        yield from (f"the condition {name} names no lemma" for name in sorted(named - lemmas))


def _frame_faults(sense: Sense) -> Iterator[str]:
    german = [a.slot for a in sense.frame if a.german.kind == "np" and a.german.case == "nom"]
    english = [a.slot for a in sense.frame if a.english.kind == "subj"]
    for language, subjects in (("German", german), ("English", english)):
        if len(subjects) > 1:
            yield f"{' and '.join(subjects)} are both the {language} subject"


def _noun_faults(noun: German, genders: dict[str, tuple[str, ...]]) -> Iterator[str]:
    if not noun.lemma or "plural" in noun.flags:
        return
    fitting = [(len(e), g) for g, ends in genders.items() for e in ends if noun.lemma.endswith(e)]
    if fitting and (due := max(fitting)[1]) not in (noun.gender, "any"):
        yield f"German {noun.lemma} should have the gender {due}, by its ending"
    # Umlauts fold away, and a foreign ending takes at most three letters: Praktikum, Praktika.
    if noun.plural and not fold(noun.plural).startswith(fold(noun.lemma)[:-4]):
        yield f"{noun.plural} does not look like a plural of {noun.lemma}"
    if noun.lemma.endswith("e") and noun.plural == noun.lemma + "en":
        yield f"the plural of {noun.lemma} takes -n, not -en"


def main(arguments: list[str] | None = None) -> int:
    """Print the faults and a count of the entries; the status is 1 if there is a fault."""
    parser = argparse.ArgumentParser(prog="python -m lexicon.check", description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, metavar="FOLDER")
    try:
        lexicon, faults = check(parser.parse_args(arguments).folders)
    except LexiconError as error:
        print(error)
        return 1
    for fault in faults:
        print(fault)
    counts = Counter(entry.category for entry in lexicon.entries).most_common()
    summary = ", ".join(f"{count} {category}" for category, count in counts)
    print(f"{len(lexicon.entries)} entries ({summary}); {len(faults)} faults")
    return 1 if faults else 0


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # an ASCII terminal
    sys.exit(main())
