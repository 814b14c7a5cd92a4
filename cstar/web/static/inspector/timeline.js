// The stages of a turn as bars on one time axis. It is a table, so the figures can be read out too.
import { el, svg } from "../common/dom.js";
import { milliseconds } from "../common/format.js";
import { has, languageName, t } from "../common/i18n.js";

function stageName(name) {
  const [, job, code] = name.match(/^(.*?)(?:[:_]([a-z]{2,3}))?$/s);
  const key = [name, job].map((part) => `inspector.stage.${part}`).find(has);
  return key ? t(key, { language: code ? languageName(code) : "" }) : name;
}

export function timeline(stages, total) {
  const first = Math.min(0, ...stages.map((stage) => stage.start_ms));
  const span = Math.max(total ?? 0, ...stages.map((stage) => stage.start_ms + stage.ms)) - first || 1;
  const bar = (kind, start, ms) =>
    svg("rect", { class: kind, x: `${(100 * (start - first)) / span}%`, width: `${(100 * ms) / span}%`, height: 14, rx: 2 });

  function row({ name, worker, start_ms: start, ms, wait_ms: wait, failed }) {
    const waited = Math.min(wait, ms);
    const when = t("inspector.time.when", { start: milliseconds(start), wait: milliseconds(waited) });
    const bars = svg(
      "svg",
      { role: "img", "aria-label": when },
      svg("title", null, when),
      svg("line", { x2: "100%", y1: 7, y2: 7 }),
      waited > 0 && bar("waiting", start, waited),
      bar(failed ? "failed" : null, start + waited, ms - waited),
    );
    const note = [worker, failed && t("inspector.time.failed")].filter(Boolean).join(" · ");
    return el(
      "tr",
      null,
      el("th", { scope: "row" }, stageName(name), note && [" ", el("span", null, note)]),
      el("td", null, bars),
      el("td", { class: "number" }, milliseconds(ms)),
    );
  }

  const axis = el("div", { class: "row spread" }, [first, first + span].map((ms) => el("span", null, milliseconds(ms))));
  const head = el("tr", null, el("th", null, t("inspector.time.stage")), el("th", null, axis), el("th", { class: "number" }, t("inspector.time.length")));
  const sum = el("tr", null, el("th", { scope: "row", colspan: 2 }, t("inspector.time.total")), el("td", { class: "number" }, milliseconds(total ?? 0)));
  return el(
    "table",
    { class: "inspector-timeline" },
    el("thead", null, head),
    el("tbody", null, stages.toSorted((a, b) => a.start_ms - b.start_ms).map(row)),
    total !== null && el("tfoot", null, sum),
  );
}
