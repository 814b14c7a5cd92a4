// What the dialog and the dialogue both need to know about a turn's readings.
import { explain } from "../common/api.js";
import { el } from "../common/dom.js";
import { has, t } from "../common/i18n.js";
import { examplesFor } from "./examples.js";
import { isReply } from "./sides.js";

const SPEAKERS_DOUBTS = ["ambiguous", "misheard"];

/** The language that a turn was spoken in. A partner's IF is first of all French. */
export const sourceLanguage = (turn) => (isReply(turn) ? turn.language : "fr");

/** The languages that a reading has or should have, French first. */
export const languagesOf = (reading) => ["fr", ...Object.keys(reading.sentences).filter((code) => code !== "fr").sort()];

export const translationOf = (reading, language) => (language in reading.sentences && reading[language]) || "";

/** The speaker's own words. A reply's other texts are made from what was understood of them. */
export const wordsOf = (turn, reading = turn.readings[0]) =>
  isReply(turn) ? (reading?.original ?? turn.original) : reading?.fr;

export const isPartial = (reading) => reading.unknown.length > 0 || !reading.complete;

/** A confirmed reading as its listener should take it. Only the speaker could settle some doubts, and has. */
export function settled(reading) {
  if (!reading.warnings) return reading;
  const warnings = reading.warnings.filter((name) => !SPEAKERS_DOUBTS.includes(name));
  return { ...reading, warnings, complete: warnings.length === 0 };
}

export const isFragmentary = (reading, language) => reading.partial?.includes(language) ?? false;

/** What may have gone wrong between a reply and its French, as sentences. Rival readings show an ambiguity themselves. */
export const warningsOf = (reading) =>
  (reading.warnings ?? [])
    .filter((name) => name !== "ambiguous")
    .map((name) => t(has(`warning.${name}`) ? `warning.${name}` : "warning.unchecked"));

export function unknownWords(turn, reading) {
  const lang = sourceLanguage(turn);
  if (!isReply(turn)) return el("i", { lang }, reading.unknown.join(", "));
  return reading.unknown.map((passage, at) => [at > 0 && ", ", el("q", null, el("i", { lang }, passage))]);
}

/** A reply's own words, with the passages marked that were not understood. */
export function withLeftovers(turn, reading) {
  let rest = wordsOf(turn, reading) ?? "";
  const parts = reading.unknown.flatMap((passage) => {
    const whole = new RegExp(`(?<![\\p{L}\\p{N}])${passage.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?![\\p{L}\\p{N}])`, "u");
    const at = rest.search(whole);
    if (at < 0) return [];
    const before = rest.slice(0, at);
    rest = rest.slice(at + passage.length);
    return [before, el("mark", { class: "leftover" }, passage)];
  });
  return [...parts, rest];
}

const quoted = (text, lang) => el("q", { lang }, text);

/** Why a turn has nothing to choose from, and what to do. `sides` tells whether another language could be picked. */
export function explainFailure(turn, sides = null) {
  if (turn.status === "error") {
    const isDown = isReply(turn) && turn.code === "no_worker";
    return { title: t("problem"), text: isDown ? t("advice.no_replies") : explain({ code: turn.code, message: turn.error }) };
  }
  const title = t(`status.${turn.status}`);
  if (turn.status !== "not_understood") return { title, text: t(`advice.${turn.status}`) };
  const switching = sides && !sides.reads && [" ", t("advice.language")];
  if (!isReply(turn)) return { title, text: [t("advice.not_understood"), switching] };
  const heard = turn.source !== "text" && turn.original && [t("reply.heard"), " ", quoted(turn.original, turn.language), " "];
  const examples = examplesFor(turn).slice(0, 2).map((text, at) => [" ", at > 0 && `${t("or")} `, quoted(text, turn.language)]);
  return { title, text: [heard, t("advice.reply"), examples] };
}
