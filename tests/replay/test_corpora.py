import io
import os
import unicodedata

import numpy as np
import pytest
import soundfile

from cstar.corpus import dialogues, read_corpus, read_media
from cstar.corpus.rows import running_order
from cstar.errors import InputError
from lattices import Lattice

VOICE = "client_id\tpath\tsentence\tup_votes\n"


def contents(corpus):
    return [row.fault or read_media(row).decode() for row in corpus.rows]


def test_a_folder_is_read_in_natural_order_with_its_dialogues_and_references(files):
    folder = files(
        {
            "call10/a.wav": "5",
            "call2/t10.WAV": "4",
            "call2/t2.mp3": "3",
            "call2/t2.lab": "0 10 sil\n10 20 deux\n20 30 nuits\n",
            "2.json": Lattice.from_phonetic("wi").to_json(),
            "1.wav": "1",
            "1.TXT": "Déjà\r\nlà.".encode("utf-16"),
            "1.de.txt": "Schon da.",
            **dict.fromkeys(["._1.wav", "__MACOSX/1.wav", "3.wav.part", "notes.json"], "{}"),
        }
    )
    (folder / "call2/loop").symlink_to(folder)
    rows = read_corpus(folder).rows
    assert [(row.path.name, row.dialogue, row.text) for row in rows] == [
        ("1.wav", "", "Déjà là."),
        ("2.json", "", ""),
        ("t2.mp3", "call2", "deux nuits"),
        ("t10.WAV", "call2", ""),
        ("a.wav", "call10", ""),
    ]
    assert rows[0].references == {"de": ("Schon da.",)}


def test_a_folder_s_one_manifest_is_used_even_when_wrapped(files):
    listed = {"in/list.csv": "file,text\nb.wav,oui", "in/terms.csv": "french,german\nlit,Bett"}
    folder = files({"in/a.wav": "a", "in/b.wav": "b", **listed})
    assert contents(read_corpus(folder)) == ["b"]
    files({"in/other.tsv": "path\na.wav"})
    with pytest.raises(InputError, match=r"several manifests; give one of list\.csv, other\.tsv"):
        read_corpus(folder)


def test_a_folder_with_nothing_to_translate_says_so(files):
    with pytest.raises(InputError, match="no recording, lattice or manifest"):
        read_corpus(files({"README.txt": "Bonjour"}))


@pytest.mark.parametrize("given", ["", "validated.tsv"])
def test_common_voice(files, given):
    listed = VOICE + 'c1\ta.mp3\t"Oui\nc2\tb\tnon"\nc2\tb\t"Si."\t2\n'
    clips = {"clips/a.mp3": "a", "clips/b.mp3": "b", "invalidated.tsv": VOICE + "c\tb\tx\t0"}
    corpus = read_corpus(files({"validated.tsv": listed, **clips}) / given)
    assert (corpus.kind, contents(corpus)) == ("common_voice", ["a", "b", "b"])
    assert [row.text for row in corpus.rows] == ['"Oui', 'non"', '"Si."']
    assert corpus.rows[0].speaker == "c1"


def test_paths_written_on_another_system_are_found(files):
    name = unicodedata.normalize("NFD", "Été/côté.wav")
    listed = "path\nété\\CÔTÉ.wav\nC:\\Users\\x\\clips\\b.wav\nelsewhere/c.wav"
    corpus = read_corpus(files({name: "a", "clips/b.wav": "b", "c.wav": "c", "m": listed}) / "m")
    assert [row.path.exists() for row in corpus.rows] == [True, True, False]


def test_a_flat_upload_is_found_by_name_unless_two_rows_would_share_a_file(files):
    folder = files({"m.tsv": "path\nx/a.wav\nx/1.wav\ny/1.wav", "a.wav": "a", "1.wav": "1"})
    rows = read_corpus(folder, within=folder).rows
    assert [(row.label, row.path.exists()) for row in rows] == [
        ("a.wav", True),
        ("x/1.wav", False),
        ("y/1.wav", False),
    ]


def test_dialogues_run_in_turn_order_whatever_the_order_of_rows(files):
    listed = (
        "Dialogue ID;Turn;Role;Français\nA;10;c;a\nB;1;;b\nA;2E+00;;c\n;;;d\nA;#N/A;;e\nB;0;;f\n"
    )
    rows = read_corpus(files({"m.csv": listed}) / "m.csv").rows
    assert dialogues(rows) == {"A": [2, 4, 0], "B": [5, 1]}
    assert running_order(rows) == [2, 4, 0, 5, 1, 3]
    assert rows[0].speaker == "c"


@pytest.mark.parametrize(("turns", "order"), [("21", [1, 0]), ("1212", [0, 1, 2, 3])])
def test_numbered_turns_alone_are_one_dialogue_unless_they_repeat(files, turns, order):
    folder = files({"m.csv": "turn,fr\n" + "".join(f"{turn},oui\n" for turn in turns)})
    assert running_order(read_corpus(folder).rows) == order


