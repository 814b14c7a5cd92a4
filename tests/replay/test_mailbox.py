import gzip
import io
import json
import os
import shutil

import av
import numpy as np
import pytest
import soundfile

from cstar.errors import InputError
from cstar.watch.completeness import State, state
from cstar.watch.mailbox import Mailbox
from lattices import Lattice, write_slf

LATTICE = Lattice.from_phonetic("mɛʁsi boku")
SLF = write_slf(LATTICE).encode()


def sound(form):
    file = io.BytesIO()
    soundfile.write(file, np.random.default_rng(0).uniform(-0.3, 0.3, 9000), 16000, format=form)
    return file.getvalue()


def m4a():
    file = io.BytesIO()
    with av.open(file, "w", format="mp4") as container:
        stream = container.add_stream("aac", rate=16000, layout="mono")
        frame = av.AudioFrame.from_ndarray(np.zeros((1, 9000), np.float32), "fltp", "mono")
        frame.sample_rate = 16000
        container.mux([*stream.encode(frame), *stream.encode()])
    return file.getvalue()


WAV = sound("WAV")
WHOLE = {form: sound(form) for form in ("WAV", "AIFF", "FLAC", "OGG", "MP3")} | {
    "M4A": m4a(),
    "SLF": SLF,
    "gzip": gzip.compress(SLF),
    "JSON": LATTICE.to_json().encode(),
}


@pytest.mark.parametrize("form", WHOLE)
def test_no_part_of_a_file_is_taken_for_the_whole(form):
    data = WHOLE[form]
    assert state(data) is State.WHOLE
    assert state(data[: len(data) // 2]) is State.SHORT
    lengths = [*range(60), *range(60, len(data) - 1, len(data) // 40)]
    assert State.WHOLE not in {state(data[:length]) for length in lengths}


class Office:
    """A mailbox on a clock that the test turns."""

    def __init__(self, folder):
        self.folder, self.now, self.notes = folder, 0, []
        self.mailbox = self.another().__enter__()

    def another(self):
        out = self.folder / "translated"
        return Mailbox(self.folder, out, self.notes.append, clock=lambda: self.now)

    def restart(self):
        self.mailbox.__exit__()
        self.mailbox = self.another().__enter__()

    def wait(self, seconds, final=True):
        taken = {}
        for _ in range(seconds):
            self.now += 1
            for letter in self.mailbox.collect():
                taken[letter.path.name] = letter.fault.code if letter.fault else letter.data
                self.mailbox.answer(letter, {"bytes": len(letter.data)}, final=final)
        return taken


@pytest.fixture
def office(files):
    office = Office(files({"notes.txt": "not for us"}))
    yield office
    office.mailbox.__exit__()


def test_a_file_is_taken_once_it_is_whole_and_has_its_real_name(office, files):
    files({"a.wav": WAV[:999], "b.slf": SLF[:-99], "c.wav.part": WAV, ".d.wav": WAV, "e.wav": b""})
    assert office.wait(30) == {}
    folder = files({"a.wav": WAV, "b.slf": SLF})
    (folder / "c.wav.part").rename(folder / "c.wav")
    assert office.wait(2) == {"a.wav": WAV, "b.slf": SLF, "c.wav": WAV}
    assert office.wait(40) == {"e.wav": "empty_input"}
    assert json.loads((folder / "translated/a.wav.json").read_text())["bytes"] == len(WAV)


def test_a_stream_of_unknown_length_is_left_while_it_grows(office, files):
    stream = WAV[:40] + b"\xff" * 4 + WAV[44:]
    for length in range(1000, 5000, 1000):
        files({"a.wav": stream[:length]})
        assert office.wait(4) == {}
    assert office.wait(3) == {"a.wav": stream[:4000]}


def test_a_file_that_stays_short_is_reported_and_taken_again_when_finished(office, files):
    files({"a.wav": WAV[:999]})
    assert office.wait(62) == {"a.wav": "incomplete"}
    files({"a.wav": WAV})
    assert office.wait(2) == {"a.wav": WAV}


def test_a_restart_redoes_only_what_changed_or_failed_in_passing(office, files):
    folder = files({"a.wav": WAV, "b.wav": WAV, "in/c.wav": WAV})
    assert len(office.wait(2)) == 3
    files({"d.wav": WAV})
    assert list(office.wait(2, final=False)) == ["d.wav"]
    (folder / "a.wav").touch()
    before = (folder / "b.wav").stat()
    files({"b.wav": WAV[:-2] + b"xx"})
    os.utime(folder / "b.wav", ns=(before.st_atime_ns, before.st_mtime_ns + 1))
    office.restart()
    assert list(office.wait(3)) == ["b.wav", "d.wav"]


def test_a_folder_that_vanishes_is_waited_for_and_stays_ours(office, files):
    shutil.rmtree(office.folder)
    assert (office.wait(3), office.folder.exists(), len(office.notes)) == ({}, False, 1)
    files({"a.wav": WAV})
    assert office.wait(2) == {"a.wav": WAV}
    with pytest.raises(InputError, match="already writing"), office.another():
        pass


def test_a_result_that_cannot_be_written_is_kept_until_it_can(office, files):
    obstacle = files({"a.wav": WAV}) / "translated/a.wav.json"
    obstacle.mkdir()
    assert (len(office.wait(2)), office.mailbox.unwritten) == (1, True)
    obstacle.rmdir()
    assert (office.wait(1), obstacle.is_file()) == ({}, True)
