"""examples/italian.py beside an unchanged coordinator, with TLS and the access list."""

import ast
import asyncio
import sys

from benchmarks.servers import DEPLOY
from cstar.processes import ProcessGroup
from lattices import Arc, Lattice

EXAMPLE = DEPLOY.parent / "examples" / "italian.py"


def test_it_imports_only_an_mqtt_client_and_the_standard_library():
    nodes = list(ast.walk(ast.parse(EXAMPLE.read_text())))
    modules = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    modules += [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
    assert {module.split(".")[0] for module in modules} - sys.stdlib_module_names == {"paho"}


def test_it_adds_italian_and_changes_nothing_else(deployment, system):
    numbers = Arc(0, 1, "dø", ("deux",)), Arc(0, 1, "duz", ("douze",), acoustic=-1)
    lattice = Lattice((0.0, 0.3, 0.6), (*numbers, Arc(1, 2, "nɥi", ("nuits",))))
    inputs = ["Une chambre calme, sans douche.", lattice]
    environment = deployment.environment("partner")
    environment["CSTAR_MQTT_CA_FILE"] = str(deployment.folder / "ca.pem")

    async def without_and_with(group):
        async with system() as client:
            alone = [await client.translate(source) for source in inputs]
            group.start("the example", [sys.executable, str(EXAMPLE)], environment=environment)
            await client.wait_until_ready(["translate:it"])
            return alone, [await client.translate(source) for source in inputs]

    with ProcessGroup() as group:
        alone, beside = asyncio.run(without_and_with(group))
    assert [[reading.translations["it"] for reading in menu.readings] for menu in beside] == [
        ["una camera ⟨calme⟩, senza doccia."],
        ["due notti", "⟨douze⟩ notti"],
    ]

    assert {reading.partial for menu in beside for reading in menu.readings} == {("it",)}

    def required(menu):
        return menu.status, [
            (r.french, r.text("de"), r.text("en"), r.confidence, r.unknown, r.complete)
            for r in menu.readings
        ]

    assert [menu.status for menu in alone] == ["ok", "ok"]
    assert list(map(required, beside)) == list(map(required, alone))
