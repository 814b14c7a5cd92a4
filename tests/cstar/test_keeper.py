import signal
import time
from functools import partial

import pytest

from cstar import keeper
from cstar.processes import ProcessGroup


@pytest.mark.parametrize("suspended", [True, False])
def test_a_process_that_stays_frozen_or_hung_is_replaced(monkeypatch, suspended):
    monkeypatch.setattr(keeper, "FROZEN_SECONDS", 0.05)
    with ProcessGroup() as group:
        kept = keeper.Keeper(group, 2.0)
        starts = {name: partial(group.start, name, ["sleep", "600"]) for name in ("ill", "well")}
        for name, start in starts.items():
            kept.keep(name, start)
        ill, well = (start() for start in starts.values())
        if suspended:
            ill.process.send_signal(signal.SIGSTOP)
        deadline = time.monotonic() + 60
        while not (deaths := kept.revive([] if suspended else [ill.process.pid])):
            assert time.monotonic() < deadline
            time.sleep(0.01)
        assert [death.cause for death in deaths] == ["ill was frozen or hung for 0.05 s"]
        assert ill.process.returncode == -signal.SIGKILL
        assert [(child.name, child.failure()) for child in group.children] == [
            (well.name, None),
            (ill.name, None),
        ]
