"""Every feature at once, in seeded orders, with failing workers and changes of leader."""

import random

import pytest

from whiteboard import layers
from whiteboard import messages as m
from whiteboard.board import Board
from whiteboard.settings import Settings

from .test_dialogue import ARIANE, INTERCHANGE, Dialogue
from .test_guess import heard, quiet, sound

WORKERS = {
    "ariane": ARIANE,
    "interchange": INTERCHANGE,
    "guest": m.Capability(job="translate", languages=("it",), slots=8),
    "ear": m.Capability(job="recognise", languages=("fr", "en"), previews=True, slots=8),
    "voice": m.Capability(job="speak", languages=("de",), slots=8),
}
CHUNKS = (sound(0.4), quiet(0.3), quiet(0.3))


def reloaded(turn):
    fields = {name: layers.dump(layer) for name, layer in layers.of(turn).items()}
    encoded = {name: d if isinstance(d, bytes) else str(d).encode() for name, d in fields.items()}
    return layers.read_turn(turn.id, encoded)


class Bustle(Dialogue):
    """A typed turn's words are its id, so a record tells which turn it came from."""

    def __init__(self, seed):
        self.random, self.opened, self.ended, self.held = random.Random(seed), {}, {}, []
        super().__init__()
        self.pass_time(0)

    def step(self, seconds=0.0):
        self.board.listener.expire(self.now + seconds)
        super().step(seconds)
        for name, turn in self.stored.items():
            assert self.ended.get(name, turn.menu) == turn.menu
            if turn.menu:
                self.ended[name] = turn.menu
            for said in (record.get("said", "").split() for record in turn.opening.memory):
                for source in self.opened.keys() & said:
                    assert self.opened[source] == turn.opening.conversation
                    assert source not in self.erased

    def result(self, job):
        if job.kind == "preview":
            return m.Words(text="oui", ended=self.random.random() < 0.2)
        if job.kind == "recognise":
            spoken = heard("oui", self.random.choice([0, 0.3, None]))
            reply = {"lattice": None, "transcripts": (m.Transcript(text="yes"),)}
            return spoken if job.language == "fr" else spoken.model_copy(update=reply)
        return m.Speech() if job.kind == "speak" else super().result(job)

    def answer(self, failures=0.15):
        self.held, self.answered = self.held + self.tasks[self.answered :], len(self.tasks)
        if self.held:
            worker, task = self.held.pop(self.random.randrange(len(self.held)))
            problem = m.Problem(code=self.random.choice(["failed", "unavailable"]), message="no")
            result = problem if self.random.random() < failures else self.result(task.job)
            self.done(worker, result, b"wav", task=task.id)

    def pass_time(self, seconds=0.3):
        self.now += seconds
        for worker, capability in WORKERS.items():
            self.beat(worker, capability=capability)

    def open_turn(self):
        name, choice = f"t{len(self.opened)}", self.random.choice
        self.opened[name] = choice(["a", "b", None])
        source = choice([m.TextSource(text=name), m.LiveSource(hands_free=choice([True, False]))])
        fields = {"conversation": self.opened[name], "language": choice(["fr", "en"])}
        self.ask(m.Submit(turn=name, source=source, wait=True, **fields), request=name)

    def feed(self):
        for name in [name for name, turn in self.stored.items() if turn.menu is None]:
            offset, last = self.stored[name].live.received, self.random.random() < 0.1
            self.ask(m.Feed(turn=name, offset=offset, last=last), self.random.choice(CHUNKS))

    def meddle(self):
        name, choice = self.random.choice(list(self.opened)[-4:] or ["none"]), self.random.choice
        questions = (
            m.Choose(turn=name, reading=choice([0, None])),
            m.Cancel(turn=name),
            m.Inspect(turn=name),
            m.GetSpeech(turn=name, language="de"),
            m.Erase(conversation=choice("ab")),
        )
        self.ask(choice(questions), request=f"r{len(self.answers)}")

    def change_leader(self):
        self.board = Board(Settings(languages="de"), self.now)
        self.stored = {name: reloaded(turn) for name, turn in self.stored.items()}
        for name in "ab":
            lines = map(layers.read_line, self.lines.get(name, {}).values())
            self.board.conversations.resume(name, lines)
        for turn in self.stored.values():
            self.board.resume(turn, self.now)
        self.pass_time(0)


@pytest.mark.parametrize("seed", range(4))
def test_every_turn_ends_once_and_remembers_only_its_own_conversation(seed):
    desk = Bustle(seed)
    acts = (desk.answer, desk.feed, desk.open_turn, desk.meddle, desk.pass_time, desk.change_leader)
    for act in desk.random.choices(acts, (50, 16, 8, 6, 4, 1), k=300):
        act()
    for _ in range(15):
        desk.pass_time(1)
        while desk.held or desk.answered < len(desk.tasks):
            desk.answer(failures=0)
    assert desk.opened.keys() == desk.ended.keys() | desk.erased
    assert (desk.board.turns, desk.board.dispatcher.backlog) == ({}, 0)
    for name, lines in desk.lines.items():
        turns = (t for t in desk.stored.values() if t.opening.conversation == name)
        entries = {turn.id: turn.entry for turn in turns if turn.belongs_in_conversation}
        assert {turn: layers.read_line(line).entry for turn, line in lines.items()} == entries
