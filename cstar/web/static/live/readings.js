// What the dialog and the dialogue both need to know about a turn's readings.
import { explain } from "../common/api.js";
import { el } from "../common/dom.js";
import { t } from "../common/i18n.js";

/** The language that a turn was spoken in. */
export const sourceLanguage = (_turn) => "fr";

/** The languages that a reading has or should have, the spoken one first. */
export function languagesOf(turn, reading) {
  const source = sourceLanguage(turn);
  return [source, ...Object.keys(reading.sentences).filter((code) => code !== source).sort()];
}

export const translationOf = (reading, language) => (language in reading.sentences && reading[language]) || "";

export function isPartial(turn, index) {
  const reading = turn.readings[index];
  return reading.unknown.length > 0 || !reading.complete;
}

export const unknownWords = (turn, reading) => el("i", { lang: sourceLanguage(turn) }, reading.unknown.join(", "));

/** Why a turn has nothing to choose from, and what to do. */
export function explainFailure(turn) {
  if (turn.status === "error") return { title: t("problem"), text: explain({ code: turn.code, message: turn.error }) };
  return { title: t(`status.${turn.status}`), text: t(`advice.${turn.status}`) };
}
