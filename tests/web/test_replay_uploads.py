"""The parts of the replay routes that need no server: uploads, the shelf and comparisons."""

import asyncio
import io
import json
import os
import stat
import zipfile

import pytest
from starlette.requests import Request

from cstar.errors import InputError
from cstar.web.errors import ApiError
from cstar.web.replays import archive, inbox, shelf
from cstar.web.replays.comparison import compare
from cstar.web.replays.sources import list_corpora, read_upload
from cstar.web.replays.upload import receive

WAV = b"RIFF\0\0\0\0WAVEfmt "


def zipped(members, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method) as file:
        for name, content in members.items():
            file.writestr(name, content)
    return data.getvalue()


def form(files):
    head = '--B\r\nContent-Disposition: form-data; name="files"; filename="{}"\r\n\r\n'
    return b"".join(head.format(name).encode() + data + b"\r\n" for name, data in files) + b"--B--"


def received(folder, body, kind=b"multipart/form-data; boundary=B", chunk=4096):
    chunks = [body[start : start + chunk] for start in range(0, len(body), chunk)]

    async def next_chunk():
        data = chunks.pop(0) if chunks else b""
        return {"type": "http.request", "body": data, "more_body": bool(chunks)}

    box = inbox.Inbox(folder / "upload")
    request = Request({"type": "http", "headers": [(b"content-type", kind)]}, next_chunk)
    asyncio.run(receive(request, box, None))
    return box


def contents(box):
    files = (path for path in box.root.rglob("*") if path.is_file())
    return {str(path.relative_to(box.root)): path.read_bytes() for path in files}


def corpus_of(folder, files, manifest=None):
    box = received(folder, form(files.items()))
    return read_upload(box.root, box.files, manifest, None)


def link():
    member = zipfile.ZipInfo("a.wav")
    member.external_attr = (stat.S_IFLNK | 0o777) << 16
    return member


def test_a_form_keeps_its_folders_however_it_is_cut(tmp_path):
    files = [("é/a %22b%22.wav", b"\r\n--\r\n"), ("é\\c.wav", b""), ("é/.DS_Store", b"x")]
    box = received(tmp_path, form(files), chunk=3)
    assert contents(box) == {'é/a "b".wav': b"\r\n--\r\n", "é/c.wav": b""}


@pytest.mark.parametrize("encoding", ["utf-8", "cp850"])
def test_a_zip_keeps_accents_that_it_does_not_declare(tmp_path, encoding):
    name = "Été.wav".encode(encoding)
    body = zipped({"x" * len(name): WAV, "__MACOSX/._a": "x"}).replace(b"x" * len(name), name)
    assert contents(received(tmp_path, body, b"application/zip")) == {"Été.wav": WAV}


