"""What workers, clients and the coordinator say to each other. `wire` puts it in bytes."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, JsonValue, PlainSerializer, PlainValidator

from lattices import Lattice, Path
from whiteboard import limits


def _read_lattice(value: object) -> Lattice:
    if isinstance(value, Lattice):
        return value
    if isinstance(value, str):
        return Lattice.from_json(value)
    raise ValueError("a lattice is a string that holds its JSON form")


LatticeField = Annotated[
    Lattice, PlainValidator(_read_lattice), PlainSerializer(Lattice.to_json, return_type=str)
]
Identifier = Annotated[str, Field(pattern=r"^[A-Za-z0-9_-]{1,80}$")]
Language = Annotated[str, Field(pattern=r"^[a-z]{2,3}$")]
Probability = Annotated[float, Field(ge=0, le=1)]
InputKind = Literal["text", "paths", "lattice"]
Priority = Literal["live", "batch"]
Verdict = Literal["speech", "no_speech", "not_understood"]
Status = Literal["ok", "partial", "not_understood", "no_speech", "error"]


class Model(BaseModel):
    """Unknown fields are ignored, so that adding one needs no new version."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Problem(Model):
    """A named error: `code` is for programs, `message` for people."""

    kind: Literal["problem"] = "problem"
    code: Identifier
    message: str


# Jobs, each followed by its result.


class Recognise(Model):
    """Comes with the bytes of an audio file. Answered by `Recognition`."""

    kind: Literal["recognise"] = "recognise"


class Recognition(Model):
    """What was heard. `confidence` is that of the lattice's best path.

    `critical` names the lattice's spellings, such as numbers, whose rivals must reach the menu.
    """

    kind: Literal["recognition"] = "recognition"
    verdict: Verdict = "speech"
    lattice: LatticeField | None = None
    confidence: Probability = 1.0
    critical: tuple[str, ...] = ()


class Preview(Model):
    """Comes with the PCM of speech that may not be over. Answered by `Words`."""

    kind: Literal["preview"] = "preview"


class Words(Model):
    """The first `settled_samples` hold `settled` and are not sent again; the rest hold `text`."""

    kind: Literal["words"] = "words"
    settled: str = ""
    settled_samples: int = Field(default=0, ge=0)
    text: str = ""
    ended: bool = False


class Translate(Model):
    """Holds one of the inputs that the worker announced. Answered by `Translation`."""

    kind: Literal["translate"] = "translate"
    text: str | None = None
    paths: tuple[Path, ...] | None = None
    lattice: LatticeField | None = None


class Rendering(Model):
    """One engine's French and translation. `score` is the path's own, with no parser bonus."""

    french: str
    translation: str
    phonetic: str = ""
    score: float = 0.0
    complete: bool = False
    unknown: tuple[str, ...] = ()


class Translation(Model):
    """An engine's renderings, best first."""

    kind: Literal["translation"] = "translation"
    renderings: tuple[Rendering, ...] = Field(max_length=limits.READINGS)


class Speak(Model):
    """Answered by `Speech`."""

    kind: Literal["speak"] = "speak"
    language: Language
    text: str


class Speech(Model):
    """Comes with the bytes of a WAV file."""

    kind: Literal["speech"] = "speech"


Job = Annotated[Recognise | Preview | Translate | Speak, Field(discriminator="kind")]
Result = Annotated[
    Recognition | Words | Translation | Speech | Problem, Field(discriminator="kind")
]


# Between a worker and the coordinator.


class Capability(Model):
    """What a worker does. A translator's languages are its targets; it must take text."""

    job: Literal["recognise", "translate", "speak"]
    languages: tuple[Language, ...] = Field(min_length=1, max_length=32)
    inputs: tuple[InputKind, ...] = ("text",)
    slots: int = Field(default=1, ge=1, le=64)
    timeout_seconds: float = Field(default=60.0, gt=0, le=3600)
    previews: bool = False

    @property
    def services(self) -> tuple[str, ...]:
        """Names such as `recognise:fr`, `preview:fr`, `translate:de` and `speak:en`."""
        jobs = (self.job, "preview") if self.previews else (self.job,)
        return tuple(f"{job}:{language}" for job in jobs for language in self.languages)


class Heartbeat(Model):
    """Announces a worker, and renews its leases on `tasks`."""

    kind: Literal["heartbeat"] = "heartbeat"
    name: Identifier
    host: str = Field(default="", max_length=255)
    capability: Capability
    state: Literal["ready", "unavailable", "leaving"] = "ready"
    tasks: tuple[Identifier, ...] = ()
    detail: dict[str, JsonValue] = {}


class Task(Model):
    """A job under a lease. Answered by `Done`."""

    kind: Literal["task"] = "task"
    id: Identifier
    job: Job


class Done(Model):
    """The end of a task. A problem coded `unavailable` has it tried again."""

    kind: Literal["done"] = "done"
    id: Identifier
    result: Result


