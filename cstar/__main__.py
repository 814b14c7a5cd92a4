"""`python -m cstar`."""

import sys
from pathlib import Path

# Python puts the current folder first on the path, where a user's `lattices/` would hide ours.
if not sys.flags.safe_path and Path(sys.path[0]).resolve() != Path(__file__).resolve().parents[1]:
    del sys.path[0]

from cstar.cli import main

sys.exit(main())
