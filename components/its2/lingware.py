"""Compiles a folder of rule files, in the order that its `phases.its` gives."""

from pathlib import Path

from components.its2.features import Features
from components.its2.grammar import Grammar
from components.its2.notation import Example, Statement, examples_of, read_statements
from components.its2.rewriting import Rewrite, compile_rewrite
from components.its2.senses import Senses
from components.its2.shapes import Shapes
from components.its2.words import WordTable
from components.its2.writing import Writer

RULES = Path(__file__).parent / "rules"
PHASES = ("analysis", "french", "memory", "transfer", "generation")


class Lingware:
    def __init__(self, folder: Path = RULES) -> None:
        self.features = Features()
        self.words = WordTable(self.features)
        self.grammar = Grammar(self.features)
        self.senses = Senses(self.words)
        self.writer = Writer()
        self.rewrites: dict[str, list[Rewrite]] = {phase: [] for phase in PHASES}
        self.shapes = {phase: Shapes() for phase in PHASES}
        self.examples: list[Example] = []
        self._tables: dict[str, dict[str, str]] = {}
        self._rule_names: set[str] = set()

        for declared in read_statements(folder, "features.its"):
            self.features.declare(declared)
        for phase in read_statements(folder, "phases.its"):
            if phase.keyword != "phase" or phase.name not in PHASES:
                raise phase.line.error(f"expected 'phase' and one of {', '.join(PHASES)}")
            for _, name in phase.items():
                for statement in read_statements(folder, f"{phase.name}/{name}.its"):
                    self._compile(phase.name, statement)

    def _compile(self, phase: str, statement: Statement) -> None:
        features, tables = self.features, self._tables
        match statement.keyword:
            case "rule":
                self._add_rule(phase, statement)
            case "words":
                self.words.add(statement)
            case "sentence" | "answer" | "fragment" | "boundary" | "aside":
                self.grammar.add_piece(statement)
            case "table":
                pairs = (item.partition("=") for _, item in statement.items())
                tables[statement.name] = {key.strip(): value.strip() for key, _, value in pairs}
            case "slot" | "condition" | "traits":
                self.senses.add(statement, features, tables)
            case "shape":
                self.shapes[phase].add(statement, features, tables)
            case "clinging":
                self.shapes[phase].clinging.add(features.role(statement.line, statement.name))
            case "form":
                self.writer.add_form(statement, features, tables)
            case "spelling":
                self.writer.add_spelling(statement)
            case other:
                raise statement.line.error(f"unknown statement '{other}'")

    def _add_rule(self, phase: str, statement: Statement) -> None:
        if statement.name in self._rule_names:
            raise statement.line.error(f"there is already a rule named '{statement.name}'")
        self._rule_names.add(statement.name)
        if phase == "analysis":
            self.grammar.add_rule(statement)
        else:
            self.rewrites[phase].append(compile_rewrite(statement, self.features, self._tables))
        self.examples += examples_of(statement)
