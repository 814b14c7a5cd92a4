"""ITS-2: French text or lattices into English, through X-bar trees. See docs/its2.md."""

from components.its2.engine import Reading, Translator
from components.its2.errors import InputError, Its2Error, RuleError

__all__ = ["InputError", "Its2Error", "Reading", "RuleError", "Translator"]
