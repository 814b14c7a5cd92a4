"""Sound inputs for the fuzzer to damage. Each function fills a folder."""

import gzip
import io
import json
import re
import shutil
from collections.abc import Callable
from pathlib import Path

import numpy as np
import soundfile

from components.asr.model_file import write_model
from components.interchange.examples import examples
from components.interchange.french.grammar import RULES as FRENCH_RULES
from components.interchange.replies.source import RULES as REPLY_RULES
from components.its2.lingware import RULES
from components.mt_ariane.engine import LINGWARE
from components.mt_ariane.node import transcription
from cstar.corpus import Corpus, Row
from cstar.replay.run import Run
from cstar.replay.turns import Result
from lattices import Arc, Lattice, ariane_text, best_paths, write_slf
from lexicon.loading import DATA
from whiteboard import messages, wire

Samples = Callable[[Path], object]

LATTICE = Lattice(
    (0.0, 0.25, 0.5, 0.75, None),
    (
        Arc(0, 1, "dø", ("deux", "de"), -1.5, -2.0),
        Arc(0, 1, "duz", ("douze",), -2.5, -2.0),
        Arc(1, 2, "ʃɑ̃bʁ", ("chambres", "chambre"), -0.5, -1.0),
        Arc(2, 3, "lib[e-ɛ]ʁe", (), -4.0, -3.0),
        Arc(2, 3),
        Arc(3, 4, "", ("?",)),
    ),
)
_HTK = """# From HTK
VERSION=1.0
UTTERANCE="a turn"
base=10 lmscale=12.0 wdpenalty=-5 acscale=1
N=5 L=5
I=0 t=0.00 W=<s>
I=1 t=0.30 W=un
I=2 t=0.30 W='deux(2)'
I=3 t=0.80 W=caf\\303\\251
I=4 t=0.90 W=</s>
J=0 S=0 E=1 a=-30.5 l=-1.2
J=1 S=0 E=2 a=-31.5 l=-1.4
J=2 S=1 E=3 a=-80 l=-2
J=3 S=2 E=3 a=-80 l=-3
J=4 S=3 E=4 a=-1 l=0
"""


def files(contents: dict[str, str | bytes]) -> Samples:
    def write(folder: Path) -> None:
        for name, data in contents.items():
            (folder / name).write_bytes(data.encode() if isinstance(data, str) else data)

    return write


def _wav(subtype: str, channels: int, container: str = "WAV") -> bytes:
    file = io.BytesIO()
    tone = np.sin(np.arange(200.0 * channels)).reshape(-1, channels) / 2
    soundfile.write(file, tone, 8_000, subtype, format=container)
    return file.getvalue()


slf = files(
    {"ours": write_slf(LATTICE), "htk": _HTK, "packed": gzip.compress(_HTK.encode(), mtime=0)}
)
json_lattice = files({"lattice": LATTICE.to_json()})
phonetic = files({"turn": "/ʒə vudʁ[e-ɛ] yn ˈʃɑ̃ːbʁ, sil vu plɛ ?/"})
ariane = files({"turn": ariane_text(best_paths(LATTICE))})
ebcdic = files({"job": transcription.encode("Le vétérinaire a dit : « Ça coûte 5 € ! » *\n")})
wav = files({"a": _wav("PCM_16", 1), "b": _wav("FLOAT", 2), "c": _wav("PCM_24", 2, "WAVEX")})
glossary = files(
    {
        "bare.tsv": "zorglube\tder Schnurpel\twidget\nLe Vieux Port\tLe Vieux Port\tOld Port\n",
        "headed.csv": 'fr;de;en;gender\n"carte d\'hôte";Gästekarte, -n;guest card;f\n',
    }
)
manifests = files(
    {
        "1.wav": _wav("PCM_16", 1),
        "m.tsv": 'client_id\tpath\tsentence\nx\t1.wav\tIl dit "oui".\ny\t2\tDeux cafés.\n',
        "m.csv": 'dialogue,turn,fr,de,en_2\na,2,"Oui,\nmerci",Ja,"[""Yes""]"\na,1,Allô,Hallo,Hi\n',
        "m.jsonl": '{"path": "1.wav", "turn": 1, "en": ["Yes"]}\n{"fr": "Été", "turn": 2.5}\n',
    }
)
kaldi = files(
    {
        "1.wav": _wav("PCM_16", 1),
        "wav.scp": "a 1.wav\nb sox '1.wav' -t wav -r 16000 - |\n",
        "segments": "a1 a 0.0 0.01\na2 a 0.01 -1\nb1 b 0 0.02\n",
        "text": "a1 bonjour <noise>\na2 deux cafés\nb1 [rire] oui\n",
        "utt2spk": "a1 x\na2 y\nb1 x\n",
    }
)


