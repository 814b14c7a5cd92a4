// The picture's columns, laid out from the services that are announced or required.
// A station is the workers that offer the same services. wires.js joins those of adjacent columns.
import { el } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { icon } from "../common/icons.js";
import { absentCard, departedLine, serverCards, workerCard } from "./cards.js";
import { isWorking, mainServices, stateIcon, tone } from "./states.js";
import { byJob, jobOf } from "./words.js";

const DEPARTED_LINES = 3;

function stations({ workers, services }) {
  const found = new Map();
  const add = (key, offered, worker) => {
    const station = found.get(key) ?? { services: [], workers: [] };
    station.services = [...new Set([...station.services, ...offered])];
    if (worker) station.workers.push(worker);
    found.set(key, station);
  };
  for (const worker of workers) add(mainServices(worker.services).join(" "), mainServices(worker.services), worker);
  for (const service of mainServices(Object.keys(services))) {
    if (workers.some((worker) => worker.services.includes(service))) continue;
    add(jobOf(service) === "translate" ? service : jobOf(service), [service]);
  }
  return [...found].sort(([a], [b]) => a.localeCompare(b)).map(([, station]) => station);
}

function flow(report, { services, workers }) {
  if (!report.counters) return "unknown";
  if (workers.some((worker) => worker.state === "busy")) return "busy";
  if (workers.some(isWorking)) return "idle";
  return services.some((service) => report.services[service] === false) ? "broken" : "unknown";
}

function stationView(report, station) {
  const { services, workers } = station;
  const hasGone = (worker) => worker.replaced || worker.state === "left";
  const present = workers.filter((worker) => !hasGone(worker));
  const departed = workers.filter(hasGone).sort((a, b) => a.heartbeat_age_seconds - b.heartbeat_age_seconds);
  const state = flow(report, station);
  const unlisted = departed.length - DEPARTED_LINES;
  return el(
    "div",
    { class: "station", "data-key": services.join(" "), "data-flow": state },
    el("p", { class: "service" }, byJob("health.service", services).join(" · ")),
    present.map((worker) => workerCard(worker, report)),
    present.length === 0 && state === "broken" && absentCard(),
    departed.slice(0, DEPARTED_LINES).map(departedLine),
    unlisted > 0 && el("p", { class: "departed" }, t("health.earlier", { count: unlisted })),
  );
}

function hub(report) {
  const states = [report.broker, report.coordinator, report.store].map((server) => server.state);
  const state = states.includes("down") ? "broken" : states.includes("unknown") ? "unknown" : "idle";
  return el(
    "div",
    { class: "station hub", "data-flow": state },
    el("p", { class: "service" }, t("health.hub")),
    serverCards(report),
  );
}

const terminal = (name, picture) => el("p", { class: `terminal ${name}` }, icon(picture), t(`health.${name}`));

const column = (name, ...content) =>
  el(
    "section",
    { id: name, class: `column ${name}`, "data-key": name },
    el("h3", { class: "eyebrow" }, t(`health.column.${name}`)),
    el("div", { class: "stations" }, content),
  );

export function pipeline(report) {
  const all = stations(report);
  const those = (test) => all.filter((it) => test(jobOf(it.services[0] ?? ""))).map((it) => stationView(report, it));
  // Whatever neither listens nor speaks is served by the coordinator as the translators are.
  return [
    column("hear", terminal("microphone", "microphone"), those((job) => job === "recognise")),
    column("coordinate", hub(report)),
    column("translate", those((job) => job !== "recognise" && job !== "speak")),
    column("speak", those((job) => job === "speak"), terminal("loudspeaker", "speaker")),
  ];
}

/** The columns in one line, for a screen that cannot show them side by side. */
export function glance(columns) {
  return columns.map((step) => {
    const state = step.querySelector(".box.bad") ? "fault" : step.querySelector(".box:not(.none)") ? "up" : "unknown";
    return el(
      "a",
      { href: `#${step.id}`, class: tone(state) },
      el("span", { class: "emblem" }, stateIcon(state)),
      t(`health.column.${step.id}`),
      el("span", { class: "visually-hidden" }, t(`health.state.${state}`)),
    );
  });
}