@pytest.mark.parametrize(
    "content",
    [
        '{"fr": "oui", "en": ["yes", "", "it’s so"], "de": "ja", "de_via_en": ["so"]}',
        "fr,English,en_2,DE,file\noui,yes,it’s so,ja,notes.doc",
        'fr\ten\tde\noui\t["yes", "it’s so"]\tja',
    ],
)
def test_references_may_be_strings_or_lists(files, content):
    (row,) = read_corpus(files({"m": content}) / "m").rows
    assert (row.path, row.references) == (None, {"en": ("yes", "it’s so"), "de": ("ja",)})


def test_a_row_in_another_language_is_not_passed_off_as_french(files):
    french, german = read_corpus(files({"m.csv": "text,language\noui,fr-CA\nja,de"})).rows
    assert (french.language, german.language) == ("fr", "de")


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        ("audio/a b.wav", "sound"),
        ("sox 'audio/a b.wav' -t wav -r 16000 -b 16 -c 1 - |", "sound"),
        ('/usr/bin/flac -c -d -s "audio/a b.wav"|', "sound"),
        ("ffmpeg -v 8 -i audio/a\\ b.wav -f wav -ar 16000 - 2>/dev/null |", "sound"),
        ("sox 'audio/a b.wav' -t wav - trim 1 2 |", "never run"),
        ("sph2pipe -f wav -p -c 2 'audio/a b.wav' |", "never run"),
        ("cat 'audio/a b.wav'|rev |", "never run"),
        ("touch ran |", "never run"),
        ("sox 'open |", "never run"),
        ("|", "never run"),
        ("wav.ark:17", "archives"),
    ],
)
def test_a_kaldi_command_gives_its_file_only_if_it_merely_converts_it(files, entry, expected):
    recipe = files({"audio/a b.wav": "sound", "data/test/wav.scp": f"u1 {entry}\n"})
    for given in (recipe, recipe / "data/test", recipe / "data/test/wav.scp"):
        (content,) = contents(read_corpus(given))
        assert expected in content


def test_kaldi_segments_are_cut_and_make_a_dialogue(files):
    segments = "b r 2.0 -1\na r 0.5 1.5\nlate r 2 9\nc r 2 1\nd lost 0 1\ne r 1\n"
    texts = {"text": "a oui <unk> merci\nb\nf seul\n", "utt2spk": "a anne\n"}
    folder = files({"wav.scp": "r r.flac\n", "segments": segments, **texts})
    soundfile.write(folder / "r.flac", np.repeat(np.int16([100, 200, 300]), 8000), 8000)
    b, a, late, *bad = rows = read_corpus(folder).rows
    assert (a.text, a.speaker, dialogues(rows)) == ("oui merci", "anne", {"r": [1, 0, 2]})
    for row, expected in ((a, [100] * 4000 + [200] * 4000), (b, [300] * 8000)):
        samples, rate = soundfile.read(io.BytesIO(read_media(row)), dtype="int16")
        assert (list(samples), rate) == (expected, 8000)
    with pytest.raises(InputError, match=r"end at 3\.00 s"):
        read_media(late)
    causes = ["not a stretch of time", "lost is not in wav.scp", "expected UTT", "not in segments"]
    assert [cause in row.fault for row, cause in zip(bad, causes, strict=True)] == [True] * 4


@pytest.mark.parametrize("index", ["m.tsv", "wav.scp", None])
def test_a_confined_corpus_reads_nothing_outside(files, index):
    other = files({"b.wav": "private", "b.txt": "private"}, "corpus-other")
    root = files({"a.wav": "own", "c.wav": "own"})
    (root / "link.wav").symlink_to(other / "b.wav")
    (root / "c.txt").symlink_to(other / "b.txt")
    (root / "linked").symlink_to(other)
    names = ["a.wav", "link.wav", "linked/b.wav", "../corpus-other/b.wav", other / "b.wav"]
    if index == "m.tsv":
        files({index: "path\n" + "".join(f"{name}\n" for name in names)})
    elif index:
        files({index: "".join(f"u{n} {name}\n" for n, name in enumerate(names))})
    assert "private" in contents(read_corpus(root))
    corpus = read_corpus(root, within=root)
    first, *rest = contents(corpus)
    assert (first, ["outside" in fault for fault in rest]) == ("own", [True] * (4 if index else 3))
    assert not any(str(root) in row.label or row.text for row in corpus.rows)

    (root / "a.wav").unlink()
    (root / "a.wav").symlink_to(other / "b.wav")
    with pytest.raises(InputError, match="outside"):
        read_media(corpus.rows[0])


def test_a_confined_corpus_s_own_tables_cannot_be_links_to_outside_or_pipes(files):
    other = files({"m.tsv": "fr\nprivate"}, "other")
    root = files({"wav.scp": "u a.wav"})
    for name in ("m.tsv", "text"):
        (root / name).symlink_to(other / "m.tsv")
    os.mkfifo(root / "pipe.tsv")
    for name, cause in {"m.tsv": "outside", "": "outside", "pipe.tsv": "plain file"}.items():
        with pytest.raises(InputError, match=cause):
            read_corpus(root / name, within=root)