def settings(folder: Path) -> None:
    shutil.copy(Path(__file__).parents[1] / "deploy" / "cstar.toml", folder)
    (folder / "dense.toml").write_text(
        'languages = ["de", "en"]\nlexicon = ["words"]\ntries = 3\nlease_seconds = 2.5\n'
        'reserved_services = ["translate:de=ariane"]\nnode = {machines = 2, token = "t"}\n'
        '[mqtt]\nurl = "mqtts://a:b@[::1]:8883"\n[redis]\nurl = "redis://store/0"\n'
    )


def lingware(*robra: str) -> Samples:
    """The shipped folder with only these ROBRA phases, which take most of the time to compile."""

    def write(folder: Path) -> None:
        shutil.copytree(LINGWARE, folder, dirs_exist_ok=True)
        for path in folder.rglob("*.robra"):
            if path.parent.name not in robra:
                path.unlink()
        line = folder / "line.txt"
        text = re.sub(r'(robra +"\w+")$', r"\1 optional", line.read_text("utf-8"), flags=re.M)
        line.write_text(text, "utf-8")

    return write


def french_rules(folder: Path) -> None:
    shutil.copytree(FRENCH_RULES, folder, dirs_exist_ok=True)


def units(folder: Path) -> None:
    """Units of both layers, five examples a file."""
    texts = [example.task or example.general for example in examples()[::6]]
    for start in range(0, len(texts), 5):
        (folder / str(start)).write_text("\n".join(texts[start : start + 5]), "utf-8")


def its2_rules(folder: Path) -> None:
    shutil.copytree(RULES, folder, dirs_exist_ok=True)


def reply_rules(folder: Path) -> None:
    shutil.copytree(REPLY_RULES, folder, dirs_exist_ok=True)


replies = files(
    {
        "typed": "Yes, we've a room from the 3rd to 5 May at €1,250.50, but not before 7.30pm. OK?",
        "spoken": "no sorry room two oh five isnt free unless you wait its eighty-five fifty",
        "german": "Wir haben kein Doppelzimmer vom 3. bis zum 5.5., aber es kostet nur 85,50 €.",
    }
)


def lexicon(folder: Path) -> None:
    """The first entries of some shipped files, in a folder of their own."""
    for number, path in enumerate(sorted(DATA.rglob("*.lex"))[::4]):
        lines = [line for line in path.read_text("utf-8").splitlines() if line[:1] not in "#"]
        (folder / str(number)).mkdir()
        (folder / str(number) / path.name).write_text("\n".join(lines[:14]), "utf-8")


def model(folder: Path) -> None:
    write_model(folder / "model.npz", "head", {"weights": np.eye(3), "words": np.array(["oui"])})


def run(folder: Path) -> None:
    rows = (Row(1, text="oui", dialogue="a", turn="1"), Row(2, path=Path("a.wav"), span=(0, 1)))
    stored = Run.create(folder, Corpus(folder, "manifest", rows))
    problem = messages.Problem(code="missing", message="there is no such file")
    stored.record(0, Result(menu=messages.Menu(status="no_speech"), id="t"))
    stored.record(1, Result(menu=messages.Menu(status="error", error=problem)))
    stored.record_correction(0, None)


def payloads(folder: Path) -> None:
    """A message of each kind. Its payloads stand one a line."""
    capability = messages.Capability(job="translate", languages=("de",), inputs=("text", "paths"))
    submit = messages.Submit(turn="t", source=messages.LatticeSource(lattice=LATTICE))
    job = messages.Translate(paths=tuple(best_paths(LATTICE, 2)), lattice=LATTICE)
    problem = messages.Problem(code="busy", message="the queue is full")
    specimens: tuple[messages.Message, ...] = (
        messages.Heartbeat(name="w", capability=capability, tasks=("1",), detail={"a": [1.5]}),
        messages.Task(id="1", job=job),
        messages.Done(id="1", result=messages.Recognition(lattice=LATTICE, confidence=0.5), ms=2),
        messages.Request(id="1", question=submit),
        messages.Reply(id="1", answer=messages.Menu(status="error", error=problem)),
    )
    for message in specimens:
        (folder / message.kind).write_bytes(b"\n".join(wire.encode(message)))
    feed = messages.Request(id="1", question=messages.Feed(turn="t", offset=0))
    chunk, last = wire.encode(feed, b"sound")
    stream = json.loads(last)["audio"]["stream"].encode()
    (folder / "audio").write_bytes(b"\n".join((chunk, last)).replace(stream, b"s"))
