"""Machines that are busy, hang or die, and nodes that are stopped."""

import contextlib
import time

import psutil
import pytest

from components.mt_ariane.node.protocol import NodeError


def assert_they_end(processes):
    def living():
        for process in processes:
            with contextlib.suppress(psutil.NoSuchProcess):
                if process.status() != psutil.STATUS_ZOMBIE:
                    yield process

    deadline = time.monotonic() + 10
    while any(living()) and time.monotonic() < deadline:
        time.sleep(0.01)
    assert processes and not any(living())


def test_a_long_job_holds_one_machine_and_a_poll_waits_for_it(start_node, tmp_path):
    node = start_node(environment={"CSTAR_NODE_MACHINES": "2"})
    node.until()
    stamp = node.client.submit("text", f"await {tmp_path}/go")
    assert node.client.translate("text", "oui")[0].translation == "OUI"
    assert node.client.collect(stamp, 0.05) is None
    status = node.until(lambda s: sorted(m["state"] for m in s["machines"]) == ["busy", "idle"])
    assert (status["queued"], status["running"], status["results"]) == (0, 1, 1)
    (tmp_path / "go").touch()
    assert node.client.collect(stamp, 20)[0].french.startswith("await")


def test_a_dead_machine_is_replaced_and_its_job_has_two_tries(start_node, tmp_path):
    node = start_node()
    node.until()
    assert node.client.translate("text", f"die-once {tmp_path}/died")[0].complete
    with pytest.raises(NodeError, match="after 2 tries: machine ARIANE1 ended with status 7"):
        node.client.translate("text", "die")
    (machine,) = node.client.status()["machines"]
    assert machine["restarts"] == 3
    psutil.Process(machine["pid"]).kill()
    node.until(lambda status: status["machines"][0]["restarts"] == 4)
    assert node.client.translate("text", "oui")[0].translation == "OUI"


def test_a_hung_machine_is_killed_and_replaced(start_node, tmp_path):
    node = start_node("--job-seconds", 0.5)
    hung = psutil.Process(node.until()["machines"][0]["pid"])
    with pytest.raises(NodeError, match=r"no result within 0\.5 s"):
        node.client.translate("text", f"await {tmp_path}/never")
    assert not hung.is_running()
    assert node.client.translate("text", "oui")[0].translation == "OUI"


@pytest.mark.parametrize("stop", ["kill", "terminate"])
def test_jobs_and_results_survive_the_node_and_its_machines_do_not(start_node, tmp_path, stop):
    node = start_node()
    node.until()
    texts = ["fini", f"await {tmp_path}/go", "en attente"]
    stamps = [node.client.submit("text", text) for text in texts]
    node.until(lambda s: (s["results"], s["running"], s["queued"]) == (1, 1, 1))
    family = psutil.Process(node.child.process.pid).children(recursive=True)
    getattr(node.child.process, stop)()
    node.child.process.wait(20)
    assert_they_end(family)
    assert "Traceback" not in node.child.output()
    (tmp_path / "go").touch()
    node.start()
    node.until()
    assert [node.client.collect(stamp, 20)[0].french for stamp in stamps] == texts


def test_a_spool_in_memory_writes_no_file(start_node, tmp_path):
    node = start_node("--spool-in-memory")
    node.until()
    assert node.client.translate("text", "oui")
    assert list(tmp_path.iterdir()) == []


def test_a_node_that_loses_its_hypervisor_ends(start_node):
    node = start_node()
    machine = psutil.Process(node.until()["machines"][0]["pid"])
    machine.parent().kill()
    assert "hypervisor" in node.last_words()
    assert_they_end([machine])
