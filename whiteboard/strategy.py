"""What a turn needs next, as pure functions of its image."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace

from lattices import Lattice
from whiteboard import interchange, replies
from whiteboard.guests import with_guests
from whiteboard.image import RECOGNISE, Step, Turn
from whiteboard.joining import join
from whiteboard.merge import Candidate, Merger, rendering_of, words
from whiteboard.messages import (
    AudioSource,
    InputKind,
    Job,
    LatticeSource,
    Menu,
    Problem,
    Recognise,
    Recognition,
    Speak,
    Status,
    TextSource,
    Translate,
    Translation,
)
from whiteboard.senses import with_senses
from whiteboard.traversal import BEAM


def lattice_of(turn: Turn) -> Lattice | None:
    """The lattice to translate, once there is one."""
    if isinstance(turn.opening.source, LatticeSource):
        return turn.opening.source.lattice
    heard = turn.recognition
    return heard.lattice if heard and heard.verdict == "speech" else None


def critical_of(turn: Turn) -> tuple[str, ...]:
    """The spellings whose rivals must reach the menu, as the recogniser named them."""
    return turn.recognition.critical if turn.recognition else ()


def plan(turn: Turn) -> list[Step] | Menu:
    """The steps that the turn is waiting for, or its menu. A lattice must be traversed first."""
    source, language = turn.opening.source, turn.opening.language
    confidence = 1.0
    if isinstance(source, AudioSource):
        heard = turn.result(RECOGNISE)
        if isinstance(heard, Problem):
            return Menu(status="error", error=heard)
        if not isinstance(heard, Recognition):
            return [Step(RECOGNISE, f"recognise:{language}", Recognise(language=language))]
        if heard.verdict != "speech":
            return Menu(status=heard.verdict)
        confidence = heard.confidence

    if language != "fr":
        return replies.plan(turn, confidence)
    if isinstance(source, TextSource):
        if not words(source.text):
            return Menu(status="not_understood")
        return _translate(turn, Translate(text=source.text), confidence)
    if turn.traversal and turn.traversal.parts:
        # Only the first sentence follows the last turn, and so can answer it or refer to it.
        later = turn.remembering(())
        plans = [
            _translate(later if number else turn, job, 1.0, f"/{number}")
            for number, job in enumerate(turn.traversal.parts)
        ]
        if waiting := [step for each in plans if isinstance(each, list) for step in each]:
            return waiting
        return join(
            [each for each in plans if isinstance(each, Menu)], critical_of(turn), confidence
        )
    if turn.traversal and turn.traversal.paths:
        job = Translate(paths=turn.traversal.paths, lattice=lattice_of(turn))
        return _translate(turn, job, confidence)
    return Menu(status="no_speech")


def _translate(turn: Turn, job: Translate, confidence: float, part: str = "") -> list[Step] | Menu:
    """The steps or the menu of a whole turn, or of the `part` that ends its steps' keys."""
    made = _merge(turn, job, confidence, part) if part else _merge_once(turn, job, confidence)
    if not isinstance(made, Menu) or not made.readings:
        return made
    waiting, hosted = interchange.steps(turn, made, part), with_guests(turn, made)
    if not isinstance(hosted, Menu):
        return [*waiting, *hosted]
    return waiting or interchange.with_interchange(turn, hosted, part)


def _merge_once(turn: Turn, job: Translate, confidence: float) -> list[Step] | Menu:
    """The merge of a whole turn, which is not run again when only the IF has come since."""
    results = [item for item in turn.outcomes.items() if not item[0].startswith("understand:")]
    grounds = (turn.opening, turn.traversal, results)
    if turn.draft.menu and turn.draft.grounds == grounds:
        return turn.draft.menu
    made = _merge(turn, job, confidence, "")
    if isinstance(made, Menu):
        turn.draft.grounds, turn.draft.menu = grounds, made
    return made


def _merge(turn: Turn, job: Translate, confidence: float, part: str) -> list[Step] | Menu:
    """The steps of the required languages, or the readings that they make."""
    targets = turn.opening.targets
    job = job.model_copy(update={"memory": turn.opening.memory})
    steps = [Step(f"translate:{target}{part}", f"translate:{target}", job) for target in targets]
    if waiting := [step for step in steps if step.key not in turn.outcomes]:
        return waiting
    results = {target: turn.result(f"translate:{target}{part}") for target in targets}
    found = {
        t: result.renderings for t, result in results.items() if isinstance(result, Translation)
    }
    gaps = {target: result for target, result in results.items() if isinstance(result, Problem)}
    if not found:
        return _failure(gaps)
    unparsed = [Candidate(path.text, path.phonetic, path.score, {}) for path in job.paths or ()]
    unparsed = unparsed or [Candidate(job.text or "", "", 0.0, {})]
    sources = [candidate.french for candidate in unparsed]
    merger = Merger(targets, sources, typed=job.text is not None, critical=critical_of(turn))
    candidates = merger.with_rivals(merger.gather(found) or unparsed, unparsed)
    return _make_parallel(turn, merger, candidates, gaps, confidence, is_whole=not part)


