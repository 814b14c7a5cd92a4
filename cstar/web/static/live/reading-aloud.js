// What this screen speaks unasked. With two sides, a turn is read to its listener; French alone is read on request.
import { el } from "../common/dom.js";
import { languageName, onLanguage, t } from "../common/i18n.js";
import { recall, remember } from "../common/storage.js";
import { button } from "../common/widgets.js";
import { chosenReading } from "./conversation.js";
import { clearNotice, showNotice } from "./notices.js";
import { translationOf } from "./readings.js";
import { isPartners, REPLY_LANGUAGES } from "./sides.js";

/** Gives the `controls`, and `read(turn)` to call for each turn that is confirmed. */
export function readingAloud(conversation, sides, player) {
  /** "" for never, "on", a language for French alone, or null until a person has said. */
  let setting = recall("aloud", { tab: true });
  const wanted = () => (REPLY_LANGUAGES.includes(setting) ? setting : null);
  const hasListener = () => Boolean(sides.reads || sides.reply) || conversation.turns.some(isPartners);
  const options = ["", ...REPLY_LANGUAGES.toSorted()].map((value) => el("option", { value }));
  const menu = el("select", { onchange: () => set(menu.value) }, options);
  const box = el("input", { type: "checkbox", role: "switch", onchange: () => set(box.checked ? "on" : "") });
  const controls = [
    el("label", { class: "aloud" }, el("span", { "data-t": "aloud" }), menu),
    el("label", { class: "switch" }, box, el("span", { "data-t": "aloud" })),
  ];

  function render() {
    for (const option of options) option.text = option.value ? languageName(option.value) : t("aloud.off");
    menu.value = wanted() ?? "";
    box.checked = setting !== "";
    controls[0].hidden = hasListener();
    controls[1].hidden = !hasListener();
  }

  function set(value) {
    remember("aloud", (setting = value), { tab: true });
    if (!value) player.stop();
    render();
  }

  function target(turn) {
    if (!sides.reads) return sides.listenerOf(turn) ?? wanted();
    if (!isPartners(turn)) return !sides.owns(turn) && sides.reads;
    return (sides.listenerOf(turn) === "fr") === (sides.reads === "fr") && sides.reads;
  }

  function read(turn) {
    const code = setting !== "" && target(turn);
    if (!code || !translationOf(chosenReading(turn), code)) return;
    if (navigator.userActivation?.hasBeenActive !== false) return player.enqueue(turn, code);
    const listen = () => button(t("say"), () => player.say(turn, code), { picture: "speaker", kind: "small" });
    showNotice("sound", () => ["info", { text: t("aloud.locked"), actions: [listen()] }]);
  }

  // A browser lets a page make sound only from a click or a key, and a turn comes long after either.
  for (const type of ["click", "keyup"]) {
    addEventListener(type, () => {
      clearNotice("sound");
      if (wanted() || (setting !== "" && hasListener())) player.unlock();
    });
  }
  for (const source of [conversation, sides]) source.addEventListener("change", render);
  onLanguage(render);
  render();
  return { controls, read };
}
