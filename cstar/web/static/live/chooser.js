// The dialog that asks which reading was meant.
import { explain } from "../common/api.js";
import { el, fill } from "../common/dom.js";
import { language, t } from "../common/i18n.js";
import { button, notice, showDialog } from "../common/widgets.js";
import { textSender } from "./composer.js";
import { offersChoice } from "./conversation.js";
import { compare } from "./differences.js";
import { explainFailure, isPartial, sourceLanguage, translationOf, unknownWords } from "./readings.js";

const DOUBTFUL = 0.5;

const marked = ({ pieces }) =>
  pieces.map(({ text, kind, differs }) => {
    if (differs) return el("mark", { class: kind && "critical" }, text);
    return kind ? el("b", null, text) : text;
  });

const keyHint = (key) => el("kbd", { "aria-hidden": true }, key);

function optionContent(turn, index, sentence, gloss) {
  const reading = turn.readings[index];
  const lang = sourceLanguage(turn);
  const translation = language() !== lang && translationOf(reading, language());
  const caveat = reading.unknown.length
    ? [t("partial.unknown"), " ", unknownWords(turn, reading)]
    : t(turn.gaps ? "gap.title" : "status.partial");
  return el(
    "span",
    { class: "option-text" },
    el("span", { class: "sentence", lang }, marked(sentence)),
    gloss && el("span", { class: "gloss", lang }, marked(gloss)),
    sentence.lacks.length > 0 &&
      el("span", { class: "lacks" }, t("choose.lacks"), " ", el("i", { lang }, sentence.lacks.join(", "))),
    translation && el("span", { class: "muted small", lang: language() }, translation),
    isPartial(turn, index) && el("span", { class: "caveat" }, caveat),
  );
}

function advice(turn, kinds) {
  const [first] = turn.readings;
  if (kinds.length) {
    const list = new Intl.ListFormat(language()).format(kinds.map((kind) => t(`kind.${kind}`)));
    return t("choose.critical", { list });
  }
  if (first.gloss) return t("choose.senses");
  if (turn.readings.length > 1) return t("choose.marked");
  return t(first.confidence < DOUBTFUL ? "choose.doubtful" : "choose.check");
}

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
    const source = sourceLanguage(turn);
    const single = turn.readings.length === 1;
    const { sentences, kinds } = compare(turn.readings.map((reading) => reading[source]), source);
    const glossed = turn.readings.filter((reading) => reading.gloss);
    const glosses = compare(glossed.map((reading) => reading.gloss), null).sentences;
    this.#options = turn.readings.map((reading, index) =>
      el(
        "button",
        { type: "button", class: "option", "aria-keyshortcuts": index + 1, onclick: () => this.#choose(index) },
        keyHint(String(index + 1)),
        optionContent(turn, index, sentences[index], glosses[glossed.indexOf(reading)]),
      ),
    );
    this.#correction = this.#correctionForm(source);
    const lead = el("p", { id: "advice", class: "muted", tabindex: -1, autofocus: true }, advice(turn, kinds));
    this.dialog = showDialog({
      id: "chooser",
      title: t(single ? "choose.one" : "choose.many"),
      body: [lead, el("div", { id: "options-offered", class: "options" }, this.#options), this.#correction, this.#fault],
      actions: [
        button([t("correct"), keyHint("C")], () => this.correct(), { picture: "edit", kind: "quiet", "aria-keyshortcuts": "C" }),
        button([t(single ? "choose.no" : "choose.none"), keyHint("0")], () => this.#choose(null), { "aria-keyshortcuts": 0 }),
        single && button([t("choose.yes"), keyHint("↵")], () => this.#choose(0), { kind: "primary" }),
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
    if (this.#correction.hidden) this.#field.value = reading[sourceLanguage(this.#turn)];
    this.#correction.hidden = false;
    this.#field.focus();
    this.#correction.scrollIntoView({ block: "nearest" });
  }

  /** Sends the same words as a new turn. */
  repeat() {
    this.correct();
    this.#correction.requestSubmit();
  }

  #correctionForm(source) {
    const send = textSender(this.#conversation);
    this.#field.lang = source;
    const onsubmit = (event) => {
      event.preventDefault();
      const text = this.#field.value.trim();
      if (text) this.#attempt(async () => this.#replaceBy(await send(text)));
    };
    return el(
      "form",
      { class: "correction", hidden: true, onsubmit },
      el("label", { class: "field" }, el("span", null, t("correct.label")), this.#field),
      button(t("type.send"), null, { type: "submit", kind: "primary" }),
    );
  }

  async #replaceBy(turn) {
    if (!offersChoice(turn)) throw new Error(explainFailure(turn).text);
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
      fill(this.#fault, notice("bad", { text: explain(error) })).scrollIntoView({ block: "nearest" });
    } finally {
      this.#busy = this.dialog.ariaBusy = false;
    }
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

/** `onCorrected(turn)` gets the turn typed in place of this one, and `onRejected()` follows "none of these". */
export const openChooser = (conversation, turn, listeners) => new Chooser(conversation, turn, listeners);
