// One turn as an element. A view says how this screen shows it:
//   reads: the one language to show, or null for all;  player;  actions: {choose, correct, repeat, inspect}, or null
import { el, fill } from "../common/dom.js";
import { language, languageName, t } from "../common/i18n.js";
import { icon } from "../common/icons.js";
import { button, notice, statusBadge } from "../common/widgets.js";
import { speechKey } from "./audio/player.js";
import { chosenReading, isUndecided } from "./conversation.js";
import { isPartial, languagesOf, sourceLanguage, translationOf, unknownWords } from "./readings.js";

function clock(turn) {
  const moment = new Date(turn.at * 1000);
  const text = moment.toLocaleTimeString(language(), { hour: "numeric", minute: "2-digit" });
  return el("time", { datetime: moment.toISOString() }, text);
}

/** The engines leave what they could not translate between ⟨ and ⟩. */
const withUntranslated = (text, source) =>
  text.split(/(⟨[^⟩]*⟩)/).map((part, index) => (index % 2 ? el("mark", { lang: source }, part) : part));

export function paintSayButton(element, { current }) {
  const active = current?.key === element.dataset.speech;
  const state = active ? (current.sounding ? "playing" : "loading") : "idle";
  if (element.dataset.state === state) return;
  element.dataset.state = state;
  fill(
    element,
    state === "loading" ? el("span", { class: "spinner" }) : icon(active ? "stop" : "speaker"),
    t(active ? "stop" : "say"),
    el("span", { class: "visually-hidden" }, ` (${languageName(element.dataset.language)})`),
  );
}

function sayButton(turn, code, player) {
  const key = speechKey(turn, code);
  const toggle = () => (player.current?.key === key ? player.stop() : player.say(turn, code));
  const element = button("", toggle, { kind: "small say", "data-speech": key, "data-language": code });
  paintSayButton(element, player);
  return element;
}

function line(turn, code, view) {
  const reading = chosenReading(turn);
  const source = sourceLanguage(turn);
  const text = translationOf(reading, code);
  const spoken = code === source;
  return el(
    "div",
    { class: `line ${spoken ? "source" : ""}`, "data-language": code },
    !view.reads && el("span", { class: "eyebrow" }, languageName(code)),
    el(
      "div",
      { class: "line-text" },
      text && el("p", { class: "sentence", lang: code }, withUntranslated(text, source)),
      !text && el("p", { class: "caveat" }, t("gap")),
      spoken && reading.gloss && el("p", { class: "gloss", lang: source }, reading.gloss),
      spoken && !view.reads && reading.phonetic && el("p", { class: "phonetic", lang: `${source}-fonipa` }, reading.phonetic),
      !spoken && view.reads && el("p", { class: "muted small", lang: source }, reading[source]),
    ),
    text && sayButton(turn, code, view.player),
  );
}

/** Other words would not help here, so the way on is to send the same ones again. */
function gapNotice(turn, { actions }) {
  return notice("warn", {
    title: t("gap.title"),
    text: `${t("gap.why")} ${t(actions ? "gap.do" : "gap.ask")}`,
    actions: actions ? [button(t("gap.again"), () => actions.repeat(turn), { picture: "refresh", kind: "small" })] : [],
  });
}

function caveat(turn, view) {
  const reading = chosenReading(turn);
  if (turn.gaps && !reading.unknown.length) return gapNotice(turn, view);
  const cause = reading.unknown.length
    ? [t("partial.words"), " ", unknownWords(turn, reading), ". "]
    : [t("partial.fragments"), " "];
  return notice("warn", { title: t("status.partial"), text: [cause, t(view.actions ? "partial.do" : "partial.ask")] });
}

const action = (label, picture, onclick) => button(t(label), onclick, { picture, kind: "small quiet" });

function said(turn, view) {
  const { actions } = view;
  const languages = view.reads ? [view.reads] : languagesOf(turn, chosenReading(turn));
  const tools = actions && [
    turn.readings.length > 1 && action("change", "list", () => actions.choose(turn)),
    action("correct", "edit", () => actions.correct(turn)),
    action("inspect", "search", () => actions.inspect(turn)),
  ];
  return el(
    "li",
    { class: `turn said card ${view.reads ? "single" : ""}` },
    languages.map((code) => line(turn, code, view)),
    isPartial(turn, turn.choice) && caveat(turn, view),
    el("div", { class: "turn-foot" }, clock(turn), tools),
  );
}

const firstReading = (turn) => turn.readings[0]?.[sourceLanguage(turn)];

function undecided(turn, { actions }) {
  return el(
    "li",
    { class: "turn undecided" },
    el(
      "div",
      null,
      el("p", { class: "eyebrow" }, t("undecided"), " · ", clock(turn)),
      el("p", { class: "sentence", lang: sourceLanguage(turn) }, firstReading(turn)),
    ),
    button(t("undecided.choose"), () => actions.choose(turn), { kind: "primary small" }),
  );
}

function unsaid(turn) {
  const badge = turn.dismissed ? el("span", { class: "badge" }, t("dismissed")) : statusBadge(turn.status);
  const text = firstReading(turn) && el("s", { lang: sourceLanguage(turn) }, firstReading(turn));
  return el("li", { class: "turn unsaid" }, clock(turn), badge, text);
}

export function renderTurn(turn, view) {
  if (chosenReading(turn)) return said(turn, view);
  return isUndecided(turn) ? undecided(turn, view) : unsaid(turn);
}
