import json
import random

import pytest

from lexicon import Lexicon, load, loading, tokenise
from lexicon.pronunciation import pronunciations


@pytest.fixture(autouse=True, scope="module")
def private_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CSTAR_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        yield


def keys(forms):
    return {form.entry.key for form in forms}


def test_every_form_is_found_once_by_its_first_word():
    lexicon = load()
    for entry in lexicon.entries:
        for form in lexicon.forms(entry):
            look_up = lexicon.lookup if len(form.words) == 1 else lexicon.phrases
            assert look_up(form.words[0]).count(form) == 1, form


def test_every_form_is_made_of_the_tokenisers_tokens():
    lexicon = load()
    for entry in lexicon.entries:
        for form in lexicon.forms(entry):
            host = "prends" if form.spelling.startswith("-") else ""
            words = tuple(token.word for token in tokenise(host + form.spelling))
            assert words[bool(host) :] == form.words


def test_forgiving_lookup_marks_what_it_forgave():
    lexicon = load()
    assert lexicon.lookup("Hotel") == ()
    assert [(f.spelling, f.exact) for f in lexicon.lookup("Hotel", forgiving=True)] == [
        ("hôtel", False)
    ]
    assert "œuf.noun.m" in keys(lexicon.lookup("oeufs", forgiving=True))
    both = lexicon.lookup("a", forgiving=True)
    assert (both[0].exact, both[-1].spelling, both[-1].exact) == (True, "à", False)


def test_a_typed_accent_is_not_ignored():
    assert keys(load().lookup("à", forgiving=True)) == {"à.prep"}
    assert {f.spelling for f in load().lookup("réservé", forgiving=True)} == {"réservé"}


def test_a_rare_word_is_not_a_respelling_of_a_known_one():
    assert "maïs.noun.m" not in keys(load().lookup("mais", forgiving=True))
    assert "maïs.noun.m" in keys(load().lookup("maïs", forgiving=True))


def test_phrases_contract_and_their_words_are_known():
    lexicon = load()
    (form,) = (f for f in lexicon.phrases("près") if f.words == ("près", "du"))
    assert (form.entry.lemma, form.inflection.contracted) == ("près de", True)
    assert "avoir faim.verb" in keys(lexicon.phrases("avons"))
    assert lexicon.knows("appoint")
    assert not lexicon.knows("zorglub")


def test_inflect():
    def first(key, **features):
        return load().inflect(load().entry(key), **features)[0].spelling

    assert first("s'appeler.verb", mood="ind", tense="pres", person="1", number="sg") == "appelle"
    assert first("beau.adj", gender="m", number="sg", before="vowel") == "bel"
    assert first("beau.adj", gender="m", number="sg", before="consonant") == "beau"
    assert first("beau.adj", gender="m", number="sg") == "beau"
    assert first("le.det", gender="f", number="sg", before="vowel") == "l'"
    assert first("à.prep", number="pl", contracted=True) == "aux"
    assert first("à.prep", number="pl") == "à"


def test_likelier_homographs_come_first():
    assert load().lookup("est")[0].entry.lemma == "être"
    assert load().lookup("a")[0].entry.lemma == "avoir"


@pytest.mark.parametrize(
    ("key", "slots", "context", "expected"),
    [
        ("aimer.verb", ["obj"], {"mood": "ind"}, "mögen like"),
        ("aimer.verb", ["obj"], {"mood": "cond"}, "haben like"),
        ("aimer.verb", ["inf"], {"mood": "cond"}, "mögen like"),
        ("manquer.verb", ["obj"], {}, "verpassen miss"),
        ("manquer.verb", ["dat"], {}, "fehlen miss"),
        ("falloir.verb", ["inf", "dat"], {}, "müssen have"),
        ("porter.verb", ["obj"], {"obj": {"clothing", "thing"}}, "tragen wear"),
        ("propre.adj", [], {"position": "pre"}, "eigen own"),
        ("propre.adj", [], {}, "sauber clean"),
    ],
)
def test_sense_selection(key, slots, context, expected):
    sense = load().entry(key).select(slots, context)[0]
    assert f"{sense.german.lemma} {sense.english.text}" == expected


