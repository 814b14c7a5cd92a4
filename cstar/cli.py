"""The `cstar` command. Each subcommand is a module of `cstar.commands`."""

import argparse
import io
import os
import signal
import sys
from collections.abc import Sequence
from types import FrameType

from cstar import configuration
from cstar.commands import (
    ariane,
    coordinator,
    demo,
    explain,
    listen,
    node,
    replay,
    serve,
    status,
    train,
    translate,
    watch,
    worker,
)
from cstar.errors import CstarError, InputError
from cstar.text import printable
from whiteboard.settings_keys import SettingsError

_COMMANDS = {
    "demo": demo,
    "serve": serve,
    "translate": translate,
    "listen": listen,
    "replay": replay,
    "watch": watch,
    "explain": explain,
    "status": status,
    "coordinator": coordinator,
    "worker": worker,
    "node": node,
    "train": train,
    "ariane": ariane,
}
# Shells report death by signal N as 128 + N.
_SIGNALLED = 128


def main(arguments: Sequence[str] | None = None) -> int:
    _fill_closed_streams()
    parser = _parser()
    options, rest = parser.parse_known_args(arguments)
    # argparse does not take up a list again after an option, as in `a.wav --json b.wav`.
    if hasattr(options, "files") and not any(word.startswith("-") for word in rest):
        options.files += rest
    elif rest:
        parser.error(f"unrecognized arguments: {printable(' '.join(rest))}")
    if options.command is None:
        parser.print_help(sys.stderr)
        return 2
    for number in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, _unwind)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # JSON is UTF-8 whatever the locale.
        encoding = "utf-8" if getattr(options, "json", False) else None
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")
    for warning in configuration.misspelt_variables():
        print(f"cstar: {printable(warning)}", file=sys.stderr)
    origins: dict[str, str] = {}
    try:
        origins = configuration.load(getattr(options, "config", None))
        exit_status: int = _COMMANDS[options.command].run(options)
    except (CstarError, SettingsError) as error:
        print(f"cstar: {printable(configuration.reword(str(error), origins))}", file=sys.stderr)
        return error.exit_status if isinstance(error, CstarError) else InputError.exit_status
    except KeyboardInterrupt:
        print("cstar: interrupted", file=sys.stderr)
        return _SIGNALLED + signal.SIGINT
    except BrokenPipeError:
        _abandon_output()
        return _SIGNALLED + signal.SIGPIPE
    except OSError as error:
        _abandon_output()
        print(f"cstar: {printable(str(error))}", file=sys.stderr)
        return 1
    return exit_status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="cstar",
        description="Interpret between French and German or English, offline.",
        epilog="Start with cstar demo. cstar COMMAND --help lists a command's options.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    for name, module in _COMMANDS.items():
        module.configure(commands.add_parser(name, help=module.__doc__, description=module.__doc__))
    _add_config_option(parser)
    return parser


def _add_config_option(parser: argparse.ArgumentParser) -> None:
    """It may stand before or after the name of any command."""
    parser.add_argument(
        "--config",
        metavar="FILE",
        default=argparse.SUPPRESS,
        help="the settings, in TOML (default: $CSTAR_CONFIG); CSTAR_* variables overrule it",
    )
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for command in action.choices.values():
                _add_config_option(command)


class _Version(argparse.Action):
    """Like argparse's own, but reads the package's metadata only when asked."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"cstar {version('cstar')}")
        parser.exit()


def _fill_closed_streams() -> None:
    """A service may start us with a stream closed, and a socket would then take its number."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115 (open until we exit)


def _unwind(number: int, _: FrameType | None) -> None:
    raise SystemExit(_SIGNALLED + number)


def _abandon_output() -> None:
    """Keep Python's last flush from failing again, noisily."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
