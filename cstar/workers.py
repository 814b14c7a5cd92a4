"""The workers that cstar ships."""

from dataclasses import dataclass

_WORDS = ("CSTAR_LEXICON", "CSTAR_GLOSSARY")
NODE_READS = (*_WORDS, "CSTAR_LINGWARE", "CSTAR_GENERATOR")


@dataclass(frozen=True)
class Component:
    """`services` show that it is ready, and `reads` are the settings that name its files."""

    name: str
    title: str
    package: str
    services: tuple[str, ...]
    reads: tuple[str, ...] = ()

    @property
    def module(self) -> str:
        return f"components.{self.package}.worker"


RECOGNISER = Component(
    "asr", "the recogniser", "asr", ("recognise:fr",), (*_WORDS, "CSTAR_ASR_MODEL")
)
ARIANE = Component("ariane", "the Ariane worker", "mt_ariane", ("translate:de",))
ITS2 = Component("its2", "the ITS-2 worker", "its2", ("translate:en",), _WORDS)
INTERCHANGE = Component(
    "interchange",
    "the interchange worker",
    "interchange",
    ("understand:fr", "understand:en", "understand:de", "understand:if"),
    _WORDS,
)
SYNTHESISER = Component("tts", "the synthesiser", "tts", ("speak:fr", "speak:de", "speak:en"))
COMPONENTS = (RECOGNISER, ARIANE, ITS2, INTERCHANGE, SYNTHESISER)
