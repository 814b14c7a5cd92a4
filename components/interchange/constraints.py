"""What the tables of the inventory cannot say: frames, and arguments that need each other."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from typing import NoReturn

from components.interchange.concepts import Meaning
from components.interchange.dates import check_date
from components.interchange.inventory import Act, inventory
from components.interchange.nodes import Node
from components.interchange.terms import InterchangeError
from lexicon import Argument, Sense
from lexicon.frames import parse_frame

# A question word or a gap inside one of these belongs to it, not to the clause above.
_OWN_CLAUSES = ("content", "relative", "subordinate")


def _refuse(node: Node, argument: str, cause: str) -> NoReturn:
    raise InterchangeError(cause, node.places.get(argument, node.at))


def check_group(node: Node) -> None:
    """Check one group whose parts are already checked, and give those their slots."""
    features = node.features
    for name, needed in (("than", "compare"), ("agent", "voice")):
        if node.has(name) and needed not in features:
            _refuse(node, name, f"{name} needs {needed}")
    if node.kind in ("noun", "one"):
        _check_noun(node)
    elif node.kind == "date":
        year = int(str(features["year"])) if "year" in features else None
        check_date(node.date, year, node.at)
        if "occurrence" in features and not node.date.keys() & {"weekday", "month", "daypart"}:
            _refuse(node, "occurrence", "occurrence needs a weekday, month or part of the day")
    elif node.kind == "list" and len(node.parts) < 2:
        _refuse(node, "", "a list needs two items or more")
    elif node.kind == "fragment" and not (node.parts or "polarity" in features):
        _refuse(node, "", "this fragment says nothing")
    if features.get("polarity") == "negative" and any(map(_is_negative, _within(node))):
        _refuse(node, "polarity", "a negative word already negates this clause; drop polarity")
    if "voice" in features:
        senses = node.meaning.senses if node.meaning else ()
        if node.has("object") or not any(sense.argument("obj") for sense in senses):
            _refuse(node, "voice", "a passive needs a transitive verb, with its object as subject")
    _fill_frame(node)


def _check_noun(node: Node) -> None:
    features, numeral = node.features, node.numeral
    for name in ("bound", "up-to"):
        if name in features and numeral is None:
            _refuse(node, name, f"{name} needs a number as quantity")
    if numeral is not None and "up-to" in features and Decimal(str(features["up-to"])) <= numeral:
        _refuse(node, "up-to", "up-to must be greater than quantity")
    if numeral is not None and numeral < 0:
        is_signed = not node.traits.isdisjoint(inventory().words["signed"])
        if not is_signed or node.role == "price":
            _refuse(node, "quantity", "this quantity cannot be negative")
    if "quantity" in features and features.get("det") in ("a", "some", "no", "each"):
        _refuse(node, "det", f"det={features['det']} cannot go with a quantity")
    if node.has("owner") and features.get("det", "all") != "all":
        _refuse(node, "det", "only det=all can go with an owner")


def _is_negative(node: Node) -> bool:
    return node.features.get("det") == "no" or not node.traits.isdisjoint(("@negative", "nor"))


def _is_question(node: Node) -> bool:
    asking = inventory().words["asking"]
    return node.kind == "wh" or any(
        node.features.get(name) in asking for name in ("det", "quantity")
    )


def _within(node: Node) -> Iterator[Node]:
    """The groups of a clause, without those of the finite clauses inside it."""
    for part in node.parts:
        if part.role not in _OWN_CLAUSES:
            yield part
            yield from _within(part)


@cache
def _added_frame(slots: tuple[str, ...]) -> tuple[tuple[str, Argument], ...]:
    return tuple((inventory().slots[slot.kind][0], slot) for slot in parse_frame(" ".join(slots)))


def _frame(node: Node, sense: Sense | None) -> list[tuple[str, Argument]]:
    """The role of each slot: the sense's own, then those that the inventory adds."""
    slots = inventory().slots
    added = slots.get(f"also {node.heads[0]}" if node.heads else "", ())
    added += slots.get(f"also any {node.kind}", ())
    frame = list(_added_frame(added))
    if node.meaning and sense:
        return [(node.meaning.role(slot), slot) for slot in sense.frame] + frame
    return frame


