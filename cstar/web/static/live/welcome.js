// What an empty conversation shows to whoever is about to speak.
import { el, fill } from "../common/dom.js";
import { inLanguage, languageName, onLanguage, t } from "../common/i18n.js";
import { icon } from "../common/icons.js";
import { button } from "../common/widgets.js";
import { examplesFor } from "./examples.js";

export function mountWelcome(sides, sendExample) {
  const section = document.querySelector("#welcome");

  function content() {
    const { speaker, reads, reply, voice } = sides;
    const how = !speaker ? "follow.how" : reads || reply ? "dialogue.how" : "speaker.how";
    const examples = examplesFor(voice).map((text) => button(text, () => sendExample(text), { kind: "small", lang: speaker }));
    return [
      el("span", { class: "emblem" }, icon(speaker ? "microphone" : "screens")),
      el("h2", null, speaker ? t("speaker.welcome", { language: languageName(speaker) }) : t("follow.welcome")),
      el("p", { class: "muted" }, t(how)),
      el("div", { class: "examples", role: "group", "aria-label": t("examples") }, examples),
    ];
  }

  function render() {
    section.lang = sides.addressing(sides.speaker);
    fill(section, inLanguage(section.lang, content));
  }

  sides.addEventListener("change", render);
  onLanguage(render);
  render();
}