class RollCall(Model):
    """From a coordinator that has just connected: workers announce, clients ask again."""

    kind: Literal["roll_call"] = "roll_call"


# Between a client and the coordinator. Every question is safe to repeat.


class AudioSource(Model):
    """Comes with the bytes of an audio file."""

    kind: Literal["audio"] = "audio"


class LatticeSource(Model):
    """A lattice from a file or from phonetic notation."""

    kind: Literal["lattice"] = "lattice"
    lattice: LatticeField


class TextSource(Model):
    """Typed French."""

    kind: Literal["text"] = "text"
    text: str


class LiveSource(Model):
    """Audio that will come by `Feed`. With `hands_free`, the end of speech ends it."""

    kind: Literal["live"] = "live"
    hands_free: bool = False


Source = Annotated[
    AudioSource | LatticeSource | TextSource | LiveSource, Field(discriminator="kind")
]


class Submit(Model):
    """Opens a turn. Answered by `Accepted`, or with `wait` by its `Menu`."""

    kind: Literal["submit"] = "submit"
    turn: Identifier
    source: Source
    priority: Priority = "live"
    wait: bool = False


class Feed(Model):
    """Comes with the PCM, if any, that starts `offset` bytes into a turn. Answered by `Hearing`."""

    kind: Literal["feed"] = "feed"
    turn: Identifier
    offset: int = Field(ge=0)
    last: bool = False


class GetMenu(Model):
    """Answered by `Menu`."""

    kind: Literal["get_menu"] = "get_menu"
    turn: Identifier


class Choose(Model):
    """Picks a reading, counting from 0. Answered by `Accepted`."""

    kind: Literal["choose"] = "choose"
    turn: Identifier
    reading: int


class GetSpeech(Model):
    """Asks for the chosen reading, or else the first. Answered by `Speech`."""

    kind: Literal["get_speech"] = "get_speech"
    turn: Identifier
    language: Language


class GetOverview(Model):
    """Answered by `Overview`."""

    kind: Literal["get_overview"] = "get_overview"


class Accepted(Model):
    """The request is stored."""

    kind: Literal["accepted"] = "accepted"


class Hearing(Model):
    """The words so far. The turn holds `received` bytes; once `ended`, it takes no more."""

    kind: Literal["hearing"] = "hearing"
    received: int = 0
    text: str = ""
    previewing: bool = False
    ended: bool = False


class Pending(Model):
    """Answers a repeated question whose true answer is not ready."""

    kind: Literal["pending"] = "pending"


class Reading(Model):
    """One written French sentence with its translations, by language."""

    french: str
    phonetic: str
    translations: dict[str, str]
    confidence: Probability
    unknown: tuple[str, ...]
    complete: bool


class Menu(Model):
    """How a turn ended. `gaps` says why a language is missing."""

    kind: Literal["menu"] = "menu"
    status: Status
    readings: tuple[Reading, ...] = ()
    gaps: dict[str, Problem] = {}
    error: Problem | None = None
    ms: dict[str, float] = {"total": 0.0}

    def to_record(self) -> dict[str, Any]:
        """The turn as `cstar translate --json` prints it."""
        readings = [
            {
                "fr": reading.french,
                "phonetic": reading.phonetic,
                **dict.fromkeys(self.gaps, ""),
                **reading.translations,
                "confidence": reading.confidence,
                "unknown": list(reading.unknown),
            }
            for reading in self.readings
        ]
        record: dict[str, Any] = {"status": self.status, "readings": readings, "ms": self.ms}
        if self.gaps:
            record["gaps"] = {language: gap.message for language, gap in self.gaps.items()}
        if self.error:
            record |= {"error": self.error.message, "code": self.error.code}
        return record


class WorkerReport(Model):
    """A worker as the coordinator sees it."""

    id: str
    heartbeat: Heartbeat
    silent_seconds: float
    ready: bool
    done: int
    failed: int


class Overview(Model):
    """The workers, and the load."""

    kind: Literal["overview"] = "overview"
    workers: tuple[WorkerReport, ...]
    open_turns: int
    queued: dict[str, int]

    @property
    def services(self) -> set[str]:
        """The services that have a ready worker."""
        ready = (worker.heartbeat.capability for worker in self.workers if worker.ready)
        return {service for capability in ready for service in capability.services}


Question = Submit | Feed | GetMenu | Choose | GetSpeech | GetOverview
Answer = Accepted | Hearing | Pending | Menu | Speech | Overview | Problem


class Request(Model):
    """A client's question. Answered by a `Reply` with the same `id`."""

    kind: Literal["request"] = "request"
    id: Identifier
    question: Question = Field(discriminator="kind")


class Reply(Model):
    """The coordinator's answer."""

    kind: Literal["reply"] = "reply"
    id: Identifier
    answer: Answer = Field(discriminator="kind")


Message = Heartbeat | Task | Done | RollCall | Request | Reply
