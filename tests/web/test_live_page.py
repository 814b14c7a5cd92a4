"""The live page with typed turns: the dialog, the dialogue, the second screen, and faults."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import components.asr
from components.tts import synthesise

ROOM = "Avez-vous une chambre pour deux nuits ?"
BILL = "Je voudrais la note."
TOKEN = "a-token-for-this-test"


def send(page, text):
    page.locator("#text").fill(text)
    page.keyboard.press("Enter")


def answer(page, key):
    expect(page.locator("#chooser")).to_be_visible()
    page.keyboard.press(key)
    expect(page.locator("#chooser")).to_have_count(0)


def said(page, language):
    return page.locator(f".said .sentence[lang={language}]")


def test_keyboard_alone_picks_a_sense_corrects_and_rejects(open_page):
    page = open_page()
    for _ in range(30):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.id") == "text":
            break
    page.keyboard.type(BILL)
    page.keyboard.press("Enter")
    expect(page.locator(".option .gloss")).to_have_text(["note : à payer", "note : écrite"])
    expect(page.locator(".option").nth(1).locator("mark")).to_have_text(["écrite"])
    page.keyboard.press("ArrowUp")
    answer(page, "Enter")
    expect(page.locator(".said .gloss")).to_have_text("note : écrite")

    page.keyboard.type("Bonjour")
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog", name="Is this what you meant?")).to_be_visible()
    page.keyboard.press("c")
    page.keyboard.type(" madame, 1 chambre")
    page.keyboard.press("Enter")
    expect(page.locator(".option").first).to_contain_text("madame")
    answer(page, "0")
    expect(page.locator(".unsaid")).to_have_count(2)
    expect(page.locator(".said")).to_have_count(1)
    expect(page.locator("#text")).to_be_focused()


def test_a_second_screen_follows_what_is_confirmed_until_it_is_erased(open_page, server):
    desk = open_page()
    desk.get_by_role("button", name="Second screen").click()
    expect(desk.get_by_role("img", name="QR code")).to_be_visible()
    guest = open_page(desk.get_by_label("Link for the second screen").input_value(), phone=True)
    desk.keyboard.press("Escape")
    expect(guest.get_by_role("switch", name="Vorlesen")).to_be_checked()
    expect(desk.locator("#speakers")).to_contain_text("Second screen: German")
    guest.locator("h1").tap()

    send(desk, ROOM)
    expect(desk.locator(".option b")).to_have_text(["deux"])
    expect(guest.locator("#coming")).to_be_visible()
    expect(guest.locator(".turn")).to_have_count(0)

    desk.reload()
    desk.get_by_role("button", name="Choose the meaning").click()
    with guest.expect_response(re.compile(r"/speech/de\?sentence=0")):
        answer(desk, "1")
    expect(guest.locator(".sentence")).to_have_text(["Haben Sie ein Zimmer für zwei Nächte?"])
    guest.get_by_role("button", name="EN", exact=True).click()
    guest.reload()
    expect(guest.locator(".sentence")).to_have_text(["Do you have a room for two nights?"])

    desk.get_by_role("button", name="New conversation").click()
    expect(desk.locator("#welcome")).to_be_visible()
    desk.get_by_role("button", name="Back to the previous one").click()
    expect(said(desk, "fr")).to_have_text([ROOM])
    conversation = desk.url.split("c=")[1]
    desk.get_by_role("button", name="What is kept").click()
    expect(desk.get_by_role("dialog")).to_contain_text("24 hours")
    desk.keyboard.press("Escape")
    desk.get_by_role("button", name="Erase").click()
    desk.get_by_role("dialog").get_by_role("button", name="Erase").click()
    expect(guest.locator(".turn")).to_have_count(0)
    expect(desk).not_to_have_url(re.compile(conversation))
    assert server.http.get(f"/api/v1/conversations/{conversation}").json()["turns"] == []


def test_markup_stays_text_and_a_partial_turn_names_its_words(open_page):
    page = open_page(phone=True, locale="fr", viewport={"width": 360, "height": 740})
    send(page, f"Je voudrais un schmilblick <img src=x onerror=alert(1)> {'w' * 60}")
    expect(page.locator(".option .caveat").first).to_contain_text("schmilblick")
    answer(page, "1")
    expect(said(page, "fr")).to_contain_text("onerror")
    expect(page.locator(".said .notice")).to_contain_text(re.compile("en partie.*schmilblick"))
    expect(said(page, "en").locator("mark[lang=fr]").first).to_contain_text("schmilblick")
    assert page.locator("main img").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") == 360

    send(page, "xqzt wrrkp")
    expect(page.locator("#notices")).to_contain_text("Non compris")
    expect(page.locator("#text")).to_have_value("xqzt wrrkp")


def test_files_are_dropped_or_chosen_and_a_bad_one_is_named(open_page):
    page = open_page(allow=["status of 4"])
    files = page.evaluate_handle(
        """bytes => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(bytes)], "merci.wav"));
          return transfer;
        }""",
        list(synthesise("Merci beaucoup.", "fr")),
    )
    page.dispatch_event("main", "drop", {"dataTransfer": files})
    answer(page, "1")
    expect(said(page, "en")).to_contain_text("Thank")
    page.get_by_role("button", name="Inspect").click()
    expect(page.locator(".inspector-word.chosen .word").first).to_contain_text("merci")
    expect(page.get_by_role("tree", name="German tree")).to_be_visible()
    page.keyboard.press("Escape")

    broken = {"name": "<b>x.wav", "mimeType": "audio/wav", "buffer": b"RIFF\0\0\0\0WAVEnothing"}
    page.locator("#file").set_input_files(broken)
    expect(page.locator("[data-slot=turn]")).to_contain_text("<b>x.wavThis could not be read")


def test_a_dead_engine_is_named_until_it_is_back(open_page, server):
    page = open_page()
    with server.frozen("components.its2.worker"):
        expect(page.locator("#notices")).to_contain_text("no English for now, but German works")
    expect(page.locator("[data-slot=health]")).to_have_count(0)


def test_a_turn_that_lacks_a_language_is_confirmed_and_then_completed(open_page):
    """`cstar serve` replaces an engine before a turn gives it up, so we take the English away."""

    def without_english(turn):
        for reading in turn["readings"]:
            reading |= {"en": "", "complete": False}
        turn |= {"gaps": {"en": "no worker"}} if turn["readings"] else {}
        return turn

    def relay(socket):
        def pass_on(message):
            state = json.loads(message)
            state["turns"][:1] = map(without_english, state["turns"][:1])
            socket.send(json.dumps(state))

        socket.connect_to_server().on_message(pass_on)

    page = open_page(before=lambda page: page.route_web_socket("**/events", relay))
    page.route("**/turns", lambda it: it.fulfill(json=without_english(it.fetch().json())), times=1)
    send(page, ROOM)
    expect(page.locator(".option .caveat")).to_have_text("A translation is missing")
    answer(page, "1")
    expect(said(page, "de")).to_contain_text("Zimmer")
    expect(said(page, "en")).to_have_count(0)
    page.get_by_role("button", name="Translate again").click()
    expect(page.locator(".option")).to_contain_text("two nights")
    answer(page, "1")
    expect(said(page, "en")).to_have_text(["Do you have a room for two nights?"])
    expect(said(page, "de")).to_have_count(1)


def test_typed_text_outlasts_a_lost_server_and_an_expired_token(
    open_page, server, serving, tmp_path
):
    if server.pid is None:
        pytest.skip("the system of CSTAR_TEST_URL cannot be joined")
    with serving(tmp_path, "--join", environment=server.environment) as first:
        page = open_page(first.url, allow=["Failed to load resource", "WebSocket"])
        expect(page.locator("#welcome")).to_be_visible()
    expect(page.locator("#notices")).to_contain_text("The connection is lost")
    send(page, ROOM)
    expect(page.locator("#notices")).to_contain_text("Your text is still in the field")

    locked = server.environment | {"CSTAR_TOKEN": TOKEN}
    with serving(tmp_path, "--join", "--port", first.url.split(":")[2], environment=locked):
        page.get_by_role("button", name="Sign in").click()
        page.get_by_label("Access token").fill(TOKEN)
        page.keyboard.press("Enter")
        expect(page.locator("#text")).to_have_value(ROOM)
        page.locator("#text").press("Enter")
        answer(page, "Enter")
        expect(said(page, "fr")).to_have_text([ROOM])
        expect(page.locator(".phonetic")).to_contain_text("ʃɑ̃bʁ")

        page.get_by_role("button", name="Second screen").click()
        link = page.get_by_label("Link for the second screen").input_value()
        guest = open_page(link, allow=["Failed to load resource", "WebSocket"])
        expect(said(guest, "de")).to_contain_text("Zimmer")


@pytest.fixture(scope="module")
def call(launch, server):
    """Evaluates a function of one of the page's modules."""
    page = launch().new_page()
    page.goto(f"{server.url}/healthz")
    return lambda module, function, argument=None: page.evaluate(
        f"async argument => ({function})(await import('/static/{module}.js'), argument)", argument
    )


