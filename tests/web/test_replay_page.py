"""The replay page in Chromium. The recordings are synthetic."""

import re
from pathlib import Path

from playwright.sync_api import expect

import cstar.web
from components.tts import synthesise

STATIC = Path(cstar.web.__file__).with_name("static") / "replay"
MARKUP = "<img src=x onerror=alert(1)>"
MANIFEST = f"""Dialogue;Speaker;Path;FR;DE
1;{MARKUP};audio\\a.wav;Je voudrais la note.;Ich möchte die Quittung.
1;Guest;audio\\lost.wav;;
"""
NOTE_PLAYBACK = """{
  const play = HTMLMediaElement.prototype.play;
  window.played = [];
  HTMLMediaElement.prototype.play = function () {
    return play.call(this).then(() => played.push(this.duration));
  };
}"""


def drop(page, folder):
    """As from the desktop: a script's own event could hold no folder."""
    browser = page.context.new_cdp_session(page)
    data = {"items": [], "files": [str(folder)], "dragOperationsMask": 1}
    for kind in ("dragEnter", "dragOver", "drop"):
        browser.send("Input.dispatchDragEvent", {"type": kind, "x": 200, "y": 300, "data": data})


def test_a_folder_is_replayed_heard_corrected_inspected_and_exported(open_page, tmp_path):
    (tmp_path / "audio").mkdir()
    (tmp_path / "audio" / "a.wav").write_bytes(synthesise("Je voudrais la note.", "fr"))
    (tmp_path / "list.csv").write_text(MANIFEST, encoding="utf-16")
    page = open_page("/replay", allow=["422"], before=lambda p: p.add_init_script(NOTE_PLAYBACK))
    expect(page.get_by_text("Recordings are deleted 24 hours after")).to_be_visible()
    page.set_input_files("#files", tmp_path / "list.csv")
    expect(page.get_by_text("Now add the recordings")).to_be_visible()
    page.set_input_files("#folder", tmp_path / "audio")
    expect(page.locator(".run .state")).to_have_text("Finished")
    expect(page.locator("[data-figure=chrf_de] .figure")).to_have_text(re.compile(r"\d"))

    turn = page.locator(".turn").first
    german = turn.locator("[data-language=de]")
    expect(turn.locator(".who")).to_have_text(MARKUP)
    expect(german.locator("mark")).to_have_text("Rechnung")
    expect(german.locator("ins")).to_have_text("Quittung")
    for count, name in enumerate(("Listen", "Say it in German"), 1):
        turn.get_by_role("button", name=name).click()
        page.wait_for_function("(n) => played.filter((time) => time > 0.5).length === n", arg=count)

    correct = turn.get_by_role("button", name="Correct")
    correct.press("Enter")
    page.keyboard.press("ArrowDown")
    expect(page.locator("#text-de")).not_to_have_value(re.compile("Rechnung"))
    page.fill("#text-fr", "Où est la gare ?")
    page.get_by_role("button", name="Translate again").click()
    expect(page.locator("#text-de")).to_have_value("Wo ist der Bahnhof?")
    page.fill("#text-en", "Which way to the trains?")
    page.keyboard.press("Enter")
    expect(german.locator(".text")).to_have_text("Wo ist der Bahnhof?")
    expect(correct).to_be_focused()
    turn.get_by_role("button", name="Undo").click()
    expect(german.locator("mark")).to_have_text("Rechnung")
    turn.get_by_role("button", name="Inspect").click()
    expect(page.locator("dialog.inspector")).to_contain_text("voudrais")
    page.keyboard.press("Escape")

    # A retyped French is translated again even when nobody asks.
    correct.click()
    page.fill("#text-fr", "Où est l'aéroport ?")
    page.fill("#text-en", "Which way to the planes?")
    page.get_by_role("button", name="Save").click()
    expect(german.locator(".text")).to_have_text("Wo ist der Flughafen?")
    page.get_by_role("button", name="Export").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="TMX").click()
    assert "Which way to the planes?" in download.value.path().read_text()

    page.get_by_role("button", name="Bad rows").click()
    page.reload()
    expect(page.locator(".turn")).to_have_text([re.compile("The file is missing")])
    page.get_by_role("button", name="Delete", exact=True).click()
    page.get_by_role("dialog").get_by_role("button", name="Delete").click()
    expect(page.get_by_role("heading", name="Replay a corpus")).to_be_visible()
    # The page may have asked for the replay just as it went.
    page.errors[:] = [e for e in page.errors if not re.search(r"404.*/replays/\w{32}", e)]


