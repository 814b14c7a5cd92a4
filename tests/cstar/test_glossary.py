import json

import pytest

from components.its2 import Translator
from components.mt_ariane.engine import Engine
from components.mt_ariane.node import emulation
from components.mt_ariane.node.protocol import NodeError
from cstar.errors import InputError
from cstar.glossary import MAX_ROWS, read_glossary
from lexicon import load, load_configured
from lexicon.glossary import TERMS_VARIABLE, pack, unpack

HOTEL = """\
Kervazou,Kervazou,Kervazou
Le Mistral,das Mistral,the Mistral
Suite Royale,Königssuite,Royal Suite
Bagagerie,Gepäckraum,Luggage room,f
note,Hotelrechnung,folio
zorglube,Schnurpel,widget,der
petit salon,kleiner Salon,small lounge
flumiche,"das =A|B #1; x","=SUM(A1) | #2; <b>"
réserver,ordern,to secure
"""


@pytest.fixture
def read(tmp_path):
    def saved(text, encoding="utf-8"):
        (tmp_path / "hotel.csv").write_bytes(text.encode(encoding))
        return read_glossary(tmp_path / "hotel.csv")

    return saved


@pytest.fixture(scope="module")
def engines(tmp_path_factory):
    path = tmp_path_factory.mktemp("glossary") / "hotel.csv"
    path.write_text(HOTEL, "utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(TERMS_VARIABLE, pack(read_glossary(path).terms))
        lexicon = load_configured()
    return Engine(lexicon=lexicon), Translator(lexicon)


@pytest.mark.parametrize(
    ("french", "german", "english"),
    [
        ("Je vais à Kervazou.", "nach Kervazou", "to Kervazou"),
        ("Le Mistral est fermé.", "Das Mistral", "The Mistral"),
        ("Je dîne au Mistral.", "im Mistral", "at the Mistral"),
        ("Nous avons deux suites royales.", "zwei Königssuiten", "two Royal Suites"),
        ("Je voudrais la Suite Royale.", "die Königssuite", "the Royal Suite"),
        ("Où est la bagagerie ?", "der Gepäckraum", "the luggage room"),
        ("Je voudrais la note.", "die Hotelrechnung", "the folio"),
        ("Je voudrais une zorglube.", "einen Schnurpel", "a widget"),
        ("Voici le petit salon.", "der kleine Salon", "the small lounge"),
        ("Je voudrais une flumiche.", "=A|B #1; x", "=SUM(A1) | #2; <b>"),
        ("J'ai réservé une chambre.", "geordert", "secured"),
    ],
)
def test_both_engines_use_the_terms(engines, french, german, english):
    ariane, its2 = engines
    de, en = ariane.translate_text(french)[0], its2.translate_text(french)
    assert german in de.translation
    assert english in en.translation
    assert de.complete
    assert en.complete


def test_terms_are_found_by_sound_and_the_shared_lexicon_is_untouched(engines):
    assert "Schnurpel" in engines[0].translate_phonetic("yn zɔʁɡlyb")[0].translation
    assert not load().knows("zorglube")
    assert len(load().find("note", "noun")[0].senses) > 1


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (
            "Notre liste\r\nGenre;Anglais;Français;Note;Allemand\r\n;;;;\r\n"
            "der;tea nook;théière;x;Teeraum",
            "cp1252",
        ),
        ("Deutsch\tEnglisch\tFranzösisch\nder Teeraum\ttea nook\t théière \n", "utf-16"),
        ('sep=,\n"théière","Teeraum","tea nook","M"\n', "utf-8-sig"),
    ],
)
def test_a_glossary_reads_the_same_however_it_was_saved(read, text, encoding):
    assert read(text, encoding).terms == read("théière,Teeraum,tea nook").terms


def test_it_says_what_it_assumed(read):
    glossary = read(HOTEL)
    assert unpack(pack(glossary.terms)) == list(glossary.terms)
    (note,) = [note for note in glossary.notes if note.startswith("line 4")]
    assert "f is the French gender; der Gepäckraum, like Raum; a common noun" in note


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a,b,c,\nspa,,spa", "line 2: the German is missing"),
        ("spa,Spa,spa,x", "line 1: 'x' is no gender"),
        ("spa,das Spa,spa,der", "line 1: the gender der contradicts"),
        ("spa,Spa,spa\nspa,Bad,spa", "line 2: line 1 translates spa differently"),
        ("spa,Spa,spa,n,more", "line 1: too many cells"),
        ("12,Spa,spa", "line 1: the French '12' has no word"),
        ("avec,mit,with", "line 1: avec is a grammatical word"),
        ("zorgluber,schnurpeln,to widget", "line 1: a new verb"),
        (f"spa,{'S' * 101},spa", "line 1: the German is over the limit"),
        ("French,English\nspa,spa", "line 1: the header has no german column"),
        ("French,German,English\n", "it has 0 rows"),
        ("just words", "found no row"),
        pytest.param("spa,Spa,spa\n" * (MAX_ROWS + 1), "2,001 rows", id="too many rows"),
    ],
)
def test_a_fault_has_its_line_and_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize("cpu", ["native", "s390x"])
def test_a_glossary_and_a_lexicon_folder_reach_every_process(cstar, tmp_path, cpu):
    if cpu == "s390x":
        try:
            emulation.python_command()
        except NodeError as error:
            pytest.skip(str(error))
    (tmp_path / "hotel.csv").write_text(HOTEL, "utf-8")
    (tmp_path / "words").mkdir()
    (tmp_path / "words/a.lex").write_text("format 1\n[adj]\nglorpant | | glorpig | glorpy\n")
    run = cstar(
        *("translate", "--json", "--ariane-cpu", cpu, "--text", "La zorglube est glorpante."),
        environment={"CSTAR_GLOSSARY": "hotel.csv", "CSTAR_LEXICON": "words"},
    ).finish()
    (reading,) = json.loads(run.output)["readings"]
    assert (reading["de"], reading["en"]) == ("Der Schnurpel ist glorpig.", "The widget is glorpy.")


def test_a_glossary_is_refused_when_it_cannot_reach_the_node(cstar):
    environment = {"CSTAR_NODE_URL": "unused"}
    run = cstar("translate", "--glossary", "a.csv", "--text", "oui", environment=environment)
    assert run.finish().status == 2
    assert "--glossary cannot reach" in run.errors
