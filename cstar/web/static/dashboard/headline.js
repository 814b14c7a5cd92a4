// Whether all is well, what is lost if not, and a few totals.
import { el } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { icon } from "../common/icons.js";
import { isAiling, mainServices } from "./states.js";
import { NOTHING, byJob, jobOf, list, median, milliseconds, number, workerTitle } from "./words.js";

const ICONS = { ok: "check", warn: "warning", bad: "error", none: "clock" };

const names = (workers) => list([...new Set(workers.map(workerTitle))]);

/** No line holds a running time, because screen readers read each change aloud. */
export function verdict({ faults, services, workers, standbys = [], healthy }) {
  const outage = faults.find((fault) => fault.code !== "no_worker");
  if (outage) {
    return { tone: "bad", title: t(`health.${outage.code}`), lines: [t(`health.${outage.code}.cost`)] };
  }
  const lost = mainServices(Object.keys(services).filter((service) => !services[service]));
  const ailing = workers.filter(isAiling);
  const causes = ailing.map((worker) => t(`health.cause.${worker.state}`, { name: workerTitle(worker) }));
  const lines = [...new Set(causes)].slice(0, 3);
  if (!Object.keys(services).some((service) => jobOf(service) === "translate" && services[service])) {
    return { tone: "bad", title: t("health.no_translation"), lines };
  }
  if (lost.length) {
    const [title, ...others] = byJob("health.lost", lost);
    const typing = lost.some((service) => jobOf(service) === "recognise");
    const rest = t(typing ? "health.rest.typing" : "health.rest");
    return { tone: healthy ? "warn" : "bad", title, lines: [...others.map((it) => `${it}.`), ...lines, rest] };
  }
  if (ailing.length) return { tone: "warn", title: t("health.reduced"), lines: [...lines, t("health.reduced.rest")] };
  if (standbys.some((standby) => standby.fault)) {
    return { tone: "warn", title: t("health.no_standby"), lines: [t("health.no_standby.cause")] };
  }
  const revived = workers.filter((worker) => worker.replaced && worker.state === "silent");
  const history = revived.length ? [t("health.revived", { names: names(revived) })] : [];
  const languages = Object.keys(services).filter((service) => jobOf(service) === "translate");
  const replies = services["generate:fr"] && services["understand:en"] ? [t("health.well.replies")] : [];
  return { tone: "ok", title: t("health.well"), lines: [...byJob("health.well", languages), ...replies, ...history] };
}

export function headline({ tone, title, lines }) {
  return el(
    "div",
    { class: `verdict ${tone}` },
    el("span", { class: "emblem" }, icon(ICONS[tone])),
    el("div", null, el("h2", null, title), el("p", null, lines.join(" "))),
  );
}

export function figures({ counters, turns, queued }) {
  const total = (counts) => number(Object.values(counts).reduce((sum, count) => sum + count, 0));
  const live = turns.filter((turn) => turn.priority === "live" && ["ok", "partial"].includes(turn.status));
  // Hands-free listening ends a turn at each long silence, and nobody would count those.
  const { no_speech, cancelled, ...ended } = counters?.turns ?? {};
  const values = {
    turns: counters && total(ended),
    median: milliseconds(median(live.map((turn) => turn.ms))),
    waiting: counters && total(queued),
    errors: counters && number(counters.turns.error ?? 0),
  };
  return Object.entries(values).map(([name, value]) =>
    el(
      "div",
      { title: t(`health.figure.${name}.hint`) },
      el("dt", null, t(`health.figure.${name}`)),
      el("dd", null, value ?? NOTHING),
    ),
  );
}
