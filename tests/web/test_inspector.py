"""The inspection route and its dialog, on a real server."""

import itertools

import pytest
from playwright.sync_api import expect

from lattices import Arc, Lattice

# The rivals last far too short a time for their labels.
LATTICE = Lattice(
    (0.0, 0.3, 0.7, 0.71, 0.72, 1.2),
    (
        Arc(0, 1, "ʒə", ("je",)),
        Arc(1, 2, "vudʁɛ", ("voudrais",)),
        Arc(2, 4, "dø", ("deux",)),
        Arc(2, 4, "duz", ("douze",), -0.5),
        Arc(2, 3, "katʁ", ("quatre",), -9),
        Arc(3, 4, "sɑ̃", ("cents",)),
        Arc(4, 5, "ʃɑ̃bʁ", ("chambres",)),
    ),
)
BOXES = "texts => texts.map(text => text.getBoundingClientRect().toJSON())"


@pytest.fixture(scope="module")
def heard(server):
    headers = {"Content-Type": "application/octet-stream"}
    return server.http.post("/api/v1/turns", content=LATTICE.to_json(), headers=headers).json()


def inspect(page, turn, reading=None):
    script = "a => import('/static/inspector/inspector.js').then(m => m.openInspector(...a))"
    page.locator(".site-header").wait_for()
    page.evaluate(script, [turn, reading])
    return page.locator("dialog.inspector")


def overlaps(dialog, selector):
    boxes = dialog.locator(selector).evaluate_all(BOXES)
    assert len(boxes) > 5
    return [
        (a, b)
        for a, b in itertools.combinations(boxes, 2)
        if max(a["left"], b["left"]) < min(a["right"], b["right"])
        and max(a["top"], b["top"]) < min(a["bottom"], b["bottom"])
    ]


def test_the_route_follows_the_choice_and_refuses_what_is_not_there(server, heard):
    turn = f"/api/v1/turns/{heard['id']}"
    server.http.put(f"{turn}/choice", json={"reading": 1})
    found = server.http.get(f"{turn}/inspection").json()
    assert (found["reading"], found["french"]) == (1, "Je voudrais douze chambres.")
    for language in ("de", "en"):
        report = found["engines"][language]
        assert report["explained"] == report["translation"] == heard["readings"][1][language]
        assert [tree["language"] for tree in report["trees"]] == ["fr", language]
    assert {"traversal", "translate:de"} <= {stage["name"] for stage in found["stages"]}
    refusals = [f"{turn}/inspection?reading=9", "/api/v1/turns/nothing/inspection"]
    codes = [server.http.get(path).json()["code"] for path in refusals]
    assert codes == ["no_reading", "unknown_turn"]


def test_a_lattice_and_its_trees_are_drawn_and_walked_by_keyboard(open_page, heard):
    page = open_page()
    dialog = inspect(page, heard["id"], 1)
    path = dialog.locator(".inspector-word.chosen .word")
    expect(path).to_have_text(["je", "voudrais", "douze", "chambres"])
    assert overlaps(dialog, ".inspector-word rect, .inspector-node rect") == []
    expect(dialog.get_by_role("row", name="Into German")).to_contain_text("ms")

    dialog.get_by_role("button", name="deux chambres").click()
    expect(dialog.locator(".traced .word")).to_have_text(["je", "voudrais", "chambres", "deux"])
    dialog.get_by_role("button", name="Fit the width").first.focus()
    for key in ("Tab", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    expect(dialog.locator(".inspector-details").first).to_contain_text("0.70–0.72 s")

    german = dialog.get_by_role("tree", name="German tree")
    german.get_by_role("treeitem", name="zwölf").click()
    page.keyboard.press("ArrowUp")
    expect(german.get_by_role("treeitem", selected=True)).to_contain_text("Zimmer")
    expect(dialog.locator("figure:focus-within .inspector-matrix")).to_contain_text("caseacc")
    page.keyboard.press("Escape")
    expect(dialog).to_have_count(0)


def test_a_typed_turn_on_a_phone_with_an_engine_down_and_then_back(server, open_page):
    text = "Quelle chambre voulez-vous réserver pour trois nuits avec le chef ? <b>Merci</b>"
    turn = server.http.post("/api/v1/turns", json={"text": text}).json()

    def without_ariane(route):
        found = route.fetch().json()
        found["engines"]["de"]["problem"] = {"code": "no_worker", "message": ""}
        found["engines"]["en"]["translation"] = "Another one."
        route.fulfill(json=found)

    page = open_page(phone=True, locale="fr")
    page.route("**/inspection", without_ariane, times=1)
    dialog = inspect(page, turn["id"])
    expect(dialog.locator(".inspector-reading")).to_have_text(text)
    for words in ("saisi au clavier", "Ariane-G5 est arrêté", "Another one."):
        expect(dialog).to_contain_text(words)
    expect(dialog.locator("path.chain")).to_have_count(2)

    dialog.get_by_role("button", name="Réessayer").tap()
    german = dialog.get_by_role("tree", name="Arbre allemand")
    body = dialog.locator(".dialog-body")
    assert german.bounding_box()["width"] > 390
    assert body.evaluate("body => body.scrollWidth <= body.clientWidth")
    dialog.get_by_role("group", name="Arbre allemand").get_by_title("Ajuster").tap()
    assert german.bounding_box()["width"] < 390
