"""The gmm back end. All speech here is synthetic."""

import numpy as np
import pytest
from hmmlearn.hmm import GMMHMM
from rapidfuzz.distance import Levenshtein

from components.asr.ear import load_ear
from components.asr.errors import ModelError
from components.asr.gmm import STATES, STATES_A_UNIT, PhoneModels
from components.asr.gmm_features import mfcc, spliced
from components.asr.model_file import write_model
from components.asr.recogniser import Recogniser
from components.asr.training.alignment import Transcript
from components.asr.training.corpus import expand, travel_patterns
from components.asr.training.gmm_alignment import SentenceModel
from components.asr.training.gmm_training import train_gmm
from components.asr.training.recordings import Recording
from components.asr.units import BLANK, UNITS, units_of
from lattices import best_paths

UNTAUGHT = "mon voisin cherche une petite maison dans la montagne"


@pytest.fixture(scope="module")
def model(say, tmp_path_factory):
    rng = np.random.default_rng(0)
    texts = [expand(str(pattern), rng) for pattern in rng.choice(travel_patterns(), 80)]
    path = tmp_path_factory.mktemp("gmm") / "model.npz"
    train_gmm((Recording(say(text), text) for text in texts), lambda _: None).save(path)
    return path


def test_it_hears_a_new_sentence_without_whisper(model, say, monkeypatch):
    monkeypatch.delattr("ctranslate2.models.Whisper")
    recogniser, samples = Recogniser(model), say(UNTAUGHT)
    heard = best_paths(recogniser.recognise(samples).lattice, 1)[0].text
    assert Levenshtein.distance(heard.split(), UNTAUGHT.split()) <= 2
    preview = recogniser.preview(np.pad(samples, (0, 40_000)))
    assert "maison" in preview.text
    assert preview.ended


def test_posteriors_come_fifty_a_second_whatever_the_gain(model, say):
    ear, samples = load_ear(model), say(UNTAUGHT)[:32_000]
    shares = np.exp(ear.listen(samples).posteriors)
    assert shares.shape == (100, len(UNITS))
    np.testing.assert_allclose(shares.sum(axis=1), 1, atol=1e-4)
    np.testing.assert_allclose(np.exp(ear.listen(samples / 50).posteriors), shares, atol=0.01)


@pytest.mark.parametrize(
    "samples",
    [
        np.zeros(1),
        np.zeros(16_000),
        np.random.default_rng(0).normal(size=32_000),
        np.sin(np.arange(32_000) / 5),
    ],
    ids=["one sample", "silence", "hiss", "tone"],
)
def test_a_steady_sound_is_no_speech(model, samples):
    assert Recogniser(model).recognise(samples.astype(np.float32)).verdict == "no_speech"


def test_the_likelihoods_are_those_of_hmmlearn(model, say):
    models, features = PhoneModels.load(model), mfcc(say("Bonjour"))
    plain = GMMHMM(STATES, models.weights.shape[1], covariance_type="diag")
    plain.weights_ = np.maximum(models.weights, 1e-30)
    plain.means_, plain.covars_ = models.means, models.variances
    expected = plain._compute_log_likelihood(spliced(features) @ models.projection)
    np.testing.assert_allclose(models.log_likelihoods(features), expected, atol=0.01)


@pytest.mark.parametrize("said", ["lapətit", "laptit", " la ptit "])
def test_the_aligner_follows_the_variant_and_the_pauses(said):
    units = np.array([BLANK if sound == " " else units_of(sound)[0] for sound in said])
    states = np.repeat(STATES_A_UNIT * units[:, None] + np.arange(STATES_A_UNIT), 2)
    scores = (np.eye(STATES, dtype=np.float32)[states] - 1) * 10
    sentence, stay = SentenceModel.of(Transcript.of(["la petite"])), np.full(STATES, 0.5, "f4")
    assert sentence.align(scores, stay).tolist() == states.tolist()
    assert not len(sentence.align(scores[:10], stay))


def test_a_file_without_phone_models_is_refused(tmp_path):
    write_model(tmp_path / "other.npz", "gmm", {"weights": np.ones(3)})
    with pytest.raises(ModelError, match="train it again"):
        load_ear(tmp_path / "other.npz")
