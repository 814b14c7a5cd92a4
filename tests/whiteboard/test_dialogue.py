"""Memory, the IF of French turns, and replies, on a board whose workers the test plays."""

import pytest

from lattices import Arc, Lattice
from whiteboard import limits
from whiteboard import messages as m

from .desk import Desk, translation

ARIANE = m.Capability(job="translate", languages=("de",), generates=True, slots=8)
INTERCHANGE = m.Capability(job="understand", languages=("fr", "en", "if"), slots=8)
EAR = m.Capability(job="recognise", languages=("en",))


class Dialogue(Desk):
    """Its French is the reply's words, and its record that French. It misses any `?`."""

    def __init__(self, **settings):
        super().__init__(**settings)
        self.answered, self.differs, self.heard = 0, False, ()
        self.beat("ariane", capability=ARIANE)
        self.beat("interchange", capability=INTERCHANGE)

    def say(self, turn, text, silent=(), **fields):
        source = m.AudioSource() if text is None else m.TextSource(text=text)
        self.ask(m.Submit(turn=turn, source=source, **fields), b"audio")
        self.work(silent)
        return self.stored[turn].menu

    def work(self, silent=()):
        while self.answered < len(self.tasks):
            worker, task = self.tasks[self.answered]
            self.answered += 1
            if worker not in silent:
                self.done(worker, self.result(task.job), task=task.id)

    def result(self, job):
        if job.kind == "recognise":
            return m.Recognition(transcripts=self.heard)
        if job.kind == "generate":
            return m.Generation(french=f"fr {job.units[0]}", complete=True)
        if job.kind == "translate":
            renderings = (
                m.Rendering(
                    french=french,
                    translation=f"de {french}",
                    complete=True,
                    record={"said": french},
                    structure=[french],
                )
                for french in job.text.split("|")
            )
            return m.Translation(renderings=tuple(renderings))
        if job.language == "fr":
            return m.Understanding(
                meanings=[
                    m.Meaning(units=(f"{job.role} {each[0]}",), complete=True, differs=self.differs)
                    for each in job.structures
                ]
            )
        words = tuple(filter(None, [job.text.strip("? ")]))
        missed = ("?",) * ("?" in job.text)
        return m.Understanding(
            meanings=[m.Meaning(units=words, plain=words, complete=not missed, missed=missed)]
        )

    def memory(self, turn):
        return [(each.get("said"), each["speaker"]) for each in self.stored[turn].opening.memory]


@pytest.fixture
def desk():
    return Dialogue()


def test_a_turn_remembers_its_own_conversation_newest_first(desk):
    desk.say("1", "un", conversation="a")
    desk.say("2", "two", conversation="a", language="en")
    desk.say("3", "trois", conversation="b")
    desk.say("4", "quatre")
    desk.say("5", "cinq", conversation="a")
    assert desk.memory("5") == [("fr two", "other"), ("un", "same")]
    assert desk.tasks[-2][1].job.memory == desk.stored["5"].opening.memory
    assert desk.memory("3") == desk.memory("4") == []


def test_memory_follows_choices_and_erasure(desk):
    menu = desk.say("1", "une|deux", conversation="a")
    desk.say("2", "trois", conversation="a")
    desk.say("3", "?", conversation="a", language="en")
    desk.ask(m.Choose(turn="1", reading=1))
    desk.ask(m.Choose(turn="2"))
    desk.say("4", "quatre", conversation="a")
    assert desk.memory("2") == [(menu.readings[0].french, "same")]
    assert desk.memory("4") == [(menu.readings[1].french, "same")]
    desk.ask(m.Erase(conversation="a"))
    desk.say("5", "cinq", conversation="a")
    assert desk.memory("5") == []


def test_memory_is_bounded_and_outlives_the_coordinator(desk):
    for number in range(limits.RECORDS + 2):
        desk.say(f"t{number}", f"mot{number}", conversation="a")
    successor = Dialogue()
    successor.stored, successor.lines = desk.stored, desk.lines
    successor.say("next", "encore", conversation="a")
    assert [said for said, _ in successor.memory("next")] == [f"mot{n}" for n in range(9, 1, -1)]


