import pytest

from lattices import Lattice, LatticeError
from lattices.phones import compatible, expansions, parse_phones, sound_key, with_archiphonemes


def test_archiphonemes_and_nasals_take_one_position():
    assert parse_phones("[e-ɛ]tɑ̃") == (("e", "ɛ"), ("t",), ("ɑ̃",))


def test_other_notations_mean_the_same():
    assert parse_phones("ˈɡrã.də") == parse_phones("gʁɑ̃də")


@pytest.mark.parametrize(
    ("word", "cause"),
    [("[e-ɛ", "unbalanced"), ("θa", "'θ'"), ("a[]", "not a French phone"), ("a-b", "'-'")],
)
def test_bad_notation_names_the_cause(word, cause):
    with pytest.raises(LatticeError, match=cause):
        parse_phones(word)


def test_sound_key_merges_only_the_unheard_contrasts():
    assert sound_key("ɛməʁɛ") == sound_key(with_archiphonemes("eməʁe"))
    assert sound_key("dø") != sound_key("du")


def test_compatible_respects_a_resolved_vowel():
    assert compatible("[e-ɛ]m", "ɛm")
    assert not compatible("em", "ɛm")


def test_expansions_are_bounded():
    assert list(expansions("l[e-ɛ]")) == ["le", "lɛ"]
    assert len(list(expansions("[e-ɛ]" * 60, limit=10))) == 10


def test_typed_phonetics_become_one_path():
    lattice = Lattice.from_phonetic("/vu  zave yn ʃɑ̃br?/")
    assert [arc.phonetic for arc in lattice.arcs] == ["vu", "zave", "yn", "ʃɑ̃bʁ", ""]
    assert lattice.arcs[-1].spellings == ("?",)
    with pytest.raises(LatticeError, match="no words"):
        Lattice.from_phonetic(" . ")
