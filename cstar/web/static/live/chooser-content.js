// What the dialog says about a turn: its readings, where they differ, and what they leave out.
import { el } from "../common/dom.js";
import { language, t } from "../common/i18n.js";
import { notice } from "../common/widgets.js";
import { compare } from "./differences.js";
import { isFragmentary, isPartial, translationOf, unknownWords, warningsOf, withLeftovers } from "./readings.js";
import { isReply } from "./sides.js";

const DOUBTFUL = 0.5;

const marked = ({ pieces }) =>
  pieces.map(({ text, kind, differs }) => {
    if (differs) return el("mark", { class: kind && "critical" }, text);
    return kind ? el("b", null, text) : text;
  });

const caveat = (...content) => el("span", { class: "caveat" }, content);

function frenchNotes(turn, reading) {
  const translation = language() !== "fr" && translationOf(reading, language());
  const cause = reading.unknown.length
    ? [t("partial.unknown"), " ", unknownWords(turn, reading)]
    : t(turn.gaps ? "gap.title" : "status.partial");
  return [
    translation && el("span", { class: "muted small", lang: language() }, translation),
    isPartial(reading) && caveat(cause),
  ];
}

function replyNotes(turn, reading) {
  const lang = turn.language;
  return [
    reading.original !== turn.readings[0].original &&
      el("span", { class: "muted small" }, t("reply.heard"), " ", el("span", { lang }, withLeftovers(turn, reading))),
    reading.unknown.length > 0 && caveat(t("reply.leftOut"), " ", unknownWords(turn, reading)),
    warningsOf(reading).map((text) => el("span", { class: "lacks" }, text)),
    !translationOf(reading, lang) && el("span", { class: "lacks" }, t("reply.unchecked")),
    isFragmentary(reading, lang) && caveat(t("reply.rough")),
  ];
}

function advice(turn, kinds) {
  const [first] = turn.readings;
  if (kinds.length) {
    const list = new Intl.ListFormat(language()).format(kinds.map((kind) => t(`kind.${kind}`)));
    return t("choose.critical", { list });
  }
  if (first.warnings?.includes("ambiguous")) return t("choose.ambiguous");
  if (first.gloss) return t("choose.senses");
  if (turn.readings.length > 1) return t("choose.marked");
  return t(first.confidence < DOUBTFUL ? "choose.doubtful" : "choose.check");
}

/** A reply's own words stand above what was understood of them. */
function ownWords(turn) {
  return [
    el(
      "div",
      { class: "own-words" },
      el("p", { class: "eyebrow" }, t(turn.source === "text" ? "reply.wrote" : "reply.said")),
      el("p", { lang: turn.language }, withLeftovers(turn, turn.readings[0])),
    ),
    el("p", { class: "eyebrow understood" }, t("reply.understood")),
  ];
}

/** Gives the `advice`, what stands `before` and `after` the readings, and the content of each of the `options`. */
export function describeChoice(turn) {
  // A reply is confirmed in its own language. Only if that translation is missing does its French stand in.
  const own = turn.readings.map((reading) => translationOf(reading, turn.language));
  const { sentences, kinds } = compare(turn.readings.map((reading, at) => own[at] || reading.fr), turn.language);
  const glossed = turn.readings.filter((reading) => reading.gloss);
  const glosses = compare(glossed.map((reading) => reading.gloss), null).sentences;
  const options = turn.readings.map((reading, at) => {
    const lang = own[at] ? turn.language : "fr";
    const { lacks } = sentences[at];
    return el(
      "span",
      { class: "option-text" },
      el("span", { class: "sentence", lang }, marked(sentences[at])),
      reading.gloss && el("span", { class: "gloss", lang }, marked(glosses[glossed.indexOf(reading)])),
      lacks.length > 0 && el("span", { class: "lacks" }, t("choose.lacks"), " ", el("i", { lang }, lacks.join(", "))),
      (isReply(turn) ? replyNotes : frenchNotes)(turn, reading),
    );
  });
  const leavesOut = isReply(turn) && turn.readings[0].unknown.length > 0;
  return {
    advice: advice(turn, kinds),
    before: isReply(turn) && ownWords(turn),
    options,
    after: leavesOut && notice("warn", { text: t("reply.partial") }),
    leavesOut,
  };
}
