"""The jobs that workers do, each followed by its result."""

from typing import Annotated, Any, Literal

from pydantic import Field

from lattices import Path
from whiteboard import limits
from whiteboard.messages.base import (
    Language,
    LatticeField,
    Model,
    Probability,
    Problem,
    Record,
    Verdict,
)
from whiteboard.messages.interchange import Generate, Generation, Understand, Understanding


class Recognise(Model):
    """Comes with the bytes of an audio file. Answered by `Recognition`."""

    kind: Literal["recognise"] = "recognise"
    language: Language = "fr"


class Transcript(Model):
    """What a reply may have been. A `rival` differs from the best in a number or a negation."""

    text: str = Field(max_length=limits.FRENCH_CHARACTERS)
    score: float = 0.0
    rival: bool = False


class Recognition(Model):
    """What was heard: a lattice for French, and else `transcripts`, best first.

    `confidence` is that of the best path or transcript.
    `critical` names the lattice's spellings, such as numbers, whose rivals must reach the menu.
    `patience_seconds` is how much more silence would end a hands-free turn after this audio.
    """

    kind: Literal["recognition"] = "recognition"
    verdict: Verdict = "speech"
    lattice: LatticeField | None = None
    transcripts: tuple[Transcript, ...] = Field(default=(), max_length=limits.READINGS)
    confidence: Probability = 1.0
    critical: tuple[str, ...] = ()
    patience_seconds: float | None = Field(default=None, ge=0, le=limits.LIVE_IDLE_SECONDS)


class Preview(Model):
    """Comes with the PCM of speech that may not be over. Answered by `Words`."""

    kind: Literal["preview"] = "preview"
    language: Language = "fr"


class Words(Model):
    """The first `settled_samples` hold `settled` and are not sent again; the rest hold `text`.

    No sound of speech starts after the first `spoken_samples`, if the recogniser can tell.
    """

    kind: Literal["words"] = "words"
    settled: str = ""
    settled_samples: int = Field(default=0, ge=0)
    text: str = ""
    ended: bool = False
    spoken_samples: int | None = Field(default=None, ge=0)


class Translate(Model):
    """Holds one of the inputs that the worker announced. Answered by `Translation`.

    `senses` imposes senses on words of `text`: a gloss for each key of the lexicon.
    `explain` asks for each rendering's `analysis`.
    `memory` has the records of the conversation's recent turns, newest first.
    """

    kind: Literal["translate"] = "translate"
    text: str | None = None
    paths: tuple[Path, ...] | None = None
    lattice: LatticeField | None = None
    senses: dict[str, str] = Field(default_factory=dict)
    explain: bool = False
    memory: tuple[Record, ...] = ()


class TreeNode(Model):
    """A node of a tree. `detail` holds its features, for people to read.

    `role` is its function under its mother. A trace and its antecedent share a `chain` above 0.
    """

    label: str
    detail: str = ""
    word: str = ""
    role: str = ""
    chain: int = 0
    children: tuple["TreeNode", ...] = ()


class Tree(Model):
    """The structure that an engine gave a sentence in one language."""

    language: Language
    root: TreeNode


class Analysis(Model):
    """An engine's trees, the rules that it applied, and the `translation` that they gave."""

    trees: tuple[Tree, ...] = ()
    rules: tuple[str, ...] = ()
    translation: str = ""


class Doubt(Model):
    """A word whose sense the sentence leaves open: its key in the lexicon, and other glosses."""

    key: str
    lemma: str
    rivals: tuple[str, ...]


class Rendering(Model):
    """One engine's French and translation. `score` is the path's own, with no parser bonus.

    `senses` has the gloss of each glossed sense that was taken, by its word's key in the lexicon.
    `record` is for the turns that follow, and `structure` for the interchange worker.
    """

    french: str = Field(max_length=limits.FRENCH_CHARACTERS)
    translation: str
    phonetic: str = ""
    score: float = 0.0
    complete: bool = False
    unknown: tuple[str, ...] = ()
    senses: dict[str, str] = Field(default_factory=dict)
    doubts: tuple[Doubt, ...] = ()
    analysis: Analysis | None = None
    record: Record | None = None
    structure: Any = None


class Translation(Model):
    """An engine's renderings, best first."""

    kind: Literal["translation"] = "translation"
    renderings: tuple[Rendering, ...] = Field(max_length=limits.READINGS)


class Speak(Model):
    """Answered by `Speech`."""

    kind: Literal["speak"] = "speak"
    language: Language
    text: str


class Speech(Model):
    """Comes with the bytes of a WAV file."""

    kind: Literal["speech"] = "speech"


Job = Annotated[
    Recognise | Preview | Translate | Understand | Generate | Speak, Field(discriminator="kind")
]
Result = Annotated[
    Recognition | Words | Translation | Understanding | Generation | Speech | Problem,
    Field(discriminator="kind"),
]