def _slot(part: Node, frame: list[tuple[str, Argument]]) -> Argument | None:
    slots = [slot for role, slot in frame if role == part.role]
    relation = part.features.get("relation")
    if part.role == "oblique" and isinstance(relation, Meaning):
        slots = [slot for slot in slots if slot.preposition == relation.entry.lemma]
    if part.role == "content" and slots:
        asks = "whether" in part.features or any(map(_is_question, _within(part)))
        kind = "wh" if asks else "que"
        slots = [slot for slot in slots if slot.kind == kind] or list(parse_frame(kind))
    return slots[0] if slots else None


def _fill_frame(node: Node) -> None:
    if node.kind == "fragment" or not node.parts:
        return
    senses: tuple[Sense | None, ...] = node.meaning.senses if node.meaning else (None,)

    def misfit(sense: Sense | None) -> tuple[int, int]:
        frame = _frame(node, sense)
        unframed = sum(_slot(part, frame) is None for part in node.parts)
        return unframed, sum(slot.required and not node.has(role) for role, slot in frame)

    ranked = sorted(senses, key=misfit) if len(senses) > 1 else senses
    node.sense = ranked[0]
    frame = [pair for sense in ranked for pair in _frame(node, sense)]
    for part in node.parts:
        part.slot = _slot(part, frame)
        if part.slot is None and "framed" in inventory().arguments[part.role].flags:
            roles = ", ".join(dict.fromkeys(role for role, _ in frame)) or "none"
            cause = f"the frame of {node.heads[0]} has no such {part.role} (its roles: {roles})"
            _refuse(node, part.role, cause)


def check_unit(node: Node, act: Act) -> None:
    """Check what depends on where each group stands."""
    _check_scope(node, "", asks=act.asks)
    _check_place(node, "")
    if "exclaim" in node.features and (act.asks or node.kind not in ("clause", "fragment")):
        _refuse(node, "exclaim", "only state and fragment take exclaim")


def _check_scope(clause: Node, role: str, *, asks: bool) -> None:
    if clause.kind == "list":
        for item in clause.parts:
            _check_scope(item, role, asks=asks)
        return
    groups = list(_within(clause))
    questions = [group for group in groups if _is_question(group)]
    if questions and (not asks or "whether" in clause.features):
        cause = "a question word needs a question: ask, ask-fragment, or content without whether"
        _refuse(questions[0], "", cause)
    if len(questions) > 1:
        _refuse(questions[1], "", "a clause has one question word at most")
    gaps = [group for group in groups if group.heads == ("gap",)]
    if len(gaps) != (role == "relative"):
        _refuse(gaps[-1] if gaps else clause, "", "a relative clause has one gap, and others none")
    for group in (clause, *groups):
        for part in group.parts:
            if part.role in _OWN_CLAUSES:
                _check_scope(part, part.role, asks=part.role == "content")


def _check_place(node: Node, role: str, *, related: bool = False) -> None:
    flags = inventory().arguments[role].flags if role else ()
    if "relation" in node.features and "relation" not in flags:
        _refuse(node, "relation", f"{role} takes no relation; use circumstance")
    related = related or "relation" in node.features
    if node.kind == "list":
        for item in node.parts:
            _check_place(item, role, related=related)
        return
    if role == "circumstance" and not related:
        _refuse(node, "", "a circumstance needs a relation")
    if node.kind == "infinitive" and node.features.get("tense", "past") != "past":
        _refuse(node, "tense", "an infinitive has no tense but past")
    if node.kind == "clause":
        _check_clause(node, role)
    for part in node.parts:
        _check_place(part, part.role)


def _check_clause(node: Node, role: str) -> None:
    words, link = inventory().words, node.features.get("link")
    links = link.traits if isinstance(link, Meaning) else frozenset()
    if role == "subordinate" and "@subordinating" not in links:
        _refuse(node, "link", "a subordinate clause needs a link such as if, when or because")
    if link and role not in ("", "subordinate"):
        _refuse(node, "link", f"{role} takes no link")
    if "whether" in node.features and role != "content":
        _refuse(node, "whether", "only content takes whether")
    if not node.traits.isdisjoint(words["subjectless"]):
        if node.has("subject"):
            _refuse(node, "subject", f"{node.heads[0]} is impersonal: it takes no subject")
        return
    infinitive = "tense" not in node.features and (
        role == "purpose"
        or (role == "subordinate" and not links.isdisjoint(words["infinitive-link"]))
        or (role == "content" and any(map(_is_question, _within(node))))
    )
    tells_time = node.heads == ("be",) and any(
        part.role == "attribute" and (part.kind == "date" or part.heads == ("what-time",))
        for part in node.parts
    )
    if not (node.has("subject") or infinitive or tells_time):
        _refuse(node, "", f"{node.heads[0]} needs a subject")
