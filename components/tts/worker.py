"""The synthesiser as a whiteboard worker."""

from components.tts import LANGUAGES, SpeechError, spoken_form, synthesise
from whiteboard.messages import Speak
from whiteboard.worker import RefusalError, run, synthesiser


def speak(job: Speak) -> bytes:
    try:
        return synthesise(job.text, job.language)
    except SpeechError as error:
        raise RefusalError("unspeakable", str(error)) from error


def main() -> None:
    # Compile the rules now: a fault in them should stop the start, not a turn.
    for language in LANGUAGES:
        spoken_form("1", language)
    run(synthesiser("tts", LANGUAGES, speak))


if __name__ == "__main__":
    main()
