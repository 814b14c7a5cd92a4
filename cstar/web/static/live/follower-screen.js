// A second screen: it shows confirmed turns in one language, and may read them aloud.
import { el, fill } from "../common/dom.js";
import { language, onLanguage } from "../common/i18n.js";
import { followedLanguage, followIn } from "./address.js";
import { chosenReading, isUndecided } from "./conversation.js";
import { mountDialogue } from "./dialogue.js";
import { watchHealth } from "./health.js";
import { privacyButton } from "./privacy.js";
import { translationOf } from "./readings.js";
import { mountWelcome } from "./welcome.js";

export function mountFollowerScreen(conversation, player) {
  const view = { reads: followedLanguage(), player, actions: null };
  const aloud = el("input", { type: "checkbox", role: "switch" });
  aloud.addEventListener("change", () => (aloud.checked ? player.unlock() : player.stop()));

  // The header's switch changes what this screen reads too. A language with no interface lasts until then.
  let shown = language();
  onLanguage((code) => {
    if (code !== shown) followIn((view.reads = shown = code));
  });
  conversation.addEventListener("change", () => {
    const last = conversation.turns.at(-1);
    document.querySelector("#coming").hidden = !last || !isUndecided(last);
  });
  mountDialogue(conversation, view, {
    onSaid: (turn) => aloud.checked && translationOf(chosenReading(turn), view.reads) && player.enqueue(turn, view.reads),
  });
  // An invitation opens this conversation alone, so the header leads nowhere else.
  document.querySelector(".brand").removeAttribute("href");
  watchHealth(conversation);
  mountWelcome("follow", "screens");
  fill(
    document.querySelector("#options"),
    el("label", { class: "switch" }, aloud, el("span", { "data-t": "aloud" })),
    privacyButton(conversation),
  );
}
