"""A turn as the fields of its hash in Redis. The readers raise `ValueError` for damage."""

from collections.abc import Mapping

from whiteboard.image import Live, Opening, Outcome, Traversal, Turn
from whiteboard.messages import Line, Menu
from whiteboard.messages.base import dumped

_Layer = Opening | Live | Traversal | Outcome | Menu | bytes | int


def of(turn: Turn) -> dict[str, _Layer]:
    single: dict[str, _Layer | None] = {
        "opening": turn.opening,
        "audio": turn.audio or None,
        "live": turn.live if turn.live.received else None,
        "paths": turn.traversal,
        "menu": turn.menu,
        "choice": turn.choice,
        "dismissed": 1 if turn.dismissed else None,
    }
    return {
        **{name: layer for name, layer in single.items() if layer is not None},
        **{f"outcome/{key}": outcome for key, outcome in turn.outcomes.items()},
        **{f"pcm/{number:05}": block for number, block in enumerate(turn.pcm)},
        **{f"tries/{key}": tries for key, tries in turn.tries.items()},
    }


def dump(layer: _Layer) -> bytes | int:
    return layer if isinstance(layer, bytes | int) else dumped(layer)


def read_turn(turn: str, layers: Mapping[str, bytes]) -> Turn:
    def family(prefix: str) -> dict[str, bytes]:
        return {n.removeprefix(prefix): data for n, data in layers.items() if n.startswith(prefix)}

    menu = Menu.model_validate_json(layers["menu"]) if "menu" in layers else None
    choice = int(layers["choice"]) if "choice" in layers else None
    _check_choice(menu, choice)
    return Turn(
        id=turn,
        opening=Opening.model_validate_json(layers["opening"]),
        audio=layers.get("audio", b""),
        traversal=Traversal.model_validate_json(layers["paths"]) if "paths" in layers else None,
        outcomes={key: Outcome.model_validate_json(d) for key, d in family("outcome/").items()},
        menu=menu,
        choice=choice,
        dismissed="dismissed" in layers,
        live=Live.model_validate_json(layers.get("live", b"{}")),
        pcm=tuple(block for _, block in sorted(family("pcm/").items())),
        tries={key: int(data) for key, data in family("tries/").items()},
    )


def read_line(data: bytes) -> Line:
    line = Line.model_validate_json(data)
    _check_choice(line.entry.menu, line.entry.choice)
    return line


def _check_choice(menu: Menu | None, choice: int | None) -> None:
    if choice is not None and not (menu and 0 <= choice < len(menu.readings)):
        raise ValueError("its choice is none of its readings")
