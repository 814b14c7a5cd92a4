// The dialog that asks which reading was meant.
import { explain } from "../common/api.js";
import { el, fill } from "../common/dom.js";
import { inLanguage, languageName, t } from "../common/i18n.js";
import { button, notice, showDialog } from "../common/widgets.js";
import { describeChoice } from "./chooser-content.js";
import { textSender } from "./composer.js";
import { offersChoice } from "./conversation.js";
import { explainFailure, wordsOf } from "./readings.js";

const keyHint = (key) => el("kbd", { "aria-hidden": true }, key);

class Chooser {
  #conversation;
  #turn;
  #listeners;
  #options;
  #fault = el("div", { role: "alert" });
  #field = el("textarea", { rows: 2, enterkeyhint: "send" });
  #correction;
  #busy = false;
  #listed = false;

  constructor(conversation, turn, listeners) {
    this.#conversation = conversation;
    this.#turn = turn;
    this.#listeners = listeners;
    const single = turn.readings.length === 1;
    const { advice, before, options, after, leavesOut } = describeChoice(turn);
    this.#options = options.map((content, index) =>
      el(
        "button",
        { type: "button", class: "option", "aria-keyshortcuts": index + 1, onclick: () => this.#choose(index) },
        keyHint(String(index + 1)),
        content,
      ),
    );
    this.#correction = this.#correctionForm();
    const offered = el("div", { id: "options-offered", class: "options" }, this.#options);
    const lead = el("p", { id: "advice", class: "muted", tabindex: -1, autofocus: true }, advice);
    this.dialog = showDialog({
      id: "chooser",
      lang: listeners.language,
      title: t(single ? "choose.one" : "choose.many"),
      body: [lead, before, offered, after, this.#correction, this.#fault],
      actions: [
        button([t("correct"), keyHint("C")], () => this.correct(), { picture: "edit", kind: "quiet", "aria-keyshortcuts": "C" }),
        button([t(single ? "choose.no" : "choose.none"), keyHint("0")], () => this.#choose(null), { "aria-keyshortcuts": 0 }),
        single && button([t(leavesOut ? "choose.part" : "choose.yes"), keyHint("↵")], () => this.#choose(0), { kind: "primary" }),
      ],
      "aria-describedby": "advice options-offered",
      onkeydown: (event) => this.#press(event),
    });
    const watch = () => this.#closeIfSettled();
    conversation.addEventListener("change", watch);
    this.dialog.addEventListener("close", () => conversation.removeEventListener("change", watch));
    watch();
  }

  correct() {
    const focused = this.#options.indexOf(document.activeElement);
    const reading = this.#turn.readings[focused < 0 ? (this.#turn.choice ?? 0) : focused];
    if (this.#correction.hidden) this.#field.value = wordsOf(this.#turn, reading);
    this.#correction.hidden = false;
    this.#field.focus();
    this.#correction.scrollIntoView({ block: "nearest" });
  }

  /** Sends the same words as a new turn. */
  repeat() {
    this.correct();
    this.#correction.requestSubmit();
  }

  #correctionForm() {
    const send = textSender(this.#conversation);
    this.#field.lang = this.#turn.language;
    const onsubmit = (event) => {
      event.preventDefault();
      const text = this.#field.value.trim();
      if (text) this.#attempt(async () => this.#replaceBy(await send(text, this.#turn)));
    };
    return el(
      "form",
      { class: "correction", hidden: true, onsubmit },
      el("label", { class: "field" }, el("span", null, t("correct.label", { language: languageName(this.#turn.language) })), this.#field),
      button(t("type.send"), null, { type: "submit", kind: "primary" }),
    );
  }

  async #replaceBy(turn) {
    if (!offersChoice(turn)) return this.#complain(() => explainFailure(turn));
    await this.#conversation.choose(this.#turn, null);
    this.dialog.close();
    this.#listeners.onCorrected(turn);
  }

  #choose(reading) {
    this.#attempt(async () => {
      await this.#conversation.choose(this.#turn, reading);
      this.dialog.close();
      if (reading === null) this.#listeners.onRejected();
    });
  }

  async #attempt(work) {
    if (this.#busy) return;
    this.#busy = this.dialog.ariaBusy = true;
    try {
      await work();
    } catch (error) {
      this.#complain(() => ({ text: explain(error) }));
    } finally {
      this.#busy = this.dialog.ariaBusy = false;
    }
  }

  #complain(describe) {
    const complaint = inLanguage(this.#listeners.language, () => notice("bad", describe()));
    fill(this.#fault, complaint).scrollIntoView({ block: "nearest" });
  }

  /** Another window may decide the turn, or erase it. */
  #closeIfSettled() {
    const latest = this.#conversation.turns.find(({ id }) => id === this.#turn.id);
    const decided = latest && (latest.choice !== this.#turn.choice || latest.dismissed !== this.#turn.dismissed);
    if (!this.#busy && (decided || (this.#listed && !latest))) this.dialog.close();
    this.#listed ||= Boolean(latest);
  }

  #press(event) {
    if (event.ctrlKey || event.altKey || event.metaKey || event.isComposing) return;
    const action = event.target === this.#field ? this.#typingAction(event) : this.#action(event);
    if (!action) return;
    event.preventDefault();
    // A key that is still held from before the dialog must not answer it.
    if (!event.repeat) action();
  }

  #typingAction({ key }) {
    return key === "Enter" && (() => this.#correction.requestSubmit());
  }

  #action({ key, code, target }) {
    // On a French keyboard the digits' keys give other characters unless Shift is down.
    const digit = Number(/^\d$/.test(key) ? key : code.match(/^Digit(\d)$/)?.[1]);
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (digit <= this.#options.length) return () => this.#choose(digit ? digit - 1 : null);
    if (key === "Enter" && !target.closest("button")) return () => this.#choose(0);
    if (key.toLowerCase() === "c") return () => this.correct();
    if (!step) return null;
    const at = this.#options.indexOf(target);
    return () => this.#options.at(at < 0 ? Math.min(step, 0) : (at + step) % this.#options.length).focus();
  }
}

/**
 * The dialog speaks `language`. `onCorrected(turn)` gets the turn typed in place of this one,
 * and `onRejected()` follows "none of these".
 */
export const openChooser = (conversation, turn, listeners) =>
  inLanguage(listeners.language, () => new Chooser(conversation, turn, listeners));
