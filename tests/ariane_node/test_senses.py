import pytest

from components.mt_ariane.node.protocol import NodeError, write_senses


def test_a_sense_is_imposed_on_one_job_only(start_node):
    node = start_node(real=True)
    node.until()
    text, key = "Voici la note.", "note.noun.f"
    (other,) = node.client.translate("senses", write_senses(text, {key: "écrite"}))
    (heard,) = node.client.translate("phonetic", "la nɔt")
    assert ("Notiz" in other.translation, other.senses[key]) == (True, "écrite")
    assert ("Rechnung" in heard.translation, heard.senses[key]) == (True, "à payer")


@pytest.mark.parametrize("body", ["la note", '{"text": 1, "senses": {}}'])
def test_a_malformed_document_is_refused(start_node, body):
    node = start_node()
    node.until()
    with pytest.raises(NodeError, match="expected the JSON"):
        node.client.translate("senses", body)
