"""The recipe of the shipped models: `python -m components.asr.training STEP`."""

import argparse
import statistics
from pathlib import Path

from components.asr.model_file import SHIPPED
from components.asr.training.examples import load_examples
from components.asr.training.speech_recipe import PASSES, encode_speech
from components.asr.training.vocabulary_recipe import shipped_vocabulary


def _train(work: Path, output: Path, epochs: int, start_from: Path | None) -> None:
    from components.asr.training.head_training import train_head

    losses: list[float] = []

    def report(done: float, loss: float) -> None:
        losses.append(loss)
        if len(losses) % 200 == 0:
            print(f"{done:.0%}: loss {statistics.mean(losses[-200:]):.3f}", flush=True)

    examples = [e for path in sorted(work.glob("*.examples")) for e in load_examples(path)]
    train_head(
        examples, output / "head.npz", epochs, report, start_from, 1.2e-3 if start_from else 2e-3
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("step", choices=["vocabulary", "encode", "head"])
    parser.add_argument("--data", type=Path, default=Path("../shared/data"))
    parser.add_argument(
        "--debian", type=Path, default=Path("build/debian"), help="unpacked packages"
    )
    parser.add_argument("--work", type=Path, default=Path("build/examples"))
    parser.add_argument("--output", type=Path, default=SHIPPED)
    parser.add_argument("--sources", nargs="+", choices=PASSES, default=list(PASSES))
    parser.add_argument("--epochs", type=int, default=6)
    parser.add_argument("--start-from", type=Path, help="a head to train further")
    options = parser.parse_args()
    if options.step == "vocabulary":
        shipped_vocabulary(options.data).save(options.output / "vocabulary.npz")
    elif options.step == "encode":
        encode_speech(options.data, options.debian, options.work, options.sources)
    else:
        _train(options.work, options.output, options.epochs, options.start_from)


if __name__ == "__main__":
    main()
