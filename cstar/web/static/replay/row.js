// One turn: its texts beside their references, and the buttons to hear, correct and inspect it.
import { api } from "../common/api.js";
import { el } from "../common/dom.js";
import { decimal, milliseconds } from "../common/format.js";
import { languageName, t } from "../common/i18n.js";
import { icon } from "../common/icons.js";
import { button, notice, statusBadge } from "../common/widgets.js";
import { openCorrection, restore } from "./correction.js";
import { acting, describe, toast } from "./feedback.js";
import { capitalised, marked, percent } from "./format.js";
import { playButton } from "./player.js";

const aside = (label, ...content) => el("p", { class: "aside" }, el("span", { class: "label" }, label), " ", content);

function reference({ comparison, score, text, machine }, code, language = "fr") {
  if (!comparison) return null;
  // The figure is of the machine's words, so it does not stand beside a person's.
  const figure =
    score !== null &&
    text !== "" &&
    text === machine &&
    el("span", { class: "score" }, code === "fr" && language === "fr" ? t("replay.score.errors", { rate: percent(score, 0) }) : `chrF ${decimal(score)}`);
  return aside(t("replay.reference"), el("span", { lang: code }, marked(comparison.reference, text && "ins")), " ", figure);
}

function line(path, row, code, content, isFragmentary) {
  const { text, machine, comparison, gap, doubtful } = content;
  const same = comparison && !comparison.differs;
  const words = comparison ? marked(comparison.text, "mark") : text;
  const blank = code === "fr" ? "–" : t("replay.untranslated");
  const match = t("replay.same");
  return el(
    "div",
    { class: "line", "data-language": code },
    el("abbr", { class: "code", title: capitalised(code) }, code),
    el(
      "div",
      { class: "words" },
      el(
        "p",
        { class: "text" },
        row.original && code !== "fr" && [el("span", { class: "retranslated" }, t("replay.back_translated")), " "],
        text ? el("span", { lang: code }, words) : el("span", { class: "muted", title: gap }, blank),
        same && el("span", { class: "same", role: "img", title: match, "aria-label": match }, icon("check")),
        doubtful && Boolean(row.correction ?? isFragmentary) && el("span", { class: "badge warn" }, t("replay.doubtful")),
      ),
      !same && reference(content, code, row.language),
      row.correction && machine && machine !== text && aside(t("replay.machine"), el("span", { lang: code }, machine)),
    ),
    text &&
      playButton(`${path}/speech/${code}`, {
        picture: "speaker",
        kind: "quiet round small",
        title: t("replay.say", { language: languageName(code) }),
        "aria-label": t("replay.say", { language: languageName(code) }),
        "data-focus": `say-${code}`,
      }),
  );
}

/** A reply's own words. The lines under them are its French, and that French translated back. */
const originalLine = ({ language, original }) =>
  el(
    "div",
    { class: "line original" },
    el("abbr", { class: "code", title: language === "if" ? null : capitalised(language) }, language),
    el("p", { class: "words text", lang: language === "if" ? null : language }, original),
  );

function actions(path, row, replace) {
  async function inspect() {
    const [{ openInspector }, { turn, reading, again }] = await Promise.all([
      import("../inspector/inspector.js"),
      api(`${path}/inspection`, { method: "POST" }),
    ]);
    if (again) toast(t("replay.inspect.again"));
    await openInspector(turn, reading);
  }
  async function undo() {
    replace(await api(`${path}/correction`, { method: "DELETE" }));
    toast(t("replay.undone"), { label: t("replay.restore"), action: acting(() => restore(path, row).then(replace)) });
  }
  const small = (name, picture, work) => button(t(`replay.${name}`), work, { picture, kind: "quiet small", "data-focus": name });
  return el(
    "div",
    { class: "actions" },
    row.has_recording &&
      row.error?.code !== "bad_audio" &&
      playButton(`${path}/recording`, { label: t("replay.listen"), picture: "play", kind: "small", "data-focus": "listen" }),
    row.status !== "pending" && small("correct", "edit", () => openCorrection(path, row, replace)),
    row.correction && small("undo", "refresh", acting(undo)),
    (row.readings.length > 0 || row.correction?.retranslation) && small("inspect", "search", acting(inspect)),
  );
}

export function rowView(path, row, replace) {
  const { correction, error } = row;
  const reading = correction?.retranslation ?? row.readings[correction?.reading ?? 0];
  const name = row.turn && !row.turn.includes(".") ? t("replay.turn", { turn: row.turn }) : t("replay.row", { row: row.index + 1 });
  const role = row.role && t(`replay.role.${row.role}`);
  const speaker = (/^(client|agent)?$/i.test(row.speaker) && role) || row.speaker;
  const input = row.input.replace(/^line (\d+)$/, (_, number) => t("replay.line", { number }));
  const untranslated = !correction && (error || row.status === "pending");
  const lines = Object.entries(row.texts).filter(([, { text }]) => text || !untranslated);
  const transcript = untranslated && !row.texts.fr?.text && row.texts.fr;
  return el(
    "article",
    { class: `turn ${row.status} ${row.original ? "reply" : ""}`, "data-index": row.index, "aria-label": name },
    el(
      "header",
      null,
      el("p", { class: "who", title: speaker || null }, speaker || name),
      el("p", { class: "where muted small", title: input }, [speaker !== role && role, speaker && name, input].filter(Boolean).join(" · ")),
      el(
        "p",
        { class: "row" },
        row.status === "pending" ? el("span", { class: "badge" }, t("replay.pending")) : statusBadge(row.status),
        correction && el("span", { class: "badge info" }, t("replay.corrected")),
        row.ms !== null && el("span", { class: "muted small time" }, milliseconds(row.ms)),
      ),
    ),
    el(
      "div",
      { class: "body" },
      error && notice("bad", describe(error)),
      transcript && el("div", { class: "remark awaited" }, reference(transcript, "fr", row.language)),
      row.original && originalLine(row),
      lines.map(([code, content]) => line(path, row, code, content, reading?.partial.includes(code))),
      reading?.unknown.length > 0 && el("p", { class: "aside remark" }, t(row.original ? "replay.missed" : "replay.unknown", { words: reading.unknown.join(", ") })),
      reading?.warnings.map((warning) => el("p", { class: "aside remark" }, t(`replay.warning.${warning}`))),
      reading?.gloss && el("p", { class: "aside remark", lang: "fr" }, reading.gloss),
    ),
    actions(path, row, replace),
  );
}
