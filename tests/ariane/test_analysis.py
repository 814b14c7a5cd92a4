"""French analysis: what a sentence means must not depend on how it was typed or said.

The sentences are model-written. Each rule's own example is run by test_lingware.py.
"""

import json
import random
import re
import unicodedata

import pytest
from num2words import num2words

NEGATION = re.compile(r"\b(nicht|kein|nie|weder)", re.IGNORECASE)
TYPED = [
    "J'ai réservé une chambre pour deux personnes.",
    "Où est l'arrêt de bus ?",
    "La clé n'est pas à la réception.",
    "À quelle heure part le dernier train ?",
    "Le musée est fermé.",
    "J'ai dû annuler la réservation.",
    "Je voudrais du thé ou du café.",
]


def german(engine, text):
    [rendering] = engine.translate_text(text)
    assert rendering.complete, rendering
    return rendering.translation


def words(engine, text):
    return re.findall(r"\w+", german(engine, text).lower())


def without_accents(text):
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


HABITS = {
    "no accents": without_accents,
    "capitals": str.upper,
    "capitals without accents": lambda text: without_accents(text).upper(),
    "lower case": str.lower,
    "curly apostrophes": lambda text: text.replace("'", "\u2019"),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text),
    "non-breaking spaces": lambda text: text.replace(" ?", "\u202f?").replace(" ", "\u00a0"),
    "an emoji inside": lambda text: text.replace(" ", " \U0001f600 ", 1),
}


@pytest.mark.parametrize("habit", HABITS)
@pytest.mark.parametrize("sentence", TYPED)
def test_typing_habits_change_nothing(engine, sentence, habit):
    assert words(engine, HABITS[habit](sentence)) == words(engine, sentence)


@pytest.mark.parametrize(
    ("plain", "variant"),
    [
        ("Avez-vous un garage ?", "Est-ce que vous avez un garage ?"),
        ("Avez-vous un garage ?", "Vous avez un garage ?"),
        ("Que cherchez-vous ?", "Vous cherchez quoi ?"),
        ("Quand ouvre le musée ?", "Quand le musée ouvre-t-il ?"),
        ("Où est la sortie ?", "C'est où, la sortie ?"),
        ("Où est la sortie ?", "La sortie, c'est où ?"),
        ("Combien de valises avez-vous ?", "Combien avez-vous de valises ?"),
        ("Je n'ai pas de clé.", "J'ai pas de clé."),
        ("Il n'y a pas de lumière.", "Y a pas de lumière."),
        ("La douche ne marche plus.", "La douche marche plus."),
        ("J'ai payé.", "C'est moi qui ai payé."),
        ("J'attends depuis deux heures.", "Ça fait deux heures que j'attends."),
        ("Je cherche un hôtel.", "Je cherche euh je cherche un un hôtel."),
        ("Partez avant qu'il pleuve.", "Partez avant qu'il ne pleuve."),
        ("Je suis fatigué, je reste ici.", "je suis fatigué je reste ici"),
    ],
)
def test_two_ways_of_saying_it_agree(engine, plain, variant):
    assert words(engine, variant) == words(engine, plain)


@pytest.mark.parametrize(
    ("sentence", "negated"),
    [
        ("Je pense qu'il ne vient pas.", [False, True]),
        ("Je ne pense pas qu'il vienne.", [True, False]),
        ("Je sais qu'il ne peut venir.", [False, True]),
        ("Je ne peux venir parce qu'il n'y a rien.", [True, True]),
        ("Je crains qu'il ne soit malade.", [False, False]),
        ("C'est plus loin que je ne croyais.", [False, False]),
        ("Je ne fume plus mais je mange plus.", [True, False]),
        ("je ne fume pas je voudrais plus de café", [True, False]),
        ("je prends le train pas le bus", [False, True]),
        ("Ça coûte dix euros par personne.", [False]),
    ],
)
def test_a_negation_stays_in_its_clause(engine, sentence, negated):
    clauses = german(engine, sentence).split(",")
    assert [bool(NEGATION.search(clause)) for clause in clauses] == negated


@pytest.mark.parametrize(
    "frame",
    [
        "nous sommes {} pas {}",
        "c'est pour {} personnes pas {}",
        "j'arrive à {} heures pas à {} heures",
        "je reste {} nuits et non {}",
    ],
)
def test_a_correction_denies_the_second_number_only(engine, frame):
    generator = random.Random(3)
    for _ in range(15):
        numbers = generator.sample(range(2, 21), 2)
        meant, denied = (num2words(number, lang="de") for number in numbers)
        said = words(engine, frame.format(*(num2words(number, lang="fr") for number in numbers)))
        assert said.count("nicht") == 1, said
        assert said.index(meant) < said.index("nicht") < said.index(denied), said


def test_repeated_figures_of_a_telephone_number_are_kept(engine):
    said = words(engine, "zéro un douze douze trente trente")
    assert said == ["null", "eins", "zwölf", "zwölf", "dreißig", "dreißig"]


def test_hyphens_keep_the_pairs_of_a_telephone_number(engine):
    generator = random.Random(5)
    awkward = [4, 10, 17, 20, 21, 23, 24, 40, 44, 60, 64, 70, 71, 77, 80, 83, 84, 90, 97]
    for _ in range(60):
        pairs = generator.choices(awkward, k=4)
        french = " ".join(num2words(pair, lang="fr").replace(" ", "-") for pair in pairs)
        [rendering] = engine.translate_text(f"zéro six {french}")
        expected = [num2words(number, lang="de") for number in (0, 6, *pairs)]
        if rendering.complete:
            assert rendering.translation.lower().split() == expected, french
        else:
            assert re.search(r"(?<!-)quatre vingt", french), french


@pytest.mark.parametrize(
    "sentence",
    [
        "Il y a plus de lits.",
        "Je crois que j'ai plus de monnaie.",
        "J'ai plus faim.",
        "Trente euh cinq euros.",
    ],
)
def test_what_may_mean_two_things_is_not_called_complete(engine, sentence):
    assert not engine.translate_text(sentence)[0].complete


@pytest.mark.parametrize(
    ("sentence", "name"),
    [
        ("Monsieur Petit attend.", "Herr Petit"),
        ("madame Boulanger attend", "Frau Boulanger"),
        ("merci madame boulanger", "Frau Boulanger"),
        ("J'ai réservé au nom de Boulanger.", "Boulanger"),
        ("Pierre attend.", "Pierre"),
        ("Où est l'avenue de l'Opéra ?", "Avenue de l'Opéra"),
    ],
)
def test_names_stay_names(engine, sentence, name):
    assert name in german(engine, sentence)


def test_most_travel_sentences_are_analysed_in_full(engine, shared):
    lines = (shared / "data/text/tourism-train.jsonl").read_text(encoding="utf-8").splitlines()
    sample = [json.loads(line)["fr"] for line in random.Random(4).sample(lines, 300)]
    assert sum(engine.translate_text(sentence)[0].complete for sentence in sample) > 0.92 * 300