@pytest.mark.parametrize(
    ("files", "code"),
    [
        ([("../out.wav", WAV)], "bad_name"),
        ([("a\\..\\..\\out.wav", WAV)], "bad_name"),
        ([("x" * 300, WAV)], "bad_name"),
        ([("a.wav", WAV), ("a.wav", WAV)], "bad_name"),
        ([("a", WAV), ("a/b.wav", WAV)], "bad_name"),
        ([("a.zip", zipped({"../out.wav": WAV}))], "bad_name"),
        ([("a.zip", zipped({link(): "../beside.wav"}))], "bad_archive"),
        ([("a.zip", zipped({"a.wav": WAV}, zipfile.ZIP_BZIP2))], "bad_archive"),
        ([("a.zip", zipped({"a.wav": WAV})[:-30])], "bad_archive"),
        ([("a.zip", zipped({"a.wav": bytes(20_000)}))], "unpacked_too_large"),
        ([("a.zip", zipped({f"{n}.wav": WAV for n in range(6)}))], "too_many_files"),
        ([("a.zip", zipped({f"{n}/": "" for n in range(50)}))], "too_many_files"),
        ([(f"{n}.wav", WAV) for n in range(6)], "too_many_files"),
        ([(".hidden", WAV)], "empty_upload"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_upload_is_refused_and_writes_nothing_outside(tmp_path, monkeypatch, files, code):
    monkeypatch.setattr(inbox, "MAX_FILES", 5)
    monkeypatch.setattr(inbox, "MAX_UNPACKED_BYTES", 10_000)
    monkeypatch.setattr(archive, "_MAX_INDEX_BYTES", 1_000)
    with pytest.raises(ApiError) as refusal:
        received(tmp_path, form(files))
    assert refusal.value.code == code
    assert os.listdir(tmp_path) == ["upload"]


def test_a_form_that_is_cut_short_is_refused(tmp_path):
    with pytest.raises(ApiError, match="ends before"):
        received(tmp_path, form([("a.wav", WAV)])[:-9])


def test_a_full_disk_refuses_an_upload(tmp_path, monkeypatch):
    monkeypatch.setattr(inbox, "RESERVED_BYTES", 2**62)
    with pytest.raises(ApiError, match="disk is too full"):
        received(tmp_path, form([("a.wav", WAV)]))


@pytest.mark.parametrize(
    "files",
    [
        {"list.txt": b"path\tfr\nclips/a.wav\tOui.\n", "a.wav": WAV},
        {"c/meta/list.csv": b"path,fr\n../audio/a.wav,Oui.\n", "c/audio/a.wav": WAV},
        {"data/dev/wav.scp": b"u wav/a.wav", "data/dev/text": b"u Oui.", "wav/a.wav": WAV},
        {"a.wav": WAV, "a.txt": b"Oui."},
    ],
)
def test_the_transcripts_of_an_upload_are_found(tmp_path, files):
    (row,) = corpus_of(tmp_path, files).rows
    assert (row.path.read_bytes(), row.transcript) == (WAV, "Oui.")


def test_a_manifest_without_its_recordings_says_so(tmp_path):
    with pytest.raises(InputError, match=r"a\.wav, and none of them came"):
        corpus_of(tmp_path, {"list.csv": b"path\na.wav\n"})


def test_the_listed_corpora_stay_inside_their_folder(tmp_path):
    for name in ("in/voices/clips/a.mp3", "in/voices/dev.tsv", "in/.git/a.csv", "out/b.csv"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    (tmp_path / "in/elsewhere").symlink_to(tmp_path / "out")
    assert list_corpora(tmp_path / "in") == ["voices/", "voices/dev.tsv"]


def shelved(store):
    async def add():
        async with store.draft() as root:
            root.mkdir()
            (root / "a.wav").write_bytes(WAV)
            return store.add(root, read_upload(root, [root / "a.wav"], None, None), "a", "upload")

    return asyncio.run(add())


def test_a_sweep_takes_due_recordings_and_torn_uploads_and_no_result(tmp_path):
    store = shelf.Shelf(tmp_path, 3600)
    card, newer = shelved(store), shelved(store)
    stored = tmp_path / newer.id / "card.json"
    stored.write_text(json.dumps(json.loads(stored.read_text()) | {"format": 2}))
    torn = tmp_path / ("0" * 32)
    (torn / "upload").mkdir(parents=True)
    os.utime(torn, (0, 0))
    store.sweep()
    assert not torn.exists()
    assert len(list(tmp_path.rglob("a.wav"))) == 2

    shelf.Shelf(tmp_path, 1e-6).sweep()
    assert list(tmp_path.rglob("a.wav")) == []
    assert store.has_expired(store.card(card.id))
    assert len(store.run(card.id).rows) == 1
    assert [card.id for card in store.cards()] == [card.id]
    with pytest.raises(InputError, match="format 2"):
        store.card(newer.id)


def test_a_full_shelf_takes_no_more(tmp_path, monkeypatch):
    monkeypatch.setattr(shelf, "MAX_REPLAYS", 1)
    shelved(shelf.Shelf(tmp_path, 3600))
    with pytest.raises(ApiError, match="delete one"):
        shelved(shelf.Shelf(tmp_path, 3600))


@pytest.mark.parametrize(
    ("language", "text", "references", "ours", "theirs"),
    [
        ("fr", "À vingt heures, d'accord.", ["à 20 h d’accord"], [], []),
        ("fr", "Deux nuits à 20 h.", ["douze nuits à vingt heures"], ["Deux"], ["douze"]),
        ("en", "I do not know.", ["No idea.", "I don't know"], ["do not"], ["don't"]),
        ("de", "Es sind 5 Grad.", ["Es sind -5 Grad."], ["5"], ["-5"]),
        ("de", "", ["Danke schön!"], [], ["Danke schön"]),
    ],
)
def test_only_words_that_differ_are_marked(language, text, references, ours, theirs):
    found = compare(text, references, language)
    assert [piece.text for piece in found.text if piece.differs] == ours
    assert [piece.text for piece in found.reference if piece.differs] == theirs
    assert found.differs == bool(ours or theirs)
    assert "".join(piece.text for piece in found.text) == text
