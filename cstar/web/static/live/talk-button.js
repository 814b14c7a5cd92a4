// Push to talk by pointer or space bar. A hold speaks until it is released; a tap speaks until the next tap.
import { el, fill } from "../common/dom.js";
import { inLanguage, languageName, onLanguage, t } from "../common/i18n.js";
import { icon } from "../common/icons.js";

const TAP_MS = 350;
const FORGOTTEN_MS = 120_000;
const QUIET_DECIBELS = -60;
const CONTROLS = "a, button, input, select, textarea, summary, [contenteditable]";

export function mountTalkButton(listener, sides, { onMissed }) {
  const button = document.querySelector("#talk");
  const heard = document.querySelector("#heard");
  const label = el("span");
  const meter = el("span", { class: "meter", "aria-hidden": true }, Array.from({ length: 5 }, () => el("i")));
  fill(button, icon("microphone"), meter, el("span", { class: "spinner" }), label);
  /** The key or pointer that holds the button, and since when. */
  let hold = null;
  let forgotten;

  function press(holder, at) {
    if (hold) return;
    if (listener.pushed) return listener.release();
    if (listener.phase === "working") return;
    hold = { holder, at };
    listener.push();
  }

  function lift(holder, at) {
    if (hold?.holder !== holder) return;
    const tapped = at - hold.at < TAP_MS;
    hold = null;
    if (tapped) {
      if (listener.pushed) forgotten = setTimeout(() => listener.release(), FORGOTTEN_MS);
      return render();
    }
    if (listener.pushed && listener.phase === "opening") onMissed();
    listener.release();
  }

  function render() {
    const { phase, pushed, words } = listener;
    if (!pushed) clearTimeout(forgotten);
    if (phase !== "listening") meter.style.removeProperty("--level");
    const state = pushed && phase === "listening" ? (hold ? "held" : "latched") : phase;
    Object.assign(button.dataset, { phase, pushed });
    const { speaker } = sides;
    button.lang = heard.lang = sides.addressing(speaker);
    const say = (key) => inLanguage(button.lang, () => t(key, { language: languageName(speaker) }));
    label.textContent = say(`talk.${state}`);
    heard.classList.toggle("words", words !== "");
    fill(heard, words ? el("span", { lang: speaker }, words) : say(`hint.${state}`));
    heard.scrollTop = heard.scrollHeight;
  }

  button.addEventListener("pointerenter", ({ pointerType }) => pointerType === "mouse" && listener.expectPush());
  button.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    button.setPointerCapture(event.pointerId);
    press(event.pointerId, event.timeStamp);
  });
  button.addEventListener("pointerup", (event) => lift(event.pointerId, event.timeStamp));
  button.addEventListener("pointercancel", (event) => lift(event.pointerId, Infinity));
  button.addEventListener("contextmenu", (event) => event.preventDefault());
  // Enter and screen readers click with no pointer, and cannot hold.
  button.addEventListener("click", (event) => {
    if (event.detail > 0 || hold) return;
    press("click", 0);
    lift("click", 0);
  });

  addEventListener("keydown", (event) => {
    if (document.querySelector("dialog[open]")) return;
    if (event.key === "Escape" && (listener.pushed || listener.words)) return listener.cancel();
    if (event.key === "Enter" && event.repeat && event.target === button) return event.preventDefault();
    if (event.code !== "Space" || event.ctrlKey || event.altKey || event.metaKey) return;
    if (![button, null].includes(event.target.closest(CONTROLS))) return;
    event.preventDefault();
    if (!event.repeat) press("space", event.timeStamp);
  });
  addEventListener("keyup", (event) => {
    if (event.code !== "Space") return;
    if (event.target === button) event.preventDefault();
    lift("space", event.timeStamp);
  });
  // A window that has lost the focus never learns of the release.
  addEventListener("blur", () => hold && lift(hold.holder, Infinity));
  document.addEventListener("visibilitychange", () => document.hidden && listener.release());

  listener.addEventListener("level", ({ detail }) => {
    meter.style.setProperty("--level", Math.min(1, Math.max(0, 1.3 * (1 - (20 * Math.log10(detail)) / QUIET_DECIBELS))));
  });
  listener.addEventListener("change", render);
  sides.addEventListener("change", render);
  onLanguage(render);
  render();
}
