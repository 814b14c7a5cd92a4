"""French to the interchange format, from Ariane's analysis. See docs/french-to-if.md."""

from components.interchange.french.understanding import French, Understanding

__all__ = ["French", "Understanding"]
