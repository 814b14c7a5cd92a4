"""The C-STAR interchange format (IF). See docs/interchange.md."""

from components.interchange.engine import Interchange
from components.interchange.notation import parse
from components.interchange.terms import Group, InterchangeError, Item, Text, Unit, group

__all__ = ["Group", "Interchange", "InterchangeError", "Item", "Text", "Unit", "group", "parse"]
