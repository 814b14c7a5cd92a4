"""`cstar watch`: looks at the mailbox, and answers what is ready."""

import argparse
import time

from cstar.corpus import Row
from cstar.corpus.media import is_media, is_recording, walk
from cstar.progress import Progress
from cstar.replay.desk import Desk
from cstar.replay.lookout import OutageError
from cstar.replay.turns import ReplayTurn
from cstar.text import printable
from cstar.watch.mailbox import Letter, Mailbox

_POLL_SECONDS = 0.25


def watch_folder(options: argparse.Namespace) -> int:
    folder, out = options.folder, options.out or options.folder / "translated"
    skip = [options.speak] if options.speak else []
    progress = Progress(1)
    with Mailbox(folder, out, progress.note, skip) as mailbox:
        present = walk(folder, skip=[out, *skip])
        recognise = not options.once or any(is_media(p) and is_recording(p) for p in present)
        # A system that we join may be one for lattices alone.
        with Desk(options, progress, recognise=recognise and not options.join) as desk:
            if options.once:
                return _empty(mailbox, desk)
            desk.start()
            progress.note(f"watching {folder}; results go in {out}; Ctrl-C stops")
            while True:
                progress.describe("Watching")
                for letter in mailbox.collect():
                    try:
                        _answer(letter, mailbox, desk)
                    except OutageError as error:
                        progress.note(f"{letter.path} is waiting: {error}")
                time.sleep(_POLL_SECONDS)


def _empty(mailbox: Mailbox, desk: Desk) -> int:
    failed = False
    while True:
        for letter in mailbox.collect():
            failed |= not _answer(letter, mailbox, desk)
        if not mailbox.waiting:
            return int(failed or mailbox.unwritten)
        time.sleep(_POLL_SECONDS)


def _answer(letter: Letter, mailbox: Mailbox, desk: Desk) -> bool:
    label = printable(str(letter.path))
    result = desk.translate(label, letter.load)
    turn = ReplayTurn(0, Row(0, path=letter.path, label=label), result)
    mailbox.answer(letter, turn.to_record(), final=not result.passing)
    desk.show(turn)
    return not result.failed
