import pytest

from components.interchange import Interchange
from components.mt_ariane.node.protocol import NodeError, write_turn
from components.mt_ariane.worker import ariane_worker
from lattices import Lattice, best_paths
from lexicon import load
from whiteboard.messages import Generate, Translate
from whiteboard.worker import RefusalError


def test_a_sense_is_imposed_on_one_job_only(start_node):
    node = start_node(real=True)
    node.until()
    text, key = "Voici la note.", "note.noun.f"
    (other,) = node.client.translate("senses", write_turn(text, {key: "écrite"}))
    (heard,) = node.client.translate("phonetic", "la nɔt")
    assert ("Notiz" in other.translation, other.senses[key]) == (True, "écrite")
    assert ("Rechnung" in heard.translation, heard.senses[key]) == (True, "à payer")


def test_the_worker_carries_memory_in_and_records_and_french_out(start_node):
    node = start_node(real=True)
    node.until()
    worker = ariane_worker(node.client)

    def do(job):
        return worker.handle(job, b"")[0]

    (question,) = do(Translate(text="Combien de nuits ?")).renderings
    memory = ({"version": 1, "idle": True}, question.record, {"junk": "é" * 3_000_000})
    paths = best_paths(Lattice.from_phonetic("tʁwa"), 1, 1.0)
    for given in ({"text": "Trois."}, {"text": "Trois.", "explain": True}, {"paths": tuple(paths)}):
        (answer,) = do(Translate(**given).model_copy(update={"memory": memory})).renderings
        assert (answer.french, answer.translation) == ("Trois.", "Drei Nächte.")
        assert "nuit" in str(answer.structure) and "asked" not in answer.record

    interchange = Interchange(load())
    units = tuple(map(interchange.plain, interchange.read("a:greeting")))
    assert do(Generate(units=units)).french == "Bonjour."
    with pytest.raises(RefusalError):
        do(Generate(units=({"act": 1},)))


@pytest.mark.parametrize("body", ["la note", '{"text": 1, "senses": {}}'])
def test_a_malformed_document_is_refused(start_node, body):
    node = start_node()
    node.until()
    with pytest.raises(NodeError, match="expected the JSON"):
        node.client.translate("senses", body)
