"""A board with no servers, on a clock that the test moves."""

from whiteboard import messages as m
from whiteboard.board import Board
from whiteboard.settings import Settings
from whiteboard.wire import Decoder

GERMAN = m.Capability(job="translate", languages=("de",), timeout_seconds=20)


def translation(text):
    rendering = m.Rendering(french="Oui.", translation=text, complete=True)
    return m.Translation(renderings=(rendering,))


class Desk:
    """Stands where the coordinator's loop does, and keeps what the board sends."""

    def __init__(self, **settings):
        self.now = 0.0
        self.board = Board(Settings(languages="de", **settings), self.now)
        self.tasks, self.answers, self.stored = [], [], {}
        self.lines, self.erased = {}, set()

    def step(self, seconds=0.0):
        self.now += seconds
        self.board.dispatcher.expire(self.now)
        self.board.dispatcher.assign(self.now)
        self.board.sweep(self.now)
        changes, letters = self.board.collect()
        self.stored |= {change.after.id: change.after for change in changes}
        for amendment in self.board.conversations.collect():
            self.erased |= amendment.erased_turns
            self.stored = {k: turn for k, turn in self.stored.items() if k not in self.erased}
            kept = {} if amendment.cleared else self.lines.get(amendment.id, {})
            self.lines[amendment.id] = kept | amendment.lines
        for letter in letters:
            decoder = Decoder()
            *_, (message, _) = (decoder.feed("t", payload) for payload in letter.payloads)
            if letter.role == "worker":
                self.tasks.append((letter.peer, message))
            else:
                self.answers.append(message.answer)

    def beat(self, worker, *tasks, state="ready", capability=GERMAN):
        heartbeat = m.Heartbeat(name="w", capability=capability, tasks=tasks, state=state)
        self.board.dispatcher.heartbeat(worker, heartbeat, self.now)
        self.step()

    def ask(self, question, audio=b"", request=None):
        name, conversations = getattr(question, "turn", None), self.board.conversations
        turn = None if name in self.board.turns else self.stored.get(name)
        named = [getattr(question, "conversation", None), turn and turn.opening.conversation]
        for each in conversations.lacking(named):
            lines = self.lines.get(each, {}).values()
            conversations.resume(each, map(m.Line.model_validate_json, lines))
        if turn:
            self.board.resume(turn, self.now)
        self.board.erased |= self.erased
        message = m.Request(id=request or question.kind, question=question)
        answered = len(self.answers)
        self.board.request("c", message, audio, self.now)
        self.step()
        return self.answers[-1] if len(self.answers) > answered else None

    def submit(self, turn="t", priority="live", text=None):
        self.ask(m.Submit(turn=turn, source=m.TextSource(text=text or turn), priority=priority))
        self.ask(m.GetMenu(turn=turn))

    def done(self, worker, result, audio=b"", ms=None, task=None):
        done = m.Done(id=task or self.task, result=result, ms=ms)
        self.board.dispatcher.done(worker, done, audio, self.now)
        self.step()

    @property
    def task(self):
        return self.tasks[-1][1].id

    @property
    def menus(self):
        return [answer for answer in self.answers if isinstance(answer, m.Menu)]
