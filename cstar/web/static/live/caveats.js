// Tells, under a confirmed turn, what of it did not get across.
import { inLanguage, t } from "../common/i18n.js";
import { button, notice } from "../common/widgets.js";
import { chosenReading } from "./conversation.js";
import { isPartial, settled, unknownWords, warningsOf } from "./readings.js";

/** Other words would not help here, so the way on is to send the same ones again. */
function gap(turn, repeat) {
  return {
    title: t("gap.title"),
    text: `${t("gap.why")} ${t(repeat ? "gap.do" : "gap.ask")}`,
    actions: repeat ? [button(t("gap.again"), () => repeat(turn), { picture: "refresh", kind: "small" })] : [],
  };
}

function cause(turn, reading) {
  const words = reading.unknown.length > 0 && [unknownWords(turn, reading), ". "];
  if (turn.language === "fr") return words ? [t("partial.words"), " ", words] : [t("partial.fragments"), " "];
  const warnings = warningsOf(reading).map((text) => `${text} `);
  return [words && [t("partial.leftOut"), " ", words], warnings, !words && !warnings.length && [t("warning.unchecked"), " "]];
}

/** Where two share the screen it is for the listener, since the speaker saw it before confirming. */
export function caveat(turn, { sides, actions }) {
  const reading = settled(chosenReading(turn));
  if (!isPartial(reading)) return null;
  const isOwn = sides.owns(turn);
  const isGap = turn.gaps && !reading.unknown.length && !reading.warnings;
  const toSpeaker = isOwn && Boolean(isGap || sides.reads || !sides.reply);
  const lang = sides.addressing(toSpeaker ? turn.language : sides.listenerOf(turn));
  const element = inLanguage(lang, () => {
    if (isGap) return notice("warn", gap(turn, isOwn && actions.repeat));
    return notice("warn", { title: t("status.partial"), text: [cause(turn, reading), t(toSpeaker ? "partial.do" : "partial.ask")] });
  });
  return Object.assign(element, { lang });
}
