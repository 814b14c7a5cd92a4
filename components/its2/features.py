"""Declared features, packed into one integer so that unification is a bitwise AND.

Each feature owns a field with one bit a value, then a guard bit. Adding `full` carries into the
guard of every field that still has a value, which tests all the fields at once.
"""

from collections.abc import Iterable

from components.its2.notation import Line, Statement

_MOST_TAGS = 10_000


class Features:
    def __init__(self) -> None:
        self.full = 0
        self.guards = 0
        self.default = 0
        self.roles: set[str] = set()
        self.carried: dict[str, int] = {}
        self._fields: dict[str, int] = {}
        self._values: dict[str, tuple[int, int]] = {}
        self._names: dict[int, str] = {}
        self._members: dict[str, frozenset[str]] = {}
        self._rivals: dict[str, frozenset[str]] = {}
        self._aliases: dict[str, str] = {}

    def declare(self, statement: Statement) -> None:
        line, name, words = statement.line, statement.name, statement.value.split()
        words += [word for more in statement.body for word in more.text.split()]
        match statement.keyword:
            case "feature":
                self._add_tags(line, name, words)
                self.default |= self._add_field(name, words)
            case "flags":
                for flag in words:
                    self._add_tags(line, flag, [flag])
                    self._add_field(flag, [flag, f"-{flag}"])
                    self.default |= self._values[f"-{flag}"][1]
            case "marks" if name:
                self._add_tags(line, name, words)
            case "marks":
                for mark in words:
                    self._add_tags(line, mark, [mark])
            case "alias":
                self._aliases[name] = statement.value
            case "roles":
                self.roles.update(words)
            case "category":
                for category in name.split():
                    self.carried[category] = self.fields(line, words)
            case other:
                raise line.error(f"unknown declaration '{other}'")

    def _add_tags(self, line: Line, name: str, tags: list[str]) -> None:
        if name in self._members or not tags:
            raise line.error(f"'{name}' is declared twice, or with no values")
        if len(self._rivals) + len(tags) > _MOST_TAGS:
            raise line.error(f"over {_MOST_TAGS:,} values, flags and marks are declared")
        self._members[name] = frozenset(tags)
        for tag in tags:
            if tag in self._rivals:
                raise line.error(f"'{tag}' is declared twice")
            self._rivals[tag] = self._members[name]

    def _add_field(self, name: str, values: list[str]) -> int:
        shift = self.guards.bit_length()
        field = ((1 << len(values)) - 1) << shift
        for offset, value in enumerate(values):
            self._values[value] = (field, 1 << shift + offset)
            self._names[1 << shift + offset] = value
        self._fields[name] = field
        self.full |= field
        self.guards |= 1 << shift + len(values)
        return field

    def fields(self, line: Line, names: Iterable[str]) -> int:
        mask = 0
        for name in names:
            if name not in self._fields:
                raise line.error(f"unknown feature '{name}'")
            mask |= self._fields[name]
        return mask

    def specify(self, line: Line, terms: Iterable[str]) -> tuple[int, int]:
        """The fields that terms such as `sg`, `-wh` or `pres|fut` mention, and their values."""
        fields = bits = 0
        for term in terms:
            for value in self.alternatives(term):
                name = value if value in self._values else value.removeprefix("-")
                if name not in self._values:
                    raise line.error(f"unknown feature value '{value}'")
                field, bit = self._values[name]
                fields |= field
                bits |= bit if name == value else field & ~bit
        return fields, bits

    def constraint(self, line: Line, terms: Iterable[str]) -> int:
        fields, bits = self.specify(line, terms)
        return self.full & ~fields | bits

    def of_word(self, tags: Iterable[str]) -> int:
        """A word's features. Several values of one feature are alternatives; marks are skipped."""
        fields = bits = 0
        for tag in tags:
            field, bit = self._values.get(tag, (0, 0))
            fields |= field
            bits |= bit
        return self.default & ~fields | bits

    def tags_of(self, features: int) -> set[str]:
        """The first value left in each feature, leaving out those that say nothing."""
        changed = features ^ self.default
        left = (features & field for field in self._fields.values() if changed & field)
        return {self._names[bits & -bits] for bits in left}

    def differ_in_one(self, first: int, second: int) -> bool:
        return (((first ^ second) + self.full) & self.guards).bit_count() <= 1

    def alternatives(self, term: str) -> list[str]:
        return [
            value for part in term.split("|") for value in self._aliases.get(part, part).split("|")
        ]

    def is_mark(self, tag: str) -> bool:
        return tag not in self._values

    def feature_of(self, tag: str) -> str:
        """The name of the tag's feature or group. A flag or a lone mark is its own."""
        return next((name for name, tags in self._members.items() if tag in tags), tag)

    def rivals(self, line: Line, tag: str) -> frozenset[str]:
        """All the values of the feature that `tag` belongs to."""
        if tag not in self._rivals:
            raise line.error(f"unknown feature value '{tag}'")
        return self._rivals[tag]

    def members(self, line: Line, feature: str) -> frozenset[str]:
        if feature not in self._members:
            raise line.error(f"unknown feature '{feature}'")
        return self._members[feature]

    def role(self, line: Line, name: str) -> str:
        if name not in self.roles:
            raise line.error(f"unknown role '{name}'")
        return name

    def category(self, line: Line, name: str) -> str:
        if name not in self.carried:
            raise line.error(f"unknown category '{name}'")
        return name
