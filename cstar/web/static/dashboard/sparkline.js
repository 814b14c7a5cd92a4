// A worker's latency over time: the median of each period as a bar, before its worst in a paler tint.
import { el, svg } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { median, milliseconds } from "./words.js";

// A system that has just started shows a shorter time, in wider bars.
const WINDOW_MINUTES = [1, 2, 5];
const HEIGHT = 30;

export function sparkline(history, { at: now, coordinator }) {
  const count = WINDOW_MINUTES.find((minutes) => coordinator.uptime_seconds < minutes * 60 - 5) ?? WINDOW_MINUTES.at(-1);
  const width = count * 60;
  const period = history[0]?.seconds ?? 1;
  // The picture moves a whole period at a time, and is still in between.
  const start = Math.ceil(now / period) * period - width;
  const buckets = history.filter((bucket) => bucket.at >= start);
  const worst = Math.max(0.1, ...buckets.map((bucket) => bucket.worst_ms));
  const typical = milliseconds(median(buckets.map((bucket) => bucket.median_ms)));
  const bar = (bucket, kind, ms) => {
    const height = Math.max(2, (ms / worst) * HEIGHT);
    return svg("rect", { class: kind, x: bucket.at - start, width: period * 0.8, y: HEIGHT - height, height });
  };
  const label = buckets.length
    ? t("health.latency.summary", { minutes: count, typical, worst: milliseconds(worst) })
    : t("health.latency.none", { minutes: count });
  return el(
    "div",
    { class: "latency", "data-key": "latency", title: label },
    el("p", { "aria-hidden": true }, el("span", null, t("health.latency")), el("b", null, typical)),
    svg(
      "svg",
      { viewBox: `0 0 ${width} ${HEIGHT}`, preserveAspectRatio: "none", role: "img", "aria-label": label },
      buckets.map((bucket) => [bar(bucket, "worst", bucket.worst_ms), bar(bucket, "typical", bucket.median_ms)]),
    ),
  );
}
