"""Both engines give the trees and the rules of the very translation that they give."""

import json
import re

import pytest

from components.its2 import phrases
from components.its2 import worker as its2_worker
from components.mt_ariane import explanation
from whiteboard.messages import Analysis, Translate

QUESTION = "Quelle chambre voulez-vous ?"


def explained(target, text, senses=None):
    if target.language == "en":
        job = Translate(text=text, senses=senses or {}, explain=True)
        [rendering] = its2_worker.translate(target.engine, job).renderings
        return rendering.translation, rendering.analysis
    [rendering] = target.engine.explain_text(text, senses)
    return rendering.translation, Analysis.model_validate_json(json.dumps(rendering.explanation))


def below(node):
    return [node, *(each for child in node.children for each in below(child))]


def nodes(analysis, language):
    return [n for tree in analysis.trees if tree.language == language for n in below(tree.root)]


def depth(node):
    return 1 + max(map(depth, node.children), default=0)


@pytest.mark.parametrize(
    "text",
    [
        QUESTION,
        "Bonjour, la clé est dans le jardin. Nous allons à la gare.",
        "Le avec zorglub.",
    ],
)
def test_the_target_trees_spell_the_translation(target, text):
    translation, analysis = explained(target, text)
    assert target.read(translation) == target.translate(text)[0]
    words = [n.word for n in nodes(analysis, target.language) if not (n.chain and n.word == "e")]
    expected = translation.lower().replace("'re", " are")
    assert re.findall(r"\w+|,", " ".join(words).lower()) == re.findall(r"\w+|,", expected)


def test_nodes_have_roles_and_features_and_rules_have_phases(target):
    _, analysis = explained(target, QUESTION)
    french = nodes(analysis, "fr")
    [room] = [node for node in french if node.word == "chambre"]
    assert {"gender: f", "number: sg"} <= set(room.detail.splitlines())
    phases = list(dict.fromkeys(rule.partition(": ")[0] for rule in analysis.rules))
    if target.language == "en":
        moved, trace = (node for node in french if node.chain == 1)
        assert (moved.label, moved.role, trace.word, trace.role) == ("DP", "wh", "e", "obj")
        assert phases == ["analysis", "french", "memory", "transfer", "generation"]
    else:
        assert room.role == "OBJ ARG1"
        assert [phase for phase in phases if phase in ("AS", "TL", "GM")] == ["AS", "TL", "GM"]


def test_an_imposed_sense_is_in_the_tree(target):
    _, usual = explained(target, "Voici la note.")
    _, other = explained(target, "Voici la note.", {"note.noun.f": "écrite"})
    found = [{node.word for node in nodes(each, target.language)} for each in (usual, other)]
    assert found[1] - found[0] == {{"de": "Notiz", "en": "note"}[target.language]}


@pytest.mark.parametrize(("most", "levels"), [(8, 40), (300, 3)])
def test_large_trees_are_cut_and_say_so(target, monkeypatch, most, levels):
    monkeypatch.setattr(phrases, "MOST_PHRASES", most)
    monkeypatch.setattr(explanation, "MOST_NODES", most)
    for module in (phrases, explanation):
        monkeypatch.setattr(module, "MOST_LEVELS", levels)
    _, analysis = explained(target, "Je voudrais une chambre avec douche. " * 4)
    for language in ("fr", target.language):
        labels = [node.label for node in nodes(analysis, language)]
        assert 0 < len(labels) - labels.count("…") <= most and "…" in labels
    assert max(depth(tree.root) for tree in analysis.trees) <= levels
