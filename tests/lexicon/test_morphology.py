import pytest

from lexicon import Entry, english, french, german, load
from lexicon.source import read_rows


def spellings(lemma, category, **features):
    entry = Entry(lemma, lemma, category, (lemma,), ())
    return " ".join(
        words[0]
        for words, inflection in french.inflections(entry, entry.words)
        if all(getattr(inflection, name) == value for name, value in features.items())
    )


@pytest.mark.parametrize(
    ("lemma", "tense", "expected"),
    [
        ("manger", "ind impf", "mangeais mangeais mangeait mangions mangiez mangeaient"),
        ("placer", "ind past", "plaçai plaças plaça plaçâmes plaçâtes placèrent"),
        ("emmener", "ind pres", "emmène emmènes emmène emmenons emmenez emmènent"),
        ("régler", "subj pres", "règle règles règle réglions régliez règlent"),
        ("acheter", "imp pres", "achète achetons achetez"),
        ("rappeler", "imp pres", "rappelle rappelons rappelez"),
        ("payer", "imp pres", "paie paye payons payez"),
        ("obtenir", "ind past", "obtins obtins obtint obtînmes obtîntes obtinrent"),
        ("recevoir", "subj impf", "reçusse reçusses reçût reçussions reçussiez reçussent"),
        ("vouloir", "cond pres", "voudrais voudrais voudrait voudrions voudriez voudraient"),
        ("interdire", "imp pres", "interdis interdisons interdisez"),
        ("répartir", "imp pres", "répartis répartissons répartissez"),
        ("repartir", "imp pres", "repars repartons repartez"),
        ("comprendre", "part past", "compris compris comprise comprises"),
        ("devoir", "part past", "dû dus due dues"),
        ("falloir", "ind fut", "faudra"),
    ],
)
def test_french_conjugation(lemma, tense, expected):
    mood, tense = tense.split()
    assert spellings(lemma, "verb", mood=mood, tense=tense) == expected


@pytest.mark.parametrize(
    "expected",
    [
        "bon bons bonne bonnes",
        "cher chers chère chères",
        "heureux heureux heureuse heureuses",
        "local locaux locale locales",
        "complet complets complète complètes",
        "supérieur supérieurs supérieure supérieures",
        "nouveau nouveaux nouvelle nouvelles nouvel",
        "vieux vieux vieille vieilles vieil",
    ],
)
def test_french_adjectives(expected):
    assert spellings(expected.split()[0], "adj") == expected


@pytest.mark.parametrize(
    "expected", ["cadeau cadeaux", "prix prix", "hôpital hôpitaux", "pneu pneus", "œil yeux"]
)
def test_french_nouns(expected):
    assert spellings(expected.split()[0], "noun") == expected


def test_every_paradigm_is_chosen_by_the_verb_that_names_it_and_is_well_formed():
    for row in read_rows("french-verbs.txt", "paradigms"):
        name = row.columns[0]
        stated = Entry(name, name, "verb", (name,), (), paradigm=name)
        forms = [words[0] for words, _ in french.inflections(stated, (name,))]
        assert " ".join(forms) == spellings(name, "verb")
        assert all(form.isalpha() for form in forms), name


@pytest.mark.parametrize(
    ("key", "plural"),
    [
        ("salle de bains.noun.f", "salles de bains"),
        ("carte bancaire.noun.f", "cartes bancaires"),
        ("grand lit.noun.m", "grands lits"),
        ("première classe.noun.f", "premières classes"),
        ("animal domestique.noun.m", "animaux domestiques"),
        ("appareil photo.noun.m", "appareils photo"),
        ("chambre d'hôtel.noun.f", "chambres d'hôtel"),
    ],
)
def test_multiword_nouns_agree_up_to_their_complement(key, plural):
    assert load().inflect(load().entry(key), number="pl")[0].spelling == plural


@pytest.mark.parametrize(
    ("verb", "expected"),
    [
        ("nehmen", "nehme nimmst nimmt nahm genommen nimm"),
        ("enthalten", "enthalte enthältst enthält enthielt enthalten enthalte"),
        ("gefallen", "gefalle gefällst gefällt gefiel gefallen gefall"),
        ("vergessen", "vergesse vergisst vergisst vergaß vergessen vergiss"),
        ("laden", "lade lädst lädt lud geladen lade"),
        ("treten", "trete trittst tritt trat getreten tritt"),
        ("sein", "bin bist ist war gewesen sei"),
        ("öffnen", "öffne öffnest öffnet öffnete geöffnet öffne"),
        ("wohnen", "wohne wohnst wohnt wohnte gewohnt wohn"),
        ("wechseln", "wechsle wechselst wechselt wechselte gewechselt wechsle"),
        ("reservieren", "reserviere reservierst reserviert reservierte reserviert reservier"),
        ("begleiten", "begleite begleitest begleitet begleitete begleitet begleite"),
        ("beten", "bete betest betet betete gebetet bete"),
    ],
)
def test_german_verbs(verb, expected):
    parts = german.verb_parts(verb)
    assert [*parts.present[:3], parts.past, parts.participle, parts.imperative] == expected.split()


def test_a_strong_verbs_weak_twin():
    assert german.verb_parts("hängen", weak=True).participle == "gehängt"


@pytest.mark.parametrize(
    ("adjective", "expected"),
    [
        ("teuer", "teur teurer teuerst"),
        ("dunkel", "dunkl dunkler dunkelst"),
        ("leise", "leis leiser leisest"),
        ("laut", "laut lauter lautest"),
        ("dringend", "dringend dringender dringendst"),
        ("hoch", "hoh höher höchst"),
    ],
)
def test_german_adjectives(adjective, expected):
    assert " ".join(german.adjective_stems(adjective)) == expected


@pytest.mark.parametrize(
    "expected",
    [
        "stop stops stopped stopped stopping",
        "visit visits visited visited visiting",
        "prefer prefers preferred preferred preferring",
        "try tries tried tried trying",
        "stay stays stayed stayed staying",
        "arrive arrives arrived arrived arriving",
        "agree agrees agreed agreed agreeing",
        "die dies died died dying",
        "fix fixes fixed fixed fixing",
        "quit quits quit quit quitting",
        "understand understands understood understood understanding",
        "go goes went gone going",
    ],
)
def test_english_verbs(expected):
    assert " ".join(english.verb_forms(expected.split()[0])) == expected


def test_english_nouns_adjectives_and_articles():
    plurals = map(english.plural, ["woman", "human", "bus", "city", "key", "grandchild"])
    assert " ".join(plurals) == "women humans buses cities keys grandchildren"
    assert english.degrees("big") == ("bigger", "biggest")
    assert english.degrees("noisy") == ("noisier", "noisiest")
    assert english.degrees("large") == ("larger", "largest")
    assert english.degrees("expensive") is None
    words = ["hour", "hotel", "euro", "elevator", "ID", "USB", "8", "18", "180", "unimportant"]
    assert " ".join(map(english.indefinite_article, words)) == "an a a an an a an an a an"


def test_a_particle_can_make_a_verb_irregular():
    assert english.verb_forms("lie", "down")[2:] == ("lay", "lain", "lying")
    assert english.verb_forms("lie").past == "lied"