@pytest.mark.parametrize(
    ("sentences", "marked", "lacks", "kinds"),
    [
        (["Le deux juin.", "Le douze juin !"], [["deux"], ["douze"]], [], ["number"]),
        (["Le 2 juin", "le 2 juillet"], [["juin"], ["juillet"]], [], ["date"]),
        (["Il n'y va pas", "Il y va"], [["n'", "pas"], []], ["n'", "pas"], ["negation"]),
        (["mai à midi", "juin"], [["mai", "à", "midi"], ["juin"]], ["midi"], ["date"]),
        (["une nuit", "onze nuits"], [["une", "nuit"], ["onze", "nuits"]], [], ["number"]),
        (["une clé", "la clé ?"], [["une"], ["la", "?"]], [], []),
        (["12,50 €", "12,15 €"], [["12,50"], ["12,15"]], [], ["number"]),
        (["à deux", "à dix", "deux"], [["à", "deux"], ["à", "dix"], ["deux"]], [], ["number"]),
        (["vingt-deux", "vingt-deux"], [[], []], [], []),
    ],
)
def test_differences_are_marked_by_word(call, sentences, marked, lacks, kinds):
    found = call("live/differences", "(m, sentences) => m.compare(sentences, 'fr')", sentences)
    pieces = [sentence["pieces"] for sentence in found["sentences"]]
    assert ["".join(piece["text"] for piece in row) for row in pieces] == sentences
    assert [[piece["text"] for piece in row if piece.get("differs")] for row in pieces] == marked
    assert (found["sentences"][1]["lacks"], found["kinds"]) == (lacks, kinds)