def test_a_phone_in_french_drops_pauses_pages_and_tries_the_demo(open_page, server, tmp_path):
    page = open_page("/replay", phone=True, locale="fr", allow=["422"])
    expect(page.get_by_text("Les enregistrements sont supprimés")).to_be_visible()
    long = "fr\n" + "".join(f"Chambre {number}.\n" for number in range(3000))
    (tmp_path / "long.csv").write_text(long)
    (tmp_path / "short.csv").write_text("fr\nOui.\n")
    drop(page, tmp_path)
    page.get_by_role("button", name="long.csv").click()
    page.get_by_role("button", name="Pause").click()
    expect(page.locator(".run .state")).to_have_text("En pause")
    page.locator(".pager input").fill("120")
    page.keyboard.press("Enter")
    expect(page.locator(".turn").last).to_contain_text("Chambre 2999.")
    expect(page.locator(".turn")).to_have_count(25)
    page.get_by_role("searchbox").fill("chambre 1234")
    expect(page.locator(".turn")).to_have_count(1)

    page.get_by_role("link", name="Tous les corpus").click()
    messy = "path;fr;de;language\n;;Ja\n;Sì;;it\n;a;b;fr;d\nperdu.wav\n../x.wav\n;Oui.\n"
    (tmp_path / "messy.csv").write_text(messy)
    page.set_input_files("#files", tmp_path / "messy.csv")
    expect(page.locator(".turn .notice p + p")).to_have_text(
        [
            "ligne 2 : elle n’a rien dans les colonnes path, fr et text",
            "ligne 3 : sa langue est it, et non fr, en, de ou if",
            re.compile("elle a 5 cellules"),
            "perdu.wav : ce fichier n’existe pas",
            re.compile("sort du dossier"),
        ]
    )

    page.get_by_role("link", name="Tous les corpus").click()
    page.get_by_role("button", name="Essayer la démonstration").click()
    expect(page.locator(".notice")).to_contain_text("écrit par un modèle")
    expect(page.locator(".turn [data-language=de]").first).to_contain_text("Guten Tag")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    page.get_by_role("button", name="EN", exact=True).click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Demo dialogue")
    demo = page.url.replace("/replay#r=", "/api/v1/replays/")
    page.close()
    assert server.http.delete(demo).status_code == 204


def test_both_languages_have_every_string():
    def keys(language):
        return set(
            re.findall(r'^ +"(.+?)":', (STATIC / f"strings-{language}.js").read_text(), re.M)
        )

    scripts = "".join(
        path.read_text() for path in STATIC.glob("*.js") if "strings" not in path.name
    )
    used = set(re.findall(r'"(replay\.[\w.]*\w)"', scripts))
    assert keys("en") == keys("fr")
    assert used <= {key.removesuffix(".other") for key in keys("en")}


def test_a_reply_shows_its_role_its_own_words_and_what_was_not_captured(open_page, tmp_path):
    reply = "For how many nights? Blorf zink."
    rows = f"role,language,en,fr\nagent,en,{reply},Pour combien de nuits ?\n"
    (tmp_path / "replies.csv").write_text(rows)
    page = open_page("/replay")
    page.set_input_files("#files", tmp_path / "replies.csv")
    expect(page.locator(".turn .original")).to_have_text(f"en{reply}")
    expect(page.locator(".turn .who")).to_have_text("Hotel")
    expect(page.locator(".turn .remark")).to_have_text("Not captured: Blorf zink")
    expect(page.locator("[data-figure=chrf_fr] .figure")).to_have_text("100")