def test_a_record_too_large_is_not_kept(desk):
    assert desk.say("1", "a" * 1_000).readings[0].record
    assert desk.say("2", "ễ" * 1_900).readings[0].record is None


def test_a_live_turn_remembers_what_was_said_while_it_listened(desk):
    desk.ask(m.Submit(turn="live", source=m.LiveSource(), conversation="a"))
    desk.say("1", "how many", conversation="a", language="en")
    desk.ask(m.Feed(turn="live", offset=0, last=True), bytes(3200))
    assert desk.memory("live") == [("fr how many", "other")]


def test_each_reading_gets_its_own_if_in_the_speakers_role():
    desk = Dialogue(role="agent")
    menu = desk.say("1", "une|deux")
    assert {r.french: r.interchange for r in menu.readings} == {
        "une": ("agent une",),
        "deux": ("agent deux",),
    }
    assert desk.say("2", "une", role="client").to_record()["readings"][0]["if"] == ["client une"]


def test_a_french_turn_outwaits_neither_a_slow_nor_a_missing_interchange_worker(desk):
    assert desk.say("slow", "oui", silent=["interchange"]) is None
    desk.step(0.6)
    desk.beat("interchange", state="leaving", capability=INTERCHANGE)
    for menu in (desk.stored["slow"].menu, desk.say("missing", "oui")):
        assert (menu.status, menu.gaps, menu.readings[0].interchange) == ("ok", {}, ())


def test_a_patient_turn_waits_for_its_return_and_holds_up_no_other(desk):
    desk.beat("interchange", state="leaving", capability=INTERCHANGE)
    assert desk.say("1", "oui", priority="batch", patient=True) is None
    assert desk.say("2", "non").status == "ok"
    desk.step(30)
    desk.beat("successor", capability=INTERCHANGE)
    desk.work()
    assert desk.stored["1"].menu.readings[0].interchange == ("client oui",)


def test_a_reply_shows_what_was_missed_and_is_never_passed_off_as_french(desk):
    whole, part, nothing = (
        desk.say(str(n), text, language="en") for n, text in enumerate(["yes", "yes ?", "?"])
    )
    assert (whole.status, whole.readings[0].translations) == ("ok", {"de": "de fr yes"})
    assert (part.status, part.readings[0].french, part.readings[0].unknown) == (
        "partial",
        "fr yes",
        ("?",),
    )
    assert (nothing.status, nothing.readings, nothing.original) == ("not_understood", (), "?")


def test_french_that_says_other_values_makes_the_reply_partial(desk):
    desk.differs = True
    menu = desk.say("1", "two", language="en")
    assert (menu.status, menu.readings[0].warnings) == ("partial", ("mismatch",))


def test_a_reply_with_no_interchange_worker_is_an_error(desk):
    desk.beat("interchange", state="leaving", capability=INTERCHANGE)
    desk.say("1", "yes", language="en")
    desk.step(11)
    assert desk.stored["1"].menu.error.code == "no_worker"


@pytest.mark.parametrize(
    ("best", "french", "warnings"),
    [("fifteen ?", ["fr fifteen", "fr fifty"], ()), ("?", ["fr fifty"], ("misheard",))],
)
def test_a_rival_number_reaches_the_menu_and_never_wins_by_its_grammar(
    desk, best, french, warnings
):
    desk.beat("ear", capability=EAR)
    desk.heard = (m.Transcript(text=best), m.Transcript(text="fifty", score=-0.1, rival=True))
    menu = desk.say("1", None, language="en")
    assert [reading.french for reading in menu.readings] == french
    assert (menu.status, menu.readings[0].warnings) == ("partial", warnings)


def test_posted_if_names_its_own_speaker_and_must_be_text(desk):
    desk.say("1", "a:greeting", language="if", role="client")
    assert desk.stored["1"].entry.role == "agent"
    refusal = desk.ask(m.Submit(turn="2", source=m.LiveSource(), language="if"))
    assert refusal.code == "bad_request"


