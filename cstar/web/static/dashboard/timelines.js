// Recent turns, each a bar of its stages on a common scale. It opens into a row for each
// stage, on the scale of that turn alone.
import { el, svg } from "../common/dom.js";
import { has, t } from "../common/i18n.js";
import { statusBadge } from "../common/widgets.js";
import { byJob, clock, jobOf, known, languagesOf, milliseconds } from "./words.js";

const SHOWN = 12;
const KINDS = ["recognise", "translate", "other"];
const HEIGHT = 18;

const kind = (stage) => (KINDS.includes(jobOf(stage.name)) ? jobOf(stage.name) : "other");
const percent = (ms, scale) => `${((100 * ms) / scale).toFixed(2)}%`;

const length = (turn) => Math.max(1, turn.ms, ...turn.stages.map((stage) => stage.start_ms + stage.ms));

function stageName({ name }) {
  if (jobOf(name) === "translate") return byJob("health.service", [name])[0];
  const title = known("health.stage", jobOf(name));
  return name.includes(":") ? `${title} (${languagesOf([name])})` : title;
}

/** Stages that overlap share the bar's height. */
function lanes(stages) {
  const overlap = (a, b) => a.start_ms + 0.5 < b.start_ms + b.ms && b.start_ms + 0.5 < a.start_ms + a.ms;
  return stages.map((stage) => {
    const together = stages.filter((other) => other === stage || overlap(stage, other));
    return { stage, height: HEIGHT / together.length, lane: together.indexOf(stage) };
  });
}

function bar(stages, scale) {
  const piece = ({ stage, height, lane }) =>
    svg(
      "rect",
      {
        class: stage.failed ? "failed" : kind(stage),
        x: percent(stage.start_ms, scale),
        width: percent(Math.max(stage.ms, scale / 150), scale),
        y: lane * height + 0.5,
        height: height - 1,
        rx: 2,
      },
      svg("title", null, `${stageName(stage)} · ${milliseconds(stage.ms)}`),
    );
  return svg("svg", { class: "bar", height: HEIGHT, "aria-hidden": true }, lanes(stages).map(piece));
}

function stageRow(stage, scale) {
  const waited = stage.wait_ms >= 5 && t("health.stage_waited", { time: milliseconds(stage.wait_ms) });
  const note = stage.failed ? t("health.stage_failed") : waited;
  return el(
    "li",
    { class: "turn-row" },
    el("span", { class: "name", title: stage.worker }, stageName(stage), note && el("span", { class: "muted" }, ` · ${note}`)),
    bar([stage], scale),
    el("span", { class: "number" }, milliseconds(stage.ms)),
  );
}

function timeline(turn, scale) {
  const source = known("health.source", turn.priority === "batch" ? "batch" : turn.source);
  const error = has(`error.${turn.error}`) ? `${t(`error.${turn.error}`)} (${turn.error})` : turn.error;
  return el(
    "details",
    { "data-key": `${turn.number} ${turn.at}` },
    el(
      "summary",
      { class: "turn-row" },
      el("span", { class: "name" }, el("time", null, clock(turn.at)), el("span", { class: "muted" }, source), statusBadge(turn.status)),
      bar(turn.stages, scale),
      el("b", { class: "number" }, milliseconds(turn.ms)),
    ),
    error && el("p", { class: "remark" }, error),
    el("ul", null, turn.stages.map((stage) => stageRow(stage, length(turn)))),
  );
}

export function timelines(recent) {
  const turns = recent.slice(0, SHOWN);
  if (!turns.length) return el("p", { class: "empty", "data-key": "empty" }, t("health.turns.none"));
  const scale = Math.max(...turns.map(length));
  const key = (name) => el("span", null, el("i", { class: name }), t(`health.legend.${name}`));
  return [el("p", { class: "legend" }, [...KINDS, "failed"].map(key)), turns.map((turn) => timeline(turn, scale))];
}
