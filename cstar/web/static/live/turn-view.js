// One turn as an element. A view says how this screen shows it:
//   sides;  player;  actions: {choose, correct, repeat} for its own turns, and {inspect} if it may
import { el, fill } from "../common/dom.js";
import { inLanguage, language, languageName, t } from "../common/i18n.js";
import { icon } from "../common/icons.js";
import { button, statusBadge } from "../common/widgets.js";
import { speechKey } from "./audio/player.js";
import { caveat } from "./caveats.js";
import { chosenReading, isUndecided } from "./conversation.js";
import { isFragmentary, languagesOf, sourceLanguage, translationOf, withLeftovers, wordsOf } from "./readings.js";
import { isPartners, isReply } from "./sides.js";

function clock(turn) {
  const moment = new Date(turn.at * 1000);
  const text = moment.toLocaleTimeString(language(), { hour: "numeric", minute: "2-digit" });
  return el("time", { datetime: moment.toISOString() }, text);
}

/** The engines leave what they could not translate between ⟨ and ⟩. */
const withUntranslated = (text) =>
  text.split(/(⟨[^⟩]*⟩)/).map((part, index) => (index % 2 ? el("mark", { lang: "fr" }, part) : part));

export function paintSayButton(element, { current }) {
  const active = current?.key === element.dataset.speech;
  const state = active ? (current.sounding ? "playing" : "loading") : "idle";
  if (element.dataset.state === state) return;
  element.dataset.state = state;
  fill(
    element,
    state === "loading" ? el("span", { class: "spinner" }) : icon(active ? "stop" : "speaker"),
    el("span", { class: "label" }, t(active ? "stop" : "say")),
    el("span", { class: "visually-hidden" }, ` (${languageName(element.dataset.language)})`),
  );
}

function sayButton(turn, code, player) {
  const key = speechKey(turn, code);
  const toggle = () => (player.current?.key === key ? player.stop() : player.say(turn, code));
  const element = button("", toggle, { kind: "small say", "data-speech": key, "data-language": code, title: t("say") });
  paintSayButton(element, player);
  return element;
}

const letters = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** What stands in small type under the line in `code`. */
function aside(turn, code, sides) {
  const reading = chosenReading(turn);
  const source = sourceLanguage(turn);
  const small = (lang, content) => content && el("p", { class: "aside", lang }, content);
  if (isReply(turn) && (code === source || sides.reads)) {
    const isEcho = letters(wordsOf(turn, reading) ?? "") === letters(translationOf(reading, code));
    return !isEcho && small(source, el("q", null, withLeftovers(turn, reading)));
  }
  if (code !== "fr") return sides.reads && small("fr", reading.fr);
  const showsSound = turn.language === "fr" && !sides.reads && reading.phonetic;
  return [
    reading.gloss && el("p", { class: "gloss", lang: "fr" }, reading.gloss),
    showsSound && el("p", { class: "phonetic", lang: "fr-fonipa" }, reading.phonetic),
    sides.reads && sides.reply && small(sides.reply, translationOf(reading, sides.reply)),
  ];
}

function line(turn, code, { sides, player }, { named = false } = {}) {
  const reading = chosenReading(turn);
  const text = translationOf(reading, code);
  const lang = sides.addressing(code);
  const isSource = isPartners(turn) ? code !== sides.listenerOf(turn) : code === turn.language;
  const remark = (key) => el("p", { class: "caveat", lang }, inLanguage(lang, () => t(key)));
  return el(
    "div",
    { class: `line ${isSource ? "source" : ""}`, "data-language": code },
    named && el("span", { class: "eyebrow" }, languageName(code)),
    el(
      "div",
      { class: "line-text" },
      text ? el("p", { class: "sentence", lang: code }, withUntranslated(text)) : remark("gap"),
      isFragmentary(reading, code) && remark("partial.fragments"),
      aside(turn, code, sides),
    ),
    text && sayButton(turn, code, player),
  );
}

function tools(turn, { sides, actions }) {
  const tool = (key, picture, act) =>
    button(el("span", { class: "label" }, t(key)), () => act(turn), { picture, kind: "small quiet", title: t(key) });
  return [
    sides.owns(turn) && turn.readings.length > 1 && tool("change", "list", actions.choose),
    sides.owns(turn) && tool("correct", "edit", actions.correct),
    actions.inspect && tool("inspect", "search", actions.inspect),
  ];
}

/** French that nobody has answered yet, in every language. */
function card(turn, view) {
  return el(
    "li",
    { class: "turn said card" },
    languagesOf(chosenReading(turn)).map((code) => line(turn, code, view, { named: true })),
    caveat(turn, view),
    el("div", { class: "turn-foot" }, clock(turn), tools(turn, view)),
  );
}

/** One's own turns stand on the right, as in a chat. On a shared screen, the French speaker's stand on the left. */
function placement(turn, sides) {
  if (sides.reads) return sides.owns(turn) ? "right" : "left";
  if (sides.listenerOf(turn) === "fr") return "right";
  return sides.reply ? "left" : "";
}

const speakerOf = (turn) => [el("b", null, t(`role.${turn.role}`)), " · ", isPartners(turn) ? t("partner") : languageName(turn.language)];

function bubble(turn, view) {
  const { sides } = view;
  const other = isReply(turn) ? "fr" : (sides.reply ?? language());
  const languages = sides.reads ? [sides.reads] : [...new Set([sourceLanguage(turn), other])];
  return el(
    "li",
    { class: `turn said card bubble ${placement(turn, sides)} ${sides.reads ? "single" : ""}`, "data-role": turn.role },
    el("div", { class: "turn-head" }, el("p", { class: "eyebrow" }, speakerOf(turn), " · ", clock(turn)), tools(turn, view)),
    languages.map((code) => line(turn, code, view)),
    caveat(turn, view),
  );
}

function undecided(turn, { sides, actions }) {
  return el(
    "li",
    { class: `turn undecided ${placement(turn, sides)}`, lang: language() },
    el(
      "div",
      null,
      el("p", { class: "eyebrow" }, t("undecided"), " · ", clock(turn)),
      el("p", { class: "sentence", lang: turn.language }, wordsOf(turn)),
    ),
    button(t("undecided.choose"), () => actions.choose(turn), { kind: "primary small" }),
  );
}

function unsaid(turn, { sides }) {
  const badge = turn.dismissed ? el("span", { class: "badge" }, t("dismissed")) : statusBadge(turn.status);
  const text = isPartners(turn)
    ? el("span", { title: turn.error }, t("partner"), turn.error && [" · ", el("span", { lang: "en" }, turn.error)])
    : wordsOf(turn) && el("s", { lang: turn.language }, wordsOf(turn));
  return el("li", { class: `turn unsaid ${placement(turn, sides)}` }, clock(turn), badge, text);
}

export function renderTurn(turn, view) {
  const { sides } = view;
  if (chosenReading(turn)) return (placement(turn, sides) ? bubble : card)(turn, view);
  return isUndecided(turn) ? inLanguage(sides.addressing(turn.language), () => undecided(turn, view)) : unsaid(turn, view);
}