def test_a_live_turn_keeps_the_empty_memory_that_its_client_gave(desk):
    desk.say("1", "un", conversation="a")
    desk.ask(m.Submit(turn="live", source=m.LiveSource(), conversation="a", memory=()))
    desk.ask(m.Feed(turn="live", offset=0, last=True), bytes(3200))
    assert desk.memory("live") == []


def test_only_the_first_sentence_of_a_long_turn_can_answer_the_last_turn(desk):
    desk.say("1", "how many", conversation="a", language="en")
    words = [*["mot"] * 60, ".", "trois", "."]
    arcs = tuple(Arc(node, node + 1, "", (word,)) for node, word in enumerate(words))
    source = m.LatticeSource(lattice=Lattice((None,) * (len(arcs) + 1), arcs))
    desk.beat("ariane", capability=ARIANE.model_copy(update={"inputs": ("text", "paths")}))
    desk.ask(m.Submit(turn="2", source=source, conversation="a"))
    jobs = [task.job for _, task in desk.tasks[desk.answered :]]
    assert [(job.paths[0].text[:3], len(job.memory)) for job in jobs] == [("mot", 1), ("tro", 0)]


def test_a_guest_is_given_no_memory_even_for_an_inspection(desk):
    desk.say("1", "un", conversation="a")
    desk.beat("guest", capability=m.Capability(job="translate", languages=("it",)))
    desk.say("2", "deux", conversation="a")
    desk.ask(m.Inspect(turn="2"))
    given = {(w, len(task.job.memory)) for w, task in desk.tasks[desk.answered :]}
    assert given == {("ariane", 1), ("guest", 0)}


def test_a_new_leader_takes_no_result_that_was_made_for_other_french(desk):
    desk.ask(m.Submit(turn="1", source=m.TextSource(text="deux douze")))
    successor = Dialogue()
    successor.board.resume(desk.stored["1"], 0.0)
    successor.step()
    desk.done("ariane", desk.result(m.Translate(text="deux")))
    successor.done("ariane", desk.result(m.Translate(text="douze")))
    _, stale = desk.tasks[-1]
    successor.done("interchange", desk.result(stale.job), task=stale.id)
    successor.work()
    (reading,) = successor.stored["1"].readings
    assert (reading.french, reading.interchange) == ("douze", ("client douze",))


@pytest.mark.parametrize(("score", "warnings"), [(-0.5, ()), (-4.0, ("misheard",))])
def test_unlikely_words_do_not_pass_for_those_that_were_not_understood(desk, score, warnings):
    desk.beat("ear", capability=EAR)
    desk.heard = (m.Transcript(text="?"), m.Transcript(text="yes", score=score))
    menu = desk.say("1", None, language="en")
    assert (menu.status, menu.readings[0].warnings) == ("partial" if warnings else "ok", warnings)


def test_a_reply_whose_french_has_no_analysis_to_check_is_not_ok(desk):
    desk.ask(m.Submit(turn="1", source=m.TextSource(text="two"), language="en"))
    for _ in ("understand", "generate"):
        worker, task = desk.tasks[-1]
        desk.done(worker, desk.result(task.job))
    desk.done("ariane", translation("zwei"))
    menu = desk.stored["1"].menu
    assert (menu.status, menu.readings[0].warnings) == ("partial", ("unchecked",))


def test_a_live_reply_that_enters_no_conversation_keeps_no_word(desk):
    desk.beat("ear", capability=EAR)
    desk.ask(m.Submit(turn="live", source=m.LiveSource(), conversation="a", language="en"))
    desk.ask(m.Feed(turn="live", offset=0, last=True), bytes(3200))
    desk.done("ear", m.Recognition(verdict="no_speech", transcripts=[m.Transcript(text="psst")]))
    assert desk.stored["live"].menu.status == "no_speech"
    assert "psst" not in repr(desk.stored)
