"""The Ariane worker, `python -m components.mt_ariane.worker`: from the whiteboard to the node."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from pydantic import JsonValue

from components.mt_ariane.client import PATIENCE_SECONDS, NodeClient
from components.mt_ariane.node.protocol import Address, NodeError, machine_count, write_turn
from components.mt_ariane.rendering import ExplainedRendering
from lattices import Path, ariane_text
from whiteboard.messages import Analysis, Generate, Generation, Rendering, Translate, Translation
from whiteboard.settings import SettingsError
from whiteboard.worker import RefusalError, UnavailableError, Worker, run, translator

# Faults of the node and not of the input: the same task may succeed later.
_PASSING_FAULTS = ("unreachable", "bad_token", "unknown_stamp", "queue_full", "spool_fault")


def ariane_worker(node: NodeClient, machines: int = 1) -> Worker:
    """A translator into German and a generator of French, ready only while its node is."""
    worker = translator(
        "ariane",
        "de",
        ("text", "paths"),
        partial(_translate, node),
        slots=machines,
        probe=partial(_probe, node),
        generate=partial(_generate, node),
    )
    # Only the node knows how slow its processor is, so it is the one to time jobs out.
    capability = worker.capability.model_copy(update={"timeout_seconds": PATIENCE_SECONDS + 10})
    return replace(worker, capability=capability)


def _translate(node: NodeClient, job: Translate) -> Translation:
    # A path with no words would make no paragraph, and shift the numbers of the others.
    paths = [path for path in job.paths or () if path.words]
    with _reported():
        if job.text is not None:
            kind, body = "text", job.text
            if job.explain or job.senses or job.memory:
                kind = "explain" if job.explain else "senses"
                body = write_turn(job.text, job.senses, job.memory)
            renderings = [_rendering(p, Path((), 0.0)) for p in node.translate(kind, body)]
        else:
            kind, body = "phonetic", ariane_text(paths)
            if job.memory:
                kind, body = "paths", write_turn(body, {}, job.memory)
            renderings = [_rendering(p, paths[p.paragraph]) for p in node.translate(kind, body)]
    return Translation(renderings=tuple(renderings))


def _generate(node: NodeClient, job: Generate) -> Generation:
    with _reported():
        french, complete, unsaid = node.generate(job.units)
    return Generation(french=french, complete=complete, unsaid=unsaid)


@contextmanager
def _reported() -> Iterator[None]:
    """Turn the node's faults into the whiteboard's."""
    try:
        yield
    except NodeError as error:
        if error.code in _PASSING_FAULTS:
            raise UnavailableError(str(error)) from error
        raise RefusalError(error.code, str(error)) from error


def _rendering(paragraph: ExplainedRendering, path: Path) -> Rendering:
    analysis = None
    if paragraph.explanation:
        analysis = Analysis(translation=paragraph.translation, **paragraph.explanation)
    return Rendering(
        french=paragraph.french,
        translation=paragraph.translation,
        phonetic=path.phonetic,
        score=path.score,
        complete=paragraph.complete,
        unknown=paragraph.unknown,
        senses=paragraph.senses,
        analysis=analysis,
        record=paragraph.record,
        structure=paragraph.analysis,
    )


def _probe(node: NodeClient) -> dict[str, JsonValue]:
    try:
        return {"node": node.status()}
    except NodeError as error:
        raise UnavailableError(str(error)) from error


def main() -> None:
    run(ariane_worker(NodeClient(Address.from_environment()), machine_count()))


if __name__ == "__main__":
    try:
        main()
    except SettingsError as error:
        sys.exit(f"the Ariane worker cannot start: {error}")
