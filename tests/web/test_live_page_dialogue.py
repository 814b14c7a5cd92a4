"""Two people at the live page, on one screen and on two. The spoken reply is synthetic."""

import io
import json
import re

import numpy as np
import pytest
import soundfile
from playwright.sync_api import expect
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from components.tts import synthesise

SPOKEN = "We have a room with a shower."


def write(page, text):
    # The other screen can show a turn before this one's dialog has let go of the keyboard.
    expect(page.locator("#chooser")).to_have_count(0)
    page.locator("#text").fill(text)
    page.locator("#text").press("Enter")


def confirm(page):
    count = page.locator(".said").count()
    expect(page.locator("#chooser")).to_be_visible()
    page.keyboard.press("1")
    expect(page.locator("#chooser")).to_have_count(0)
    expect(page.locator(".said").nth(count)).to_be_visible()


def say(page, text):
    write(page, text)
    confirm(page)


def last(page, language):
    return page.locator(".said").last.locator(f".sentence[lang={language}]")


def pressed(page):
    return page.locator("#speakers [aria-pressed=true]")


def speech_of(page):
    """The languages that the page asks to hear, as they come. It gets a moment of silence."""
    asked = []
    quiet = io.BytesIO()
    soundfile.write(quiet, np.zeros(160), 16_000, format="WAV")

    def answer(route):
        asked.append(re.search(r"speech/(\w+)", route.request.url)[1])
        route.fulfill(body=quiet.getvalue())

    page.route("**/speech/*sentence=0", answer)
    return asked


def conversation_of(page):
    return re.search(r"c=(\w+)", page.url)[1]


def turns_of(page, server):
    return server.http.get(f"/api/v1/conversations/{conversation_of(page)}").json()["turns"]


def invite(desk, language):
    desk.locator("#tools button").first.click()
    desk.locator(f"#invitation button[lang={language}]").click()
    link = desk.locator("#invitation input")
    expect(link).to_have_value(re.compile(f"follow={language}"))
    address = link.input_value()
    desk.keyboard.press("Escape")
    return address


def test_a_booking_on_one_screen_remembers_and_another_conversation_does_not(open_page, server):
    page = open_page()
    heard = speech_of(page)
    say(page, "Bonjour, je voudrais réserver.")
    page.get_by_role("button", name="Deutsch").click()
    expect(pressed(page)).to_have_text(["Deutsch", "Hotel"])
    expect(page.locator("#text")).to_have_attribute("placeholder", "Oder auf Deutsch tippen")
    write(page, "Für wie viele Nächte?")
    dialog = page.get_by_role("dialog", name="Haben Sie das gemeint?")
    expect(dialog.locator(".own-words")).to_contain_text("Für wie viele Nächte?")
    expect(dialog.locator(".option")).to_contain_text("Nächte")
    assert "combien" not in page.locator("body").inner_text()
    confirm(page)
    expect(last(page, "fr")).to_contain_text("combien de nuits")

    page.keyboard.press("F2")
    expect(pressed(page)).to_have_text(["Français", "Client"])
    say(page, "Trois.")
    expect(last(page, "de")).to_contain_text("Drei Nächte")
    page.keyboard.press("F2")
    say(page, "Das Zimmer kostet 80 Euro.")
    page.reload()
    expect(pressed(page)).to_have_text(["Deutsch", "Hotel"])
    page.keyboard.press("ArrowRight")

    other = page.context.new_page()
    other.goto(f"{server.url}/#c=other{conversation_of(page)}")
    say(other, "Vous avez une suite ?")
    say(page, "Je la prends.")
    say(other, "Je la prends.")
    expect(last(page, "de")).to_have_text("Ich nehme es.")
    expect(last(other, "de")).to_have_text("Ich nehme sie.")
    expect(page.locator(".said.left")).to_have_count(3)
    expect(page.locator(".said.right")).to_have_count(2)
    assert heard[:2] == ["fr", "de"]
    voices = [(turn["language"], turn["role"]) for turn in turns_of(page, server)]
    assert voices == ([("fr", "client"), ("de", "agent")] * 3)[:5]

    page.locator(".said.right").last.get_by_role("button", name="Inspect").click()
    expect(page.locator(".inspector-units")).to_contain_text(re.compile("a:.*80"))
    expect(page.get_by_role("row", name="From IF to French")).to_be_visible()


