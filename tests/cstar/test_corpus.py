import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cstar.corpus import read_corpus
from cstar.corpus.decoding import decode
from cstar.corpus.records import read_records
from cstar.errors import InputError

TEXTS = ["Une chambre à côté, s'il vous plaît.", "Ça coûte très cher."]
TSV = f"speaker\ttext\nA\t{TEXTS[0]}\nB\t{TEXTS[1]}\n"


@pytest.fixture
def read(tmp_path):
    def read(content, encoding=None):
        path = tmp_path / "corpus.txt"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_corpus(path, encoding)

    return read


def texts(corpus):
    return [row.text for row in corpus.rows]


@pytest.mark.parametrize(
    "content",
    [
        TSV,
        TSV.replace("'", "’").replace(" ", "\u00a0"),
        f"```tsv\n{TSV}```\n",
        TSV.encode("utf-8-sig"),
        TSV.encode("utf-16"),
        TSV.encode("utf-16-be"),
        TSV.encode("utf-32"),
        unicodedata.normalize("NFD", TSV),
        TSV.replace("\n", "\r\n"),
        TSV.replace("\n", "\r"),
        TSV.replace("\n", "\t\t\n\t\n\n"),
        TSV + "speaker\ttext\n",
        "Dialogues de mai\n\n" + TSV.replace("text", " TEXT "),
        "sep=;\n" + TSV.replace("\t", ";"),
        f'"speaker","fr"\nA, "{TEXTS[0]}"\nB,"Ça coûte\ntrès cher."',
        f'fr\n"{TEXTS[0]}"\n{TEXTS[1]}',
        f"fr\n{TEXTS[0]}\n{TEXTS[1]}",
        f'{{"fr": "{TEXTS[0]}", "en": ["x"]}}\n\n{{"Text": "{TEXTS[1]}", "path": null}}',
        f'{{"fr": "{TEXTS[0]}",}}\n{{"fr": "{TEXTS[1]}", "path": NaN}},',
        f'[\n{{\n"fr": "{TEXTS[0]}"\n}},\n{{"fr": "{TEXTS[1]}"}}]',
    ],
    ids=lambda _: "",
)
def test_every_way_of_saving_gives_the_same_rows(read, content):
    corpus = read(content)
    assert texts(corpus) == TEXTS
    assert corpus.guessed_encoding is None


@pytest.mark.parametrize("page", ["cp1252", "mac_roman"])
def test_a_code_page_is_recognised_and_reported(read, page):
    corpus = read(TSV.encode(page))
    assert (texts(corpus), corpus.guessed_encoding) == (TEXTS, page)


def test_one_stray_byte_does_not_spoil_its_line(read):
    assert texts(read("fr\nà côté du caf".encode() + b"\xe9")) == ["à côté du café"]


def test_a_named_encoding_is_obeyed(read):
    assert texts(read("fr\n5 €".encode("iso8859-15"), "iso8859-15")) == ["5 €"]


def test_bare_quotes_in_a_tsv_are_text(read):
    lines = ['"Bonjour" dit-il', '"Une chambre', "avec douche", 'pour deux"', 'Il dit "oui"']
    assert texts(read("id\ttext\n" + "".join(f"1\t{line}\n" for line in lines))) == lines


def test_a_spreadsheet_s_quotes_in_a_tsv_are_syntax(read):
    corpus = read('id\ttext\n1\t"Il dit ""oui"""\n2\t"deux\nlignes"\n3\tfin\n')
    assert [(row.line, row.text) for row in corpus.rows] == [
        (2, 'Il dit "oui"'),
        (3, "deux lignes"),
        (5, "fin"),
    ]


def test_an_unclosed_quote_in_a_csv_swallows_no_row(read):
    corpus = read('id,text\n1,"oui\n2,non\n3,merci"\n4,"bien, merci"\n')
    assert texts(corpus) == ['"oui', "non", 'merci"', "bien, merci"]


def test_paths_are_relative_to_the_corpus_and_may_use_backslashes(read, tmp_path):
    (row,) = read("path\ttext\nclips\\new\\a.wav\tbonjour\n").rows
    assert (row.path, row.text) == (tmp_path / "clips/new/a.wav", "bonjour")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("id,fr\n1,oui\n2,oui, merci\n3,non", "3 cells and the header 2"),
        ("id,fr\n1,oui\n2,\n3,non", "no path, fr or text"),
        ('{"fr": "oui"}\n{"fr": "ou\n{"fr": "non"}', "not valid JSON"),
        ('{"fr": "oui"}\n["fr"]\n{"fr": "non"}', "not a JSON object"),
        ('{"fr": "oui"}\n{"fr": ["a"]}\n{"fr": "non"}', "fr must be a string"),
    ],
)
def test_a_bad_row_keeps_its_place(read, content, cause):
    first, bad, last = read(content).rows
    assert (first.text, last.text) == ("oui", "non")
    assert cause in bad.fault


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        ("path\ttext\n", "no rows"),
        ("a\tb\n1\t2\n", "no header"),
        ("text,Text\na,b\n", "two columns called text"),
        (b"PK\x03\x04\x14\0", "save the sheet as CSV"),
        (b"RIFF\0\0\0\0WAVE", "not a text file"),
    ],
)
def test_an_unusable_file_is_named_with_its_cause(read, content, cause):
    with pytest.raises(InputError, match=f"corpus.txt: .*{cause}"):
        read(content)


PIECES = [b"fr", b"path", b"\xe9", b"\xff\xfe", *(bytes([byte]) for byte in b'\t,;"\n\r{}[]: a\0')]


@settings(derandomize=True, deadline=None, max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=40).map(b"".join))
def test_any_bytes_give_ordered_rows_or_a_clean_error(data):
    try:
        lines = [record.line for record in read_records(decode(b"fr,path\n" + data)[0])]
    except InputError:
        return
    assert lines == sorted(set(lines))
