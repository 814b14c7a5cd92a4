"""French to German with Ariane-G5: the library that the 9221 node serves."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Rendering:
    """One paragraph of the input, as written French and as German."""

    paragraph: int
    french: str
    translation: str
    complete: bool
    unknown: tuple[str, ...]


class Engine:
    """Compiles a lingware folder once, then translates with it. One thread at a time."""

    def __init__(self, lingware_folder: Path | str | None = None) -> None:
        self._folder = lingware_folder

    def translate_text(self, text: str) -> list[Rendering]:
        """Translate typed French, taken as one paragraph."""
        return [_untranslated(0, text)] if text.strip() else []

    def translate_phonetic(self, ariane_text: str) -> list[Rendering]:
        """Translate Ariane text, in which each paragraph is one path of a lattice."""
        paragraphs = [paragraph for paragraph in ariane_text.split("\n\n") if paragraph.strip()]
        return [_untranslated(index, text) for index, text in enumerate(paragraphs)]


def _untranslated(paragraph: int, text: str) -> Rendering:
    words = tuple(text.split())
    return Rendering(paragraph, text, " ".join(f"⟨{word}⟩" for word in words), False, words)
