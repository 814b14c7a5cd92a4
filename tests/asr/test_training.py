"""Training the head, and choosing what to train on. All speech here is synthetic."""

import numpy as np
import pytest

from components.asr.encoder import Encoder
from components.asr.head import KIND, Head
from components.asr.model_file import read_model
from components.asr.training.alignment import Transcript
from components.asr.training.examples import Example
from components.asr.training.user_training import SHIPPED_HEAD, Clip, TrainingError, set_aside
from components.asr.units import BLANK, UNITS, units_of


@pytest.fixture(scope="module")
def frames(say):
    return Encoder().encode(say("Je voudrais une chambre."), 3).frames


@pytest.fixture
def torch():
    module = pytest.importorskip("torch")
    module.set_num_threads(1)
    return module


def test_pytorch_and_numpy_give_the_same_posteriors(frames, torch):
    from components.asr.training.head_training import Network

    network, weights = Network().eval(), read_model(SHIPPED_HEAD, KIND)
    network.load_state_dict({name: torch.from_numpy(w).float() for name, w in weights.items()})
    expected = network(torch.from_numpy(frames)[None])[0].detach().numpy()
    np.testing.assert_allclose(Head(SHIPPED_HEAD).log_posteriors(frames), expected, atol=1e-3)


def test_adapting_teaches_the_head_an_accent(frames, tmp_path, torch):
    from components.asr.training.head_training import train_head

    example = Example(frames.astype(np.float16), ("Je voudrais une jambe.",))
    train_head([example], tmp_path / "head.npz", 25, lambda *_: None, SHIPPED_HEAD, 3e-4)
    before, after = (
        Head(path).log_posteriors(frames).argmax(axis=1)
        for path in (SHIPPED_HEAD, tmp_path / "head.npz")
    )
    assert UNITS.index("ʃ") in before
    assert UNITS.index("ʃ") not in after
    assert UNITS.index("v") in after


@pytest.mark.parametrize("said", ["lapətit", "laptit"])
def test_the_aligner_picks_the_spoken_variant(said):
    heard = [unit for sound in units_of(said) for unit in (sound, sound, BLANK)]
    scores = (np.eye(len(UNITS), dtype=np.float32)[heard] - 1) * 10
    assert tuple(Transcript.of(["la petite"]).as_spoken(scores)) == units_of(said)


def test_no_sentence_is_both_taught_and_set_aside():
    forms = ("chambre {}", "Chambre {} !")
    clips = [Clip(bytes, form.format(n), 5) for n in range(2, 32) for form in forms]
    taught, aside = set_aside(clips, "gmm")
    assert (len(taught), len(aside)) == (54, 6)
    assert not {c.text.split()[1] for c in taught} & {c.text.split()[1] for c in aside}


def test_one_sentence_over_and_over_is_too_little():
    with pytest.raises(TrainingError, match="10 different sentences"):
        set_aside([Clip(bytes, "bonjour", 5)] * 100, "gmm")
