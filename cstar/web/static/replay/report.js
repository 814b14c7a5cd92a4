// A replay's figures: word errors, chrF for each language, and latency.
import { el } from "../common/dom.js";
import { decimal, milliseconds } from "../common/format.js";
import { t } from "../common/i18n.js";
import { capitalised, percent } from "./format.js";

const ALWAYS_SHOWN = ["de", "en"];

const tile = (name, label, value, detail) =>
  el(
    "div",
    { class: `card tile ${value ? "" : "absent"}`, "data-figure": name },
    el("dt", { class: "eyebrow" }, label),
    el("dd", { class: "figure" }, value || "–"),
    el("dd", { class: "muted small" }, detail),
  );

export function figures(scores) {
  const { word_errors: errors, chrf = {}, latency } = scores ?? {};
  const lacking = (key) => t(scores?.turns ? key : "replay.figure.coming");
  const languages = [...new Set([...ALWAYS_SHOWN, ...Object.keys(chrf)])];
  return el(
    "dl",
    { class: "figures" },
    tile(
      "word_errors",
      t("replay.figure.errors"),
      errors && percent(errors.rate),
      errors
        ? t("replay.figure.errors.detail", { count: errors.substitutions + errors.deletions + errors.insertions, words: errors.words })
        : lacking("replay.figure.errors.absent"),
    ),
    languages.map((code) =>
      tile(
        `chrf_${code}`,
        [`${capitalised(code)} · `, el("span", { class: "as-is" }, "chrF")],
        chrf[code] && decimal(chrf[code].score),
        chrf[code] ? t("replay.figure.chrf.detail", { count: chrf[code].turns }) : lacking("replay.figure.chrf.absent"),
      ),
    ),
    tile(
      "latency",
      t("replay.figure.latency"),
      latency && milliseconds(latency.median_ms),
      latency ? t("replay.figure.latency.detail", { time: milliseconds(latency.p95_ms) }) : lacking("replay.figure.latency.absent"),
    ),
  );
}

/** A dialogue's figures on one line. */
export function brief(scores) {
  if (!scores) return "";
  const chrf = Object.entries(scores.chrf).map(([code, { score }]) => ["chrF", code.toUpperCase(), decimal(score)].join("\u00a0"));
  const errors = scores.word_errors && t("replay.score.errors", { rate: percent(scores.word_errors.rate) });
  return [errors, ...chrf].filter(Boolean).join(" · ");
}
