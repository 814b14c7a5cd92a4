// The boxes of the picture: workers, the 9221 and the servers.
import { el } from "../common/dom.js";
import { capital } from "../common/format.js";
import { t } from "../common/i18n.js";
import { sparkline } from "./sparkline.js";
import { stateBadge, tone } from "./states.js";
import { NOTHING, milliseconds, number, span, workerTitle } from "./words.js";

function box(key, state, title, where, ...content) {
  return el(
    "div",
    { class: `box ${tone(state)}`, "data-key": key, "data-state": state },
    el("div", { class: "box-head" }, el("h4", null, title), stateBadge(state)),
    where && el("p", { class: "where", title: where }, where),
    content,
  );
}

function facts(values, alarms = {}) {
  const fact = ([name, value]) =>
    el(
      "div",
      { class: alarms[name] ? "alarm" : null },
      el("dt", null, t(`health.fact.${name}`)),
      el("dd", null, value),
    );
  return el("dl", { class: "facts" }, Object.entries(values).map(fact));
}

const joined = (...parts) => parts.filter(Boolean).join(" · ");
const remark = (key, text) => text && el("p", { class: "remark", "data-key": key }, text);
const place = ({ host, pid }) => joined(host, pid && `pid ${pid}`);

export function workerCard(worker, report) {
  const head = [worker.id, worker.state, workerTitle(worker), place(worker)];
  if (worker.state === "unknown") return box(...head, worker.node && nodeCard(worker.node));
  return box(
    ...head,
    facts(
      {
        heartbeat: span(worker.heartbeat_age_seconds),
        queue: number(worker.queued),
        done: number(worker.done),
        errors: number(worker.errors),
      },
      { heartbeat: worker.state === "silent", errors: worker.errors > 0 },
    ),
    remark("fault", worker.state === "unavailable" && worker.fault),
    remark("error", worker.last_error && t("health.last_error", { code: worker.last_error })),
    sparkline(worker.latency, report),
    worker.node && nodeCard(worker.node),
  );
}

export const absentCard = () => box("absent", "absent", t("health.absent"), null, remark("hint", t("health.absent.hint")));

/** A worker that was stopped or replaced takes one line. */
export function departedLine(worker) {
  const died = worker.state === "silent";
  const values = { name: workerTitle(worker), age: span(worker.heartbeat_age_seconds, 0) };
  return el(
    "p",
    { class: "departed", "data-key": worker.id, "data-state": worker.state, title: place(worker) },
    el("span", null, t(died ? "health.died" : "health.stopped", values)),
    died && stateBadge("replaced"),
  );
}

function nodeCard({ state, cpu, queued, machines }) {
  const machine = ({ name, state: doing, done, failed, restarts }) =>
    el(
      "li",
      null,
      el(
        "span",
        null,
        el("b", null, name),
        el(
          "span",
          { class: "muted" },
          joined(
            t("health.machine.done", { count: done }),
            failed && t("health.machine.failed", { count: failed }),
            restarts && t("health.machine.restarts", { count: restarts }),
          ),
        ),
      ),
      stateBadge(doing),
    );
  const about = joined(cpu, queued && t("health.node.queued", { count: queued }));
  const rack = el("ul", { class: "machines", "aria-label": t("health.machines") }, machines.map(machine));
  return box("node", state, t("health.node"), about, machines.length > 0 && rack);
}

export function serverCards({ coordinator, standbys = [], broker, store }) {
  const card = (key, server, where, values) =>
    box(key, server.state, t(`health.server.${key}`), where, server.state === "up" && facts(values()));
  const product = store.server && capital(`${store.server} ${store.version ?? ""}`.trim());
  const megabytes = (bytes) => (bytes ? t("health.megabytes", { size: number(bytes / 1e6, 1) }) : NOTHING);
  return [
    card("broker", broker, broker.address, () => ({ round_trip: milliseconds(broker.round_trip_ms) })),
    card("coordinator", coordinator, coordinator.address, () => ({
      uptime: span(coordinator.uptime_seconds),
      open_turns: number(coordinator.open_turns),
    })),
    ...standbys.map((it) => box(it.id, it.state, t("health.server.standby"), place(it), remark("fault", it.fault))),
    card("store", store, joined(product, store.address), () => ({
      round_trip: milliseconds(store.round_trip_ms),
      memory: megabytes(store.memory_bytes),
    })),
  ];
}
