"""Trees and rule applications, written out for a linguist."""

import textwrap
from collections.abc import Iterator

from components.mt_ariane.shell.runtime import ABSENT, Step
from components.mt_ariane.shell.tree import Node, decoration_parts
from components.mt_ariane.shell.variables import Declarations

_WIDTH = 100


def two_part_listing(root: Node, declarations: Declarations) -> str:
    """Ariane's listing: the geometry in brackets, then each numbered node's decoration."""
    rows: list[str] = []

    def geometry(node: Node) -> str:
        unit = _quoted("ULOCC" if node.solutions else node.ul)
        parts = [] if node.solutions else decoration_parts(node, declarations)
        parts = [f"UL({unit})", *(part for part in parts if not part.startswith("form("))]
        rows.append(f"{len(rows) + 1} {_quoted(node.values.get('form', ''))}: {', '.join(parts)}.")
        label = f"{len(rows)}: {unit}"
        below = ", ".join(map(geometry, (*node.solutions, *node.daughters)))
        return f"{label} ({below})" if below else label

    return "\n".join(map(_wrapped, [geometry(root), "", *rows]))


def step_listing(step: Step, declarations: Declarations) -> Iterator[str]:
    """A line for the rule, then one for each node that it changed or made."""
    yield f"{step.phase} {step.rule}  {step.place}"
    for name, node in step.nodes.items():
        old = step.before.get(name)
        was, now = (_facts(each, declarations) if each else [] for each in (old, node))
        changes = [f"-{fact}" for fact in was if fact not in now]
        changes += [f"+{fact}" for fact in now if fact not in was]
        shapes = dict.fromkeys(_shape(each) for each in (old, node) if each)
        if node is not ABSENT and (changes or len(shapes) > 1 or not old):
            yield f"    {name}: {' => '.join(shapes)}  {' '.join(changes)}".rstrip()
        elif node is not ABSENT:
            yield f"    {name}: {_quoted(node.ul)}"


def _facts(node: Node, declarations: Declarations) -> list[str]:
    count = len(node.solutions)
    return decoration_parts(node, declarations) + [f"solutions({count})"] * (count > 1)


def _shape(node: Node) -> str:
    below = " ".join(_quoted(daughter.ul) for daughter in node.daughters)
    return _quoted(node.ul) + (f" ({below})" if below else "")


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _wrapped(row: str) -> str:
    return textwrap.fill(
        row, _WIDTH, subsequent_indent="    ", break_long_words=False, break_on_hyphens=False
    )