def test_a_condition_can_name_a_lemma():
    question = load().entry("question.noun.f")
    assert (
        load().entry("poser.verb").select(["obj"], {"obj": question.traits})[0].english.text
        == "ask"
    )


def test_sounds():
    lexicon = load()
    assert {"aimerais", "aimerez", "aimerai"} <= set(lexicon.spellings("[e-ɛ]məʁ[e-ɛ]"))
    assert lexicon.spellings("lez")[0] == "les"
    assert "deux" not in lexicon.spellings("də")
    assert "douche" in lexicon.spellings("[t-d]uʃ")
    assert "chambre.noun.f" in keys(lexicon.lookup_sound("ʃɑ̃bʁ"))
    assert lexicon.spellings("ʃʃʃ") == ()


def test_every_variant_of_a_word_leads_back_to_it():
    lexicon = load()
    entries = [e for e in lexicon.entries if "grammar" in e.source]
    entries += random.Random(1).sample(lexicon.entries, 500)
    forms = (form for entry in entries for form in lexicon.forms(entry))
    spoken = (f for f in forms if f.inflection[3:5] not in {("ind", "past"), ("subj", "impf")})
    for word in {word for form in spoken for word in form.words}:
        for variant in pronunciations(word):
            assert word in lexicon.spellings(variant.phonetic), variant


def test_stored_entries_equal_those_of_the_files():
    for stored, read in zip(load().entries, loading.read_entries([loading.DATA], []), strict=True):
        assert all(getattr(stored, name) == getattr(read, name) for name in read.__slots__)


def test_the_stored_lexicon_follows_its_files(tmp_path, monkeypatch):
    monkeypatch.setattr(loading, "DATA", tmp_path)
    fresh = loading._built_in.__wrapped__
    (tmp_path / "b.lex").write_text("format 1\n[adj]\nbleu | | blau | blue\n")
    assert len(fresh().entry("bleu.adj").senses) == 1
    (tmp_path / "a.lex").write_text("format 1\n[adj]\n+ bleu | | blutig | rare\n")
    for _ in ("built", "read back"):
        senses = fresh().lookup("bleues")[0].entry.senses
        assert [sense.english.text for sense in senses] == ["blue", "rare"]


def small(*lemmas):
    return Lexicon(entry for lemma in lemmas for entry in load().find(lemma))


def test_the_sound_cache_is_used_repaired_and_never_stale(tmp_path, monkeypatch):
    monkeypatch.setenv("CSTAR_CACHE_DIR", str(tmp_path))
    expected = ("douche", "douches")
    assert small("douche").spellings("duʃ") == expected
    (cache,) = tmp_path.rglob("*.cache")
    whole, written = cache.read_bytes(), cache.stat().st_mtime_ns
    assert small("douche").spellings("duʃ") == expected
    assert cache.stat().st_mtime_ns == written
    for damaged in (b"", whole[:-5], whole.replace(b"douches", b"mouches")):
        cache.write_bytes(damaged)
        assert small("douche").spellings("duʃ") == expected
        assert cache.read_bytes() == whole
    assert small("douche", "gare").spellings("gaʁ") == ("gare", "gares")


def test_sounds_need_no_writable_cache(tmp_path, monkeypatch):
    (tmp_path / "file").write_text("")
    monkeypatch.setenv("CSTAR_CACHE_DIR", str(tmp_path / "file"))
    assert small("douche").spellings("duʃ") == ("douche", "douches")


def test_most_words_of_the_travel_training_text_are_known(shared):
    lines = (shared / "data/text/tourism-train.jsonl").read_text("utf-8").splitlines()
    tokens = (token for line in lines for token in tokenise(json.loads(line)["fr"]))
    known = [load().knows(t.word) for t in tokens if t.kind == "word" and t.word.islower()]
    assert sum(known) / len(known) > 0.95
