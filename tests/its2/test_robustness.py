import re
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from num2words import num2words

from components.its2 import InputError
from components.its2.worker import translate
from lattices import Arc, Lattice
from lexicon import tokenise
from whiteboard.messages import Translate
from whiteboard.worker import RefusalError

seeded = settings(max_examples=300, deadline=None, derandomize=True, database=None)
WORDS = (
    "je vous il est a avez voudrais peux réserver payé besoin faim y en de du à au et ou que qui "
    "où si la le les une chambre nuits heures euros mai lundi numéro pour avec très moins merci "
    "euh Paul zorglub ne pas jamais rien 7 12 45 , ?"
)
salads = st.lists(st.sampled_from(WORDS.split()), min_size=1, max_size=10)
NEGATION = re.compile(r"n't|\b(not|no|never|nothing|nobody|only)\b", re.IGNORECASE)


@seeded
@given(st.integers(2, 999_999))
def test_a_number_in_words_keeps_its_value(its2, number):
    reading = its2.translate_text(f"Ça coûte {num2words(number, lang='fr')} euros.")
    assert reading.translation == f"It costs {num2words(number).replace(',', '')} euros."


@seeded
@given(salads)
def test_no_digits_negation_or_unknown_word_is_lost(its2, words):
    reading = its2.translate_text(" ".join(words))
    digits = Counter(re.findall(r"\d+", reading.french))
    assert not digits - Counter(re.findall(r"\d+", reading.translation))
    assert reading.translation.count("⟨zorglub⟩") == words.count("zorglub")
    if {"ne", "jamais"} & set(words):
        assert NEGATION.search(reading.translation)


@seeded
@given(salads)
def test_the_french_of_a_path_holds_all_its_words(its2, words):
    arcs = tuple(Arc(node, node + 1, spellings=(word,)) for node, word in enumerate(words))
    (reading,) = its2.translate_lattice(Lattice((None,) * (len(words) + 1), arcs))

    def initials(text):
        tokens = (token.word for token in tokenise(text) if token.kind != "punctuation")
        return [re.sub("^-(t-)?", "", word.lower())[0].replace("à", "a") for word in tokens]

    assert initials(reading.french) == initials(" ".join(words))


@seeded
@given(st.text(min_size=1, max_size=40).filter(tokenise))
def test_any_text_gets_a_reading(its2, text):
    assert its2.translate_text(text).french_trees


@pytest.mark.parametrize(
    "typed",
    [
        "j'ai reserve une chambre a l'hotel",
        "J’AI RÉSERVÉ UNE CHAMBRE À L’HÔTEL",
        "J'ai re\u0301serve\u0301\u00a0une chambre a\u0300 l'ho\u0302tel.",
    ],
)
def test_text_works_as_people_type_it(its2, typed):
    reading = its2.translate_text(typed)
    assert (reading.translation, reading.complete) == ("I booked a room at the hotel.", True)


def test_an_unknown_word_is_marked_and_its_clause_still_translated(its2):
    reading = its2.translate_text("Je ne veux pas de zorglub pour 3 nuits.")
    assert reading.translation == "I don't want a ⟨zorglub⟩ for 3 nights."
    assert (reading.complete, reading.unknown) == (False, ("zorglub",))


@pytest.mark.parametrize("text", ["zorglub blip frob", "ZORGLUB BLIP FROB"])
def test_a_run_of_unknown_words_keeps_its_order(its2, text):
    assert re.findall(r"⟨(\w+)⟩", its2.translate_text(text).translation) == text.split()


def test_known_words_out_of_order_are_partial(its2):
    reading = its2.translate_text("chambre une avec voudrions")
    assert (reading.complete, reading.unknown) == (False, ())


def test_the_longest_and_most_ambiguous_turn_is_answered_in_full(its2):
    reading = its2.translate_text("la chambre de 12 nuits et " * 333)
    assert reading.translation.count("12") == 333


@pytest.mark.parametrize(
    ("text", "cause"),
    [(" \n", "no words"), ("oui " * 2001, "limit is 2,000"), ("a" * 20_001, "limit is 20,000")],
    ids=["empty", "words", "characters"],
)
def test_limits_are_named(its2, text, cause):
    with pytest.raises(InputError, match=cause):
        its2.translate_text(text)


def test_the_worker_answers_text_and_lattices_and_refuses_nothing_to_say(its2):
    (typed,) = translate(its2, Translate(text="merci")).renderings
    (spoken,) = translate(its2, Translate(lattice=Lattice.from_phonetic("mɛʁsi"))).renderings
    assert (typed.french, typed.translation, typed.phonetic) == ("merci", "Thank you.", "")
    assert (spoken.french, spoken.complete, spoken.phonetic) == ("Merci.", True, "mɛʁsi")
    with pytest.raises(RefusalError, match="no words"):
        translate(its2, Translate(text=""))
