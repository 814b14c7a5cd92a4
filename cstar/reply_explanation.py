"""What each stage makes of a reply, or of IF. As for French, the components run as libraries."""

import os
from collections.abc import Iterator

from components.interchange import Interchange, InterchangeError
from components.interchange.replies import Replies, ReplyError
from components.interchange.replies.source import RuleError
from components.mt_ariane.generator import Generator
from cstar.errors import InputError
from cstar.explanation import explain, recognised
from cstar.inputs import Source
from cstar.text import printable
from lattices import Lattice
from lexicon import LexiconError, load_configured
from whiteboard.settings_keys import setting


def explain_reply(source: Source, language: str) -> Iterator[str]:
    """Blocks of text, each as soon as it is known. Raises `InputError`."""
    if isinstance(source, Lattice):
        raise InputError("a lattice can only hold French")
    if isinstance(source, bytes):
        heard = yield from recognised(source, language)
        for each in heard.transcripts:
            yield f"{each.score:8.2f}  {printable(each.text)}{'  (a rival)' * each.rival}"
        if not heard.transcripts:
            return
        yield ""
        source = heard.transcripts[0].text
    try:
        lexicon = load_configured()
        interchange, missed = Interchange(lexicon), list[str]()
        if language == "if":
            units = interchange.read(source)
        else:
            speaker = (setting("CSTAR_ROLE", os.environ) or "client")[0]
            understood = Replies(interchange).understand(source, language, speaker)
            units, missed = understood.units, list(understood.leftovers)
        yield from ("== Interchange format", *map(str, units))
        yield from (f"not captured: {printable(passage)}" for passage in missed)
        if not units:
            return
        yield from ("\n-- In the general layer", *(str(interchange.unfold(unit)) for unit in units))
        french, _, unsaid = Generator(lexicon=lexicon).generate(
            [interchange.plain(unit) for unit in units]
        )
    except (InterchangeError, ReplyError, RuleError, LexiconError) as error:
        raise InputError("; ".join(str(error).splitlines())) from None
    yield from ("\n== Generated French", french, *(f"not said: {each}" for each in unsaid), "")
    if french:
        yield from explain(french)