def _make_parallel(
    turn: Turn,
    merger: Merger,
    candidates: Sequence[Candidate],
    failed: dict[str, Problem],
    confidence: float,
    *,
    is_whole: bool,
) -> list[Step] | Menu:
    """Send each shortlisted French to the working engines that did not find it, then rank."""
    shortlist = merger.shortlist(candidates)
    parallel, waiting = [], []
    faults: list[dict[str, Problem]] = []
    for candidate in (candidates[index] for index in shortlist):
        faults.append({})
        digest = _digest(candidate.french)
        for target in merger.targets:
            if target in candidate.renderings or target in failed:
                continue
            key = f"parallel:{target}:{digest}"
            result = turn.result(key)
            if result is None:
                job = Translate(text=candidate.french, memory=turn.opening.memory)
                waiting.append(Step(key, f"translate:{target}", job))
            elif isinstance(lent := rendering_of(candidate.french, target, result), Problem):
                faults[-1][target] = lent
            else:
                candidate = replace(candidate, renderings={**candidate.renderings, target: lent})
        parallel.append(candidate)
    if waiting:
        return waiting

    dropped = [candidate for index, candidate in enumerate(candidates) if index not in shortlist]
    shares = merger.shares([*parallel, *dropped])
    merged = merger.without_twins(parallel, merger.shortlist(parallel), shares)
    order = list(merged)
    gaps = failed | {t: fault for index in reversed(order) for t, fault in faults[index].items()}
    if not parallel[order[0]].renderings:
        return _failure(gaps)
    readings = tuple(merger.reading(parallel[i], min(merged[i], 1) * confidence) for i in order)
    status: Status = "ok" if readings[0].complete else "partial"
    if not parallel[order[0]].has_known_word:
        status = "not_understood"
    menu = Menu(status=status, readings=readings, gaps=gaps)
    return with_senses(turn, menu, parallel[order[0]]) if is_whole else menu


def _failure(gaps: dict[str, Problem]) -> Menu:
    code = next((gap.code for gap in gaps.values()), "no_worker")
    causes = "; ".join(dict.fromkeys(gap.message for gap in gaps.values()))
    error = Problem(code=code, message=causes or "no translation worker has announced itself")
    return Menu(status="error", gaps=gaps, error=error)


def fit(job: Job, inputs: Sequence[InputKind]) -> Job | None:
    """The job with the richest input that a worker takes.

    None when it takes only text: it will be sent the French that the other engines write.
    """
    if not isinstance(job, Translate) or job.lattice is None:
        return job
    if "lattice" in inputs:
        return Translate(lattice=job.lattice.pruned(BEAM), memory=job.memory)
    return Translate(paths=job.paths, memory=job.memory) if "paths" in inputs else None


def check_reading(turn: Turn, reading: int) -> Problem | None:
    if 0 <= reading < len(turn.readings):
        return None
    message = f"the turn has {len(turn.readings)} readings, counted from 0: there is no {reading}"
    return Problem(code="no_reading", message=message)


def speech_step(turn: Turn, language: str, sentence: int | None = None) -> Step | Problem:
    """The step that speaks the chosen reading, or one of its sentences."""
    if turn.dismissed:
        return Problem(code="no_reading", message="every reading of this turn was dismissed")
    if not turn.readings:
        return Problem(code="no_reading", message="this turn has no reading to speak")
    reading = turn.readings[turn.choice or 0]
    if not (text := reading.text(language)):
        return Problem(code="no_translation", message=f"this reading has no text in {language}")
    if sentence is not None:
        sentences = reading.sentences(language)
        if not 0 <= sentence < len(sentences):
            count = f"{len(sentences)} sentences in {language}, counted from 0"
            message = f"the reading has {count}: there is no {sentence}"
            return Problem(code="no_sentence", message=message)
        text = sentences[sentence]
    job = Speak(language=language, text=text)
    return Step(f"speak:{language}:{_digest(text)}", f"speak:{language}", job)


def stage_times(turn: Turn) -> dict[str, float]:
    """Milliseconds by stage. Engines run side by side, in up to three rounds."""
    times = {"traversal": turn.traversal.ms} if turn.traversal else {}
    for key, outcome in turn.outcomes.items():
        stage = key.partition(":" if key.startswith(("parallel:", "senses:")) else "/")[0]
        times[stage] = max(times.get(stage, 0.0), outcome.ms)
    return times


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
