// Asks the server for its report, again and again, and shows it.
import { api } from "../common/api.js";
import { onLanguage, t } from "../common/i18n.js";
import { mountShell } from "../common/shell.js";
import { figures, headline, verdict } from "./headline.js";
import { patch } from "./patch.js";
import { glance, pipeline } from "./pipeline.js";
import "./strings.js";
import { timelines } from "./timelines.js";
import { drawWires } from "./wires.js";

// A worker counts as dead after 2 s of silence, and must show within 3 s.
const POLL_MS = 400;
// The server itself waits 1.5 s for the coordinator.
const PATIENCE_MS = 2500;

const part = (id) => document.getElementById(id);
let report = null;
let listed = null;

/** What is left of a report when the server is lost: who was there, and nothing of their state. */
function withoutServer(last, code) {
  const unknown = ({ address, server } = {}) => ({ state: "unknown", address, server });
  return {
    healthy: false,
    faults: [{ code, services: [] }],
    services: Object.fromEntries(Object.keys(last?.services ?? {}).map((service) => [service, false])),
    queued: {},
    broker: unknown(last?.broker),
    coordinator: unknown(last?.coordinator),
    store: unknown(last?.store),
    workers: (last?.workers ?? [])
      .filter((worker) => !worker.replaced && worker.state !== "left")
      .map((worker) => ({ ...worker, state: "unknown", node: worker.node && { state: "unknown", machines: [] } })),
    turns: [],
  };
}

function render() {
  if (!report) return patch(part("headline"), headline({ tone: "none", title: t("health.connecting"), lines: [] }));
  const said = verdict(report);
  document.title = `${said.title} · cstar`;
  patch(part("headline"), headline(said));
  patch(part("figures"), figures(report));
  part("picture").hidden = Object.keys(report.services).length === 0;
  const columns = pipeline(report);
  patch(part("glance"), glance(columns));
  patch(part("pipeline"), columns);
  drawWires(part("wires"), part("pipeline"));
  // Past turns stay true while the coordinator is out of reach.
  if (report.counters && !part("hold").checked) listed = report.turns;
  part("recent").hidden = listed === null;
  patch(part("turns"), timelines(listed ?? []));
}

async function poll() {
  const started = performance.now();
  try {
    report = await api("/status", { signal: AbortSignal.timeout(PATIENCE_MS), cache: "no-store" });
  } catch (error) {
    report = withoutServer(report, [401, 403].includes(error.status) ? "no_access" : "server_down");
  }
  setTimeout(poll, Math.max(POLL_MS / 4, POLL_MS - (performance.now() - started)));
  render();
}

onLanguage(render);
mountShell();
new ResizeObserver(() => drawWires(part("wires"), part("pipeline"))).observe(part("pipeline"));
poll();
