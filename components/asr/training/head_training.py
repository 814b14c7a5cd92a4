"""Train the head with CTC. The only module that needs PyTorch."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from components.asr.encoder import WIDTH
from components.asr.head import DILATIONS, KIND
from components.asr.model_file import read_model, write_model
from components.asr.training.alignment import Transcript
from components.asr.training.examples import Example
from components.asr.units import UNITS

_STATE, _HIDDEN = 256, 512
_BATCH_FRAMES = 3000
_DROPOUT = 0.15
_WORST_LOSS = 3.0
"""In nats a sound. Past it, a trained head is being shown a wrong transcript."""


class Network(nn.Module):
    """The same computation as `components.asr.head.Head`, with gradients."""

    mean: Tensor
    spread: Tensor

    def __init__(self) -> None:
        super().__init__()
        self.register_buffer("mean", torch.zeros(WIDTH))
        self.register_buffer("spread", torch.ones(WIDTH))
        self.entry = nn.Linear(WIDTH, _STATE)
        self.widen = nn.ModuleList(nn.Linear(3 * _STATE, _HIDDEN) for _ in DILATIONS)
        self.narrow = nn.ModuleList(nn.Linear(_HIDDEN, _STATE) for _ in DILATIONS)
        self.exit = nn.Linear(_STATE, len(UNITS))

    def _thinned(self, values: Tensor) -> Tensor:
        """Dropout of whole channels: far cheaper to draw than one coin a value."""
        mask = torch.ones(len(values), 1, values.shape[2], dtype=values.dtype)
        return values * functional.dropout(mask, _DROPOUT, self.training)

    def forward(self, frames: Tensor) -> Tensor:
        state = self.entry(self._thinned((frames - self.mean) / self.spread))
        for gap, widen, narrow in zip(DILATIONS, self.widen, self.narrow, strict=True):
            padded = functional.pad(functional.layer_norm(state, (_STATE,)), (0, 0, gap, gap))
            taps = torch.cat([padded[:, : -2 * gap], padded[:, gap:-gap], padded[:, 2 * gap :]], 2)
            state = state + narrow(self._thinned(functional.relu(widen(taps))))
        scores: Tensor = self.exit(functional.layer_norm(state, (_STATE,)))
        return scores.float().log_softmax(2)


def _batches(examples: Sequence[Example], rng: np.random.Generator) -> list[list[int]]:
    lengths = np.array([len(example.frames) for example in examples])
    batches: list[list[int]] = [[]]
    for index in np.argsort(lengths * rng.uniform(0.95, 1.05, len(lengths))).tolist():
        if batches[-1] and (len(batches[-1]) + 1) * lengths[index] > _BATCH_FRAMES:
            batches.append([])
        batches[-1].append(index)
    return [batches[index] for index in rng.permutation(len(batches))]


def _schedule(examples: Sequence[Example], epochs: int) -> Iterator[tuple[float, list[int]]]:
    """Batches, each with the share of the training that is done before it."""
    rng = np.random.default_rng(0)
    for epoch in range(epochs):
        batches = _batches(examples, rng)
        for number, batch in enumerate(batches):
            yield (epoch + number / len(batches)) / epochs, batch


def _loss(
    network: Network, examples: list[Example], transcripts: list[Transcript], settled: bool
) -> Tensor:
    """Once the head has `settled`, it picks the variants itself and doubts the transcripts."""
    lengths = [len(example.frames) for example in examples]
    # Few distinct shapes let the matrix library reuse its kernels.
    frames = network.mean.repeat(len(examples), -(-max(lengths) // 16) * 16, 1)
    for row, example in zip(frames, examples, strict=True):
        row[: len(example.frames)] = torch.from_numpy(example.frames)
    has_bfloat16 = torch.cpu._is_avx512_bf16_supported()
    with torch.autocast("cpu", torch.bfloat16, enabled=has_bfloat16):
        scores = network(frames)
    targets = [
        transcript.as_spoken(heard[:length]) if settled else transcript.likeliest
        for transcript, heard, length in zip(
            transcripts, scores.detach().numpy(), lengths, strict=True
        )
    ]
    sizes = torch.tensor([len(target) for target in targets])
    losses = functional.ctc_loss(
        scores.transpose(0, 1),
        torch.from_numpy(np.concatenate(targets)),
        torch.tensor(lengths),
        sizes,
        reduction="none",
        zero_infinity=True,
    )
    trusted = (losses < _WORST_LOSS * (sizes + 3)) | (sizes == 0) | (not settled)
    return (losses * trusted).sum() / (sizes.sum() + len(examples))


def train_head(
    examples: Sequence[Example],
    output: Path,
    epochs: int,
    report: Callable[[float, float], None],
    start_from: Path | None = None,
    peak_rate: float = 2e-3,
) -> None:
    """Writes `output` after every tenth of the work; `report` gets the share done and the loss."""
    torch.manual_seed(0)
    network = Network()
    if start_from:
        weights = read_model(start_from, KIND)
        network.load_state_dict({name: torch.from_numpy(w).float() for name, w in weights.items()})
    else:
        sample = torch.from_numpy(np.concatenate([e.frames[::20] for e in examples])).float()
        network.mean, network.spread = sample.mean(0), sample.std(0)

    def save() -> None:
        write_model(output, KIND, {n: w.half().numpy() for n, w in network.state_dict().items()})

    known = {sentences: Transcript.of(sentences) for sentences in {e.sentences for e in examples}}
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.08, fused=True)
    saved = 0
    for done, batch in _schedule(examples, epochs):
        optimiser.param_groups[0]["lr"] = peak_rate * min(0.02 + done / 0.03, 1.01 - done)
        chosen = [examples[index] for index in batch]
        settled = start_from is not None or done > 0.2
        loss = _loss(network, chosen, [known[example.sentences] for example in chosen], settled)
        optimiser.zero_grad()
        torch.autograd.backward(loss)
        nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        optimiser.step()
        report(done, loss.item())
        if int(done * 10) > saved:
            saved += 1
            save()
    save()
