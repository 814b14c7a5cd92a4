"""The live page with Chromium's microphone, which plays synthetic speech from a file."""

import io
import re

import numpy as np
import pytest
import soundfile
from playwright.sync_api import expect

from components.tts import synthesise

SENTENCE = "Je voudrais une chambre avec douche."
# Notes in the page when sound goes to the server, when speech is played, and the stream.
SPY = """
  window.sent = [];
  window.played = [];
  const { send } = WebSocket.prototype;
  WebSocket.prototype.send = function (data) {
    if (typeof data !== "string") sent.push(Date.now());
    send.call(this, data);
  };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (when) {
    const sound = { from: Date.now() };
    this.addEventListener("ended", () => played.push({ ...sound, to: Date.now() }));
    start.call(this, when);
  };
  const { createMediaStreamSource } = AudioContext.prototype;
  AudioContext.prototype.createMediaStreamSource = function (stream) {
    return createMediaStreamSource.call(this, (window.stream = stream));
  };
"""


def spy(page):
    page.context.add_init_script(SPY)


def record(path, samples, rate=16_000):
    soundfile.write(path, samples, rate, subtype="PCM_16")
    return path


@pytest.fixture(scope="module")
def speech(tmp_path_factory):
    samples, rate = soundfile.read(io.BytesIO(synthesise(SENTENCE, "fr")))
    return record(tmp_path_factory.mktemp("speech") / "a.wav", np.pad(samples, rate // 4), rate)


@pytest.fixture(scope="module")
def silence(tmp_path_factory):
    return record(tmp_path_factory.mktemp("silence") / "a.wav", np.zeros(16_000))


def expect_phase(page, phase):
    expect(page.locator("#talk")).to_have_attribute("data-phase", phase)


def wait_until(page, condition):
    """Playwright's own wait evaluates a string, which the content security policy forbids."""
    page.evaluate(
        f"""async () => {{
          const deadline = Date.now() + 60_000;
          while (!({condition})) {{
            if (Date.now() > deadline) throw new Error("the condition never held");
            await new Promise((resolve) => setTimeout(resolve, 20));
          }}
        }}"""
    )


def test_from_the_space_bar_through_the_dialog_to_playback(open_page, speech):
    page = open_page(microphone=speech, before=spy)
    expect(page.locator("#welcome")).to_be_visible()
    page.keyboard.down("Space")
    wait_until(page, "document.querySelector('.meter').style.getPropertyValue('--level') > 0.3")
    page.keyboard.down("Space")  # The key repeats.
    expect(page.locator("#heard")).to_contain_text("douche")
    page.keyboard.up("Space")
    expect(page.locator(".option .sentence").first).to_have_text(SENTENCE)
    page.keyboard.press("1")
    expect(page.locator(".phonetic")).to_contain_text("ʃɑ̃bʁ")
    expect(page.locator(".sentence[lang=de]")).to_have_text("Ich möchte ein Zimmer mit Dusche.")

    page.get_by_role("button", name="Say it (French)").click()
    wait_until(page, "played.length === 1")
    expect(page.get_by_role("button", name="Say it")).to_have_count(3)

    page.route("**/speech/de*", lambda route: None)  # The speech never comes.
    page.get_by_role("button", name="Say it (German)").click()
    page.get_by_role("button", name="Stop (German)").click()
    expect(page.get_by_role("button", name="Say it")).to_have_count(3)


def test_hands_free_hears_neither_the_dialog_nor_another_window(open_page, speech):
    page = open_page(microphone=speech, before=spy)
    page.get_by_role("switch", name="Hands-free").check()
    expect(page.locator(".option").first).to_contain_text("chambre")
    expect_phase(page, "paused")
    page.keyboard.press("c")
    page.get_by_label("What you meant, in French").fill("Bonjour. Merci.")
    page.keyboard.press("Enter")
    expect(page.locator(".option").first).to_contain_text("Merci")
    page.keyboard.press("1")
    expect_phase(page, "listening")

    other = page.context.new_page()
    other.goto(f"{page.url}&follow=de")
    fetched = []
    other.on("request", lambda sent: fetched.extend(re.findall(r"sentence=(\d)", sent.url)))
    other.get_by_role("button", name="Anhören").click()
    wait_until(other, "played.length === 2")
    first, second = other.evaluate("played")
    wait_until(page, f"sent.at(-1) > {second['to']}")
    assert fetched == ["0", "1"]
    # The windows are separate processes, so the first moments are left out.
    for sound in (first, second):
        middle = (sound["from"] + sound["to"]) / 2
        assert not [at for at in page.evaluate("sent") if middle < at < sound["to"]]
    expect(page.locator(".turn")).to_have_count(2)


def test_taps_holds_and_what_interrupts_them(open_page, silence):
    page = open_page(microphone=silence, loop=True, before=spy)
    talk = page.locator("#talk")
    page.locator("#text").press("Space")
    expect(page.locator("#text")).to_have_value(" ")
    expect_phase(page, "idle")

    talk.hover()
    wait_until(page, "window.stream?.active")
    expect_phase(page, "idle")
    assert page.evaluate("sent") == []

    talk.press("Enter")
    expect(talk).to_have_text("Tap to finish")
    page.keyboard.press("Escape")
    expect_phase(page, "idle")

    talk.evaluate(
        """button => ["keydown", "keyup"].map(type => new KeyboardEvent(type, {
          code: "Space", bubbles: true })).forEach(event => button.dispatchEvent(event))"""
    )
    expect(talk).to_have_text("Tap to finish")
    talk.click()
    expect(page.locator("#notices")).to_contain_text("No words were heard")

    talk.hover()
    page.mouse.down()
    expect(talk).to_have_text("Release to finish")
    page.evaluate("dispatchEvent(new Event('blur'))")
    expect_phase(page, "idle")
    page.mouse.up()

    page.get_by_role("switch").check()
    expect_phase(page, "listening")
    page.evaluate("stream.getTracks()[0].dispatchEvent(new Event('ended'))")
    expect(page.locator("#notices")).to_contain_text("The microphone was disconnected")
    expect(page.get_by_role("switch")).not_to_be_checked()
    expect(page.locator(".turn")).to_have_count(0)


def test_a_denied_microphone_leads_to_typing(open_page, silence):
    page = open_page(microphone=silence, loop=True, permissions=[], locale="fr")
    page.locator("#talk").click()
    expect(page.locator("#notices")).to_contain_text("Le micro est bloqué")
    expect_phase(page, "idle")
    page.get_by_role("button", name="Écrire plutôt").click()
    expect(page.locator("#text")).to_be_focused()


def test_plain_http_away_from_localhost_is_explained_and_typing_works(open_page):
    insecure = "Object.defineProperty(window, 'isSecureContext', { value: false })"
    page = open_page(before=lambda page: page.add_init_script(insecure))
    expect(page.locator("#notices")).to_contain_text("The microphone needs HTTPS here")
    page.get_by_role("button", name="petit déjeuner").click()
    expect(page.locator(".option").first).to_contain_text("petit déjeuner")