def test_a_booking_on_two_screens_with_a_french_hotel(open_page, server):
    desk = open_page(locale="fr")
    guest = open_page(invite(desk, "en"), phone=True, locale="de")
    desk_hears, guest_hears = speech_of(desk), speech_of(guest)
    expect(guest.locator("#tools")).to_have_text("You are the hotel")
    desk.get_by_role("button", name="Hôtel").click()
    expect(guest.locator("#tools")).to_have_text("You are the guest")

    write(guest, "Do you have a room for two nights?")
    expect(guest.locator(".option")).to_contain_text("two nights")
    expect(desk.locator("#coming")).to_be_visible()
    expect(desk.locator(".turn")).to_have_count(0)
    confirm(guest)
    expect(last(desk, "fr")).to_contain_text("une chambre pour deux nuits")
    say(desk, "La chambre coûte quatre-vingts euros.")
    expect(last(guest, "en")).to_contain_text(re.compile("eighty|80"))
    expect(guest.locator(".said.left").get_by_role("button", name="Edit")).to_have_count(0)

    write(guest, "I'll take it. Blorf <b>zink</b>.")
    expect(guest.locator(".own-words mark").first).to_contain_text("Blorf")
    guest.get_by_role("button", name="Send this part").tap()
    expect(last(desk, "fr")).to_contain_text(re.compile("la prend"))
    expect(desk.locator(".said .notice")).to_contain_text(re.compile("en partie.*Blorf"))
    assert desk.locator(".aside b, .notice b").count() == 0
    assert guest.evaluate("document.documentElement.scrollWidth") == 390

    write(guest, "We arrive on 03/04.")
    guest.locator(".option", has_text="April").tap()
    expect(last(desk, "fr")).to_contain_text("3 avril")
    expect(desk.locator(".said .notice")).to_have_count(1)

    write(guest, "Blorf zink.")
    expect(guest.locator("#notices")).to_contain_text("Do you have a room for two nights?")
    write(guest, "For three nights.")
    expect(guest.locator("#chooser")).to_be_visible()
    guest.get_by_role("button", name="Edit").last.tap()
    expect(guest.get_by_label("What you meant, in English")).to_have_value("For three nights.")
    guest.get_by_label("What you meant, in English").fill("For four nights.")
    guest.keyboard.press("Enter")
    expect(guest.locator(".option")).to_contain_text("four")
    guest.get_by_role("button", name="No", exact=True).tap()
    expect(guest.locator(".unsaid")).to_have_count(3)
    expect(desk.locator(".turn")).to_have_count(4)
    assert (set(desk_hears), guest_hears) == ({"fr"}, ["en"])
    assert {(turn["language"], turn["role"]) for turn in turns_of(desk, server)} == {
        ("fr", "agent"),
        ("en", "client"),
    }

    # With the desk away and nothing kept, the turns alone tell the guest's role.
    desk.reload()
    expect(desk.locator("#speakers")).to_contain_text("anglais")
    desk.close()
    guest.evaluate("localStorage.clear(), sessionStorage.clear()")
    guest.reload()
    expect(guest.locator(".said")).to_have_count(4)
    expect(guest.locator("#tools")).to_have_text("You are the guest")


@pytest.fixture
def reply(tmp_path):
    samples, rate = soundfile.read(io.BytesIO(synthesise(SPOKEN, "en")))
    soundfile.write(tmp_path / "a.wav", np.pad(samples, rate // 4), rate, subtype="PCM_16")
    return tmp_path / "a.wav"


def test_a_spoken_reply_reaches_a_french_phone_and_is_not_heard_again(open_page, reply):
    desk = open_page(microphone=reply)
    guest = open_page(invite(desk, "fr"), microphone=reply, phone=True)
    guest.locator("h1").tap()
    expect(guest.locator("#tools")).to_have_text("Vous êtes le client")
    expect(desk.locator("#text")).to_have_attribute("lang", "en")
    desk.get_by_role("switch", name="Hands-free").check()
    expect(desk.locator(".own-words")).to_contain_text(re.compile("You said.*room"))
    phases = desk.evaluate_handle(
        """() => {
          const [phases, talk] = [[], document.querySelector("#talk")];
          const note = () => !document.querySelector("dialog") && phases.push(talk.dataset.phase);
          new MutationObserver(note).observe(talk, { attributes: true });
          return phases;
        }"""
    )
    with guest.expect_response(re.compile("speech/fr")):
        confirm(desk)
    expect(last(guest, "fr")).to_contain_text("une chambre avec")
    expect(guest.locator(".say")).to_have_attribute("data-state", "idle")
    expect(desk.locator("#talk")).to_have_attribute("data-phase", "listening")
    assert "paused" in phases.json_value()


def test_a_partners_if_is_a_turn_and_french_outlasts_the_interchange_worker(open_page, server):
    page = open_page(locale="fr")
    heard = speech_of(page)
    page.locator("#welcome h2").click()
    posted = {"if": "a:greeting", "conversation": conversation_of(page)}
    with page.expect_response(re.compile("speech/fr")):
        server.http.post("/api/v1/turns", json=posted)
    expect(page.locator(".said")).to_contain_text(re.compile("Hôtel.*partenaire.*Bonjour"))
    assert heard == ["fr"]
    with server.frozen("components.interchange.worker"):
        expect(page.locator("#notices")).to_contain_text("mais le français l’est toujours")
        say(page, "Merci.")
        expect(last(page, "en")).to_contain_text("Thank")
    expect(page.locator("[data-slot=health]")).to_have_count(0)


def test_a_screen_in_an_added_language_only_follows_and_is_told_of_fragments(open_page, server):
    posted = {"text": "Bonjour madame.", "conversation": "added-language"}
    turn = server.http.post("/api/v1/turns", json=posted).json() | {"choice": 0}
    turn["readings"][0] |= {"it": "Buongiorno", "partial": ["it"], "sentences": {"it": ["x"]}}
    state = json.dumps({"kind": "conversation", "turns": [turn]})
    page = open_page(
        "/#c=added-language&follow=it",
        before=lambda page: page.route_web_socket("**/events", lambda socket: socket.send(state)),
    )
    expect(page.locator(".line")).to_contain_text(re.compile("Buongiorno.*translated in pieces"))
    expect(page.locator("#talk")).to_be_hidden()


def test_notes_reach_the_other_screens_of_their_conversation_alone(server):
    root = server.url.replace("http", "ws", 1) + "/api/v1/conversations"
    with (
        connect(f"{root}/ours/screens", proxy=None) as first,
        connect(f"{root}/ours/screens", proxy=None) as second,
        connect(f"{root}/theirs/screens", proxy=None) as stranger,
    ):
        for socket in (first, second, stranger):
            assert "joined" in socket.recv(60)
        first.send('{"kind": "hush", "owner": 0.5}')
        assert "hush" in second.recv(60)
        for socket in (first, stranger):
            socket.send('{"kind": "sound", "owner": 0.5, "ms": 1e9}')
            assert "bad_request" in socket.recv(60)
            with pytest.raises(ConnectionClosed):
                socket.recv(60)
