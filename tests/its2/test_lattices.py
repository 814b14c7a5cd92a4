import pytest

from lattices import Arc, Lattice, load_lattice
from lexicon.pronunciation import pronunciations

PAPER = "ʒ [e-ɛ]məʁ[e-ɛ] yn ʃɑ̃bʁ av[e-ɛ]k duʃ puʁ tʁwa ʒuʁ"


def heard(*slots):
    """A slot is `hint/later hint`, or a dict of such words and their scores."""
    arcs = []
    for node, slot in enumerate(slots):
        for word, score in (slot if isinstance(slot, dict) else {slot: 0.0}).items():
            hints = tuple(word.split("/")) if word else ()
            sound = pronunciations(hints[0])[0].phonetic if word.strip("?") else ""
            arcs.append(Arc(node, node + 1, sound, hints, score))
    return Lattice((None,) * (len(slots) + 1), tuple(arcs))


def best(its2, words):
    return its2.translate_lattice(heard(*words.split()))[0]


@pytest.mark.parametrize(
    ("phonetic", "french", "english"),
    [
        (
            PAPER,
            "J'aimerais une chambre avec douche pour trois jours.",
            "I would like a room with a shower for three days.",
        ),
        (
            "ʒ [e-ɛ]məʁ[e-ɛ] dø ʃɑ̃bʁ av[e-ɛ]k balkɔ̃ puʁ yn nɥi",
            "J'aimerais deux chambres avec balcon pour une nuit.",
            "I would like two rooms with a balcony for one night.",
        ),
        (
            "ʒ [e-ɛ]məʁ[e-ɛ] œ̃n apaʁtəmɑ̃ av[e-ɛ]k t[e-ɛ]ʁas puʁ katʁ pɛʁsɔn",
            "J'aimerais un appartement avec terrasse pour quatre personnes.",
            "I would like an apartment with a terrace for four people.",
        ),
        ("le ʃɑ̃bʁ sɔ̃ libʁ", "Les chambres sont libres.", "The rooms are available."),
        ("ɛl ɛt aʁive", "Elle est arrivée.", "She arrived."),
        ("ʒə vudʁɛ peje", "Je voudrais payer.", "I would like to pay."),
        ("u sə tʁuv la gaʁ", "Où se trouve la gare ?", "Where is the station?"),
        ("avevu vɛ̃tdø ʃɑ̃bʁ", "Avez-vous vingt-deux chambres ?", "Do you have twenty-two rooms?"),
    ],
)
def test_sounds_alone_are_spelled_by_agreement(its2, phonetic, french, english):
    (reading,) = its2.translate_lattice(Lattice.from_phonetic(phonetic))
    assert (reading.french, reading.translation, reading.complete) == (french, english, True)


def test_the_trees_are_those_of_the_paper(its2):
    (reading,) = its2.translate_lattice(Lattice.from_phonetic(PAPER))
    assert reading.french_trees == (
        "[TP [DP j'] aimerais [VP [DP une [NP chambre [PP avec [NP douche]]]]"
        " [PP pour [DP trois [NP jours]]]]] .",
    )
    assert reading.english_trees[0].startswith("[TP [DP I] would [VP like [DP a [NP room [PP with")


@pytest.mark.parametrize(
    ("french", "tree"),
    [
        ("je la prends", "[TP [DP je] [DP la]1 prends [VP [DP e]1]] ."),
        (
            "que voulez-vous prendre",
            "[CP [DP que]1 [TP voulez [DP -vous] [VP [VP prendre [DP e]1]]]] ?",
        ),
        (
            "la clé que je cherche",
            "[DP la [NP clé [CP [DP que]1 [TP [DP je] cherche [VP [DP e]1]]]]] .",
        ),
    ],
)
def test_a_moved_phrase_is_chained_to_its_trace(its2, french, tree):
    assert its2.translate_text(french).french_trees == (tree,)


def test_a_real_doubt_gives_two_readings_with_their_own_scores(its2):
    lattice = heard("pour", {"deux": -1.0, "douze": -1.5, "treize": -20.0}, "", "nuits")
    assert [(r.translation, r.score) for r in its2.translate_lattice(lattice)] == [
        ("For two nights.", -1.0),
        ("For twelve nights.", -1.5),
    ]


@pytest.mark.parametrize(
    ("words", "french"),
    [
        ("je voudrais deux chambre", "Je voudrais deux chambres."),
        ("vous avez réservez", "Vous avez réservé."),
        ("je vais a/à la gare", "Je vais à la gare."),
        ("pouvez vous signer", "Pouvez-vous signer ?"),
        ("c' est libre ?", "C'est libre ?"),
        (
            "bonjour madame j' arrive lundi je pars mardi",
            "Bonjour, madame, j'arrive lundi. Je pars mardi.",
        ),
    ],
)
def test_hints_change_only_as_the_grammar_needs(its2, words, french):
    reading = best(its2, words)
    assert (reading.french, reading.complete) == (french, True)


def test_an_unknown_hint_is_not_swapped_for_a_known_homophone(its2):
    reading = best(its2, "je voudrais un vair/verre")
    assert (reading.translation, reading.unknown) == ("I would like a ⟨vair⟩.", ("vair",))
    assert not reading.complete


def test_the_best_path_stays_first_when_only_another_parses(its2):
    lattice = heard("nous", {"chambre": 0.0, "partons": -1.0}, {"de": 0.0, "demain": -1.0})
    readings = its2.translate_lattice(lattice)
    assert (readings[0].french, readings[0].complete) == ("Nous chambre de.", False)
    assert ("Nous partons demain.", True) in [(r.french, r.complete) for r in readings]


def test_a_lattice_of_countless_paths_gives_five_readings(its2):
    slot = {"deux": 0.0, "douze": -0.1, "de": -0.2, "chambres": -0.3, "la": -0.4}
    readings = its2.translate_lattice(heard(*[slot] * 60))
    assert len(readings) == 5
    assert readings[0].translation.lower().count("two") == 60


def test_lattices_of_other_recognisers_are_read(its2, shared):
    files = sorted((shared / "data" / "slf").iterdir())
    assert files
    for file in files:
        reading = its2.translate_lattice(load_lattice(file.read_bytes()))[0]
        assert reading.translation
