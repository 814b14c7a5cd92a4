import re

import pytest

from components.interchange import Interchange, parse
from components.interchange.replies import Replies
from components.interchange.replies.source import Source


@pytest.fixture(scope="session")
def interchange():
    return Interchange()


@pytest.fixture(scope="session")
def replies(interchange):
    return Replies(interchange)


@pytest.fixture(scope="session")
def unfolded(interchange):
    """Units in the general layer, without their speaker."""
    return lambda units: " ".join(str(interchange.unfold(unit))[2:] for unit in units)


@pytest.fixture(scope="session")
def check_rule_examples(replies, unfolded):
    """Run the `=` lines of a language's rules, and count them."""

    def check(language):
        rows = [row for row in Source(language)["examples"] if f"/{language}/" in row.where]
        for (text, written, leftovers), _, where in rows:
            spoken = re.sub(r"(^|(?<=\) ))(?=\w)", "c:", written)
            found = replies.understand(text, language, "c")
            assert unfolded(found.units) == unfolded(() if written == "-" else parse(spoken)), where
            assert "; ".join(found.leftovers) == leftovers, where
        return len(rows)

    return check
