"""The whole system behind blocking calls: supervised processes and a whiteboard client."""

import asyncio
import concurrent.futures
import contextlib
import threading
import time
from collections import Counter
from collections.abc import Callable, Coroutine, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, Self, TypeVar

from cstar.conversation import Conversation
from cstar.errors import ProcessError
from cstar.inputs import Source
from cstar.joining import check_reachable
from cstar.supervisor import START_SECONDS, Supervisor
from cstar.workers import ARIANE, INTERCHANGE, ITS2, RECOGNISER, SYNTHESISER
from whiteboard.client import Client, WhiteboardError
from whiteboard.messages import Menu, Priority, Role, SourceLanguage

_T = TypeVar("_T")

# Enough for a worker of a running system to restart.
_JOIN_SECONDS = 15.0
_WATCH_SECONDS = 0.1
# Of one process, in quick succession: more than the tries at two inputs that kill their worker.
_RESTARTS_A_CALL = 8


@dataclass(frozen=True)
class Turn:
    """`id` is empty when the input never reached the whiteboard."""

    menu: Menu
    id: str = ""


class Pipeline:
    """A context manager. Processes start with the first turn, so bad inputs alone cost none.

    The client's loop has its own thread: the caller may block on a prompt or be interrupted.
    With `join`, no process starts: it uses the configured system, or the user's own serve.
    Without `replies`, their grammars are loaded only if one comes.
    """

    def __init__(
        self,
        *,
        recognise: bool = True,
        speak: bool = True,
        replies: bool = True,
        ariane_cpu: str = "native",
        join: bool = False,
        environment: Mapping[str, str] | None = None,
        on_restart: Callable[[str], None] = lambda _: None,
    ) -> None:
        wanted = {
            RECOGNISER: recognise,
            ARIANE: True,
            ITS2: True,
            INTERCHANGE: True,
            SYNTHESISER: speak,
        }
        self._components = [component for component, needed in wanted.items() if needed]
        self._ariane_cpu = ariane_cpu
        self._join = join
        self._environment = {**(environment or {}), "CSTAR_FRENCH_ONLY": "" if replies else "1"}
        self._on_restart = on_restart
        self._stack = contextlib.ExitStack()
        self._started = False
        self._ready = False
        self._closed = False
        # Until the first start has ended, a death is a failure to start.
        self._tended = False
        self._relapses: Counter[str] = Counter()
        self._last_causes: dict[str, str] = {}
        # Threads may share a pipeline: one starts it, and one at a time tends its processes.
        self._starting = threading.Lock()
        self._tending = threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        with self._tending:
            self._closed = True
            self._stack.close()

    @property
    def ready(self) -> bool:
        return self._ready

    def start(self) -> None:
        """Return once every worker is ready, so that no turn's time holds any start-up."""
        with self._starting:
            if not self._ready:
                self._start()

    def _start(self) -> None:
        self._open()
        seconds = _JOIN_SECONDS if self._join else START_SECONDS
        services = set(self._supervisor.services)
        if self._join or self._tended:
            # French does without it, and a reply waits for it on the whiteboard.
            services -= set(INTERCHANGE.services)
        try:
            self._wait(self._client.wait_until_ready(services, seconds))
        except WhiteboardError as error:
            raise ProcessError(self._supervisor.explain(str(error))) from None
        finally:
            self._tended = True
        self._ready = True

    def translate(
        self,
        source: Source,
        priority: Priority = "live",
        conversation: Conversation | str | None = None,
        *,
        language: SourceLanguage = "fr",
        role: Role | None = None,
    ) -> Turn:
        """Run one turn. A refused input gives a menu with the status `error`."""

        async def submit(client: Client) -> str:
            request = partial(client.submit, source, priority, language=language, role=role)
            if isinstance(conversation, Conversation):
                return await conversation.enter(lambda name: request(conversation=name))
            return await request(conversation=conversation)

        try:
            turn = self.call(submit)
            return Turn(self.call(lambda client: client.menu(turn)), turn)
        except WhiteboardError as error:
            return Turn(Menu(status="error", error=error.problem))

    def choose(self, turn: Turn, reading: int | None) -> None:
        """Say which reading was meant, counting from 0. Raises `WhiteboardError`."""
        self._wait(self._client.choose(turn.id, reading))

    def speech(self, turn: Turn, language: str) -> bytes:
        """The chosen reading, or else the first, as WAV. Raises `WhiteboardError`."""
        return self._wait(self._client.speech(turn.id, language))

    def call(self, request: Callable[[Client], Coroutine[Any, Any, _T]]) -> _T:
        """Make any request of the whiteboard. Raises `WhiteboardError` if it is refused."""
        self.start()
        return self.ask(request)

    def ask(self, request: Callable[[Client], Coroutine[Any, Any, _T]]) -> _T:
        """The same, without waiting for the workers to be ready."""
        self._open()
        try:
            return self._wait(request(self._client))
        except WhiteboardError as error:
            if error.problem.code == "unreachable":
                raise ProcessError(self._supervisor.explain(str(error))) from None
            raise

    def _open(self) -> None:
        """Start the processes and connect, unless that is done."""
        with self._tending:
            self._check_open()
            if not self._started:
                self._connect()
                self._started = True

    def _check_open(self) -> None:
        if self._closed:
            raise ProcessError("the translator is closed")

    def _connect(self) -> None:
        self._supervisor = self._stack.enter_context(
            Supervisor(
                self._components, self._ariane_cpu, join=self._join, environment=self._environment
            )
        )
        if self._join:
            check_reachable("CSTAR_MQTT_URL", self._supervisor.settings.mqtt_url)
        self._client = Client(self._supervisor.settings)
        opened: concurrent.futures.Future[Callable[[], object]] = concurrent.futures.Future()

        async def stay_connected() -> None:
            self._loop = asyncio.get_running_loop()
            closing = asyncio.Event()
            async with self._client:
                opened.set_result(lambda: self._loop.call_soon_threadsafe(closing.set))
                await closing.wait()

        thread = threading.Thread(target=asyncio.run, args=[stay_connected()], daemon=True)
        thread.start()
        self._stack.callback(thread.join, timeout=2.0)
        self._stack.callback(opened.result())
        threading.Thread(target=self._tend, daemon=True).start()

    def _tend(self) -> None:
        """In a thread, so that what dies between two turns is back for the next."""
        while True:
            time.sleep(_WATCH_SECONDS)
            with self._tending:
                if self._closed:
                    return
                for death in self._supervisor.revive() if self._tended else ():
                    if death.name != INTERCHANGE.title:
                        self._ready = False
                        self._relapses[death.name] += death.pause_seconds > 0
                    self._last_causes[death.name] = death.cause
                    # Standard error may be closed, and the restarts must go on.
                    with contextlib.suppress(OSError):
                        self._on_restart(death.cause)

    def _wait(self, call: Coroutine[Any, Any, _T]) -> _T:
        before = self._relapses.copy()
        future = asyncio.run_coroutine_threadsafe(call, self._loop)
        try:
            while not concurrent.futures.wait([future], _WATCH_SECONDS).done:
                with self._tending:
                    self._check_open()
                    if not self._tended:
                        self._supervisor.check()
                    for name, count in (self._relapses - before).items():
                        if count >= _RESTARTS_A_CALL:
                            raise ProcessError(self._last_causes[name])
            self._check_open()
            return future.result()
        finally:
            future.cancel()