def test_the_recognisers_critical_words_are_critical_here(call):
    listing = Path(components.asr.__file__).parent / "data/critical.txt"
    words = re.sub("#.*", "", listing.read_text()).split()
    unmarked = "(m, words) => words.filter(word => !m.criticalKind(word, 'fr'))"
    assert call("live/critical-words", unmarked, [*words, "chambre"]) == ["chambre"]


@pytest.mark.parametrize(
    ("language", "critical", "plain"),
    [
        ("en", "fifteen twenty-first don't no friday", "room note fort"),
        ("de", "fünfzehnten dreißig zweihundertachtzig dritten kein", "ein achtung dreier und"),
    ],
)
def test_a_replys_numbers_dates_and_negations_are_critical(call, language, critical, plain):
    marked = f"(m, words) => words.filter(word => m.criticalKind(word, '{language}'))"
    assert call("live/critical-words", marked, f"{critical} {plain}".split()) == critical.split()


def test_every_language_has_every_string_with_the_same_blanks(call):
    tables = [call(f"live/strings/{code}", "m => m.default") for code in ("en", "fr", "de")]
    blanks = [{key: re.findall(r"\{\w+\}", text) for key, text in it.items()} for it in tables]
    assert blanks[0] == blanks[1] == blanks[2]


def luminance(colour):
    shares = [int(colour[at : at + 2], 16) / 255 for at in (1, 3, 5)]
    linear = [x / 12.92 if x <= 0.04045 else ((x + 0.055) / 1.055) ** 2.4 for x in shares]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def test_text_colours_meet_wcag_aa_in_both_schemes(server):
    tones = ("accent", "ok", "warn", "bad")
    grounds = ("bg", "surface", "sunken", *(f"{tone}-soft" for tone in tones))
    pairs = [(text, ground) for text in ("ink", "muted", *tones) for ground in grounds]
    pairs += [("ink", "mark"), ("on-accent", "accent"), ("on-accent", "accent-hover")]
    light, dark = server.http.get("/static/common/tokens.css").text.split("@media")
    for scheme in (light, dark):
        colours = dict(re.findall(r"--([\w-]+): (#\w{6});", scheme))
        for pair in pairs:
            darker, lighter = sorted(luminance(colours[name]) + 0.05 for name in pair)
            assert lighter / darker >= 4.5, pair
