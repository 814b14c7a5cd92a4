// What the list and a replay's own view both say of a replay, and can do to it.
import { api } from "../common/api.js";
import { el } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { button, confirmAction } from "../common/widgets.js";
import { acting } from "./feedback.js";
import { moment } from "./format.js";

const TONES = { running: "info", waiting: "warn", expired: "warn", done: "ok" };

export const isActive = ({ state }) => ["queued", "running", "waiting"].includes(state);
export const title = (replay) => (["demo", "dialogues"].includes(replay.origin) ? t(`replay.${replay.origin}.name`) : replay.name);

export const stateBadge = ({ state }) =>
  el("span", { class: `badge state ${TONES[state] ?? ""}` }, t(`replay.state.${state}`));

export const facts = (replay) =>
  [
    t(replay.origin === "demo" ? "replay.kind.demo" : `replay.kind.${replay.kind}`),
    t("replay.turns", { count: replay.rows }),
    moment(replay.created),
  ].join(" · ");

/** How the turns so far came out, as shares of the whole corpus. */
export function tally({ statuses, rows, done }) {
  const { ok = 0, error = 0 } = statuses;
  return { ok, warn: done - ok - error, bad: error, rest: rows - done };
}

export function progressBar(replay) {
  const { rows, done } = replay;
  const parts = Object.entries(tally(replay)).filter(([, count]) => count > 0);
  return el(
    "div",
    {
      class: "bar",
      role: "progressbar",
      "aria-label": t("replay.progress"),
      "aria-valuemax": rows,
      "aria-valuenow": done,
      "aria-valuetext": t("replay.done", { done, rows }),
    },
    parts.map(([tone, count]) => el("span", { class: tone, style: { "flex-grow": count } })),
  );
}

export const setPaused = (replay, paused) => api(`/replays/${replay.id}`, { method: "PATCH", json: { paused } });

function control(name, picture, work, replay, compact) {
  const label = t(`replay.${name}`);
  const options = { picture, "data-focus": name === "delete" ? name : "pause" };
  if (!compact) return button(label, acting(work), options);
  return button("", acting(work), { ...options, kind: "quiet round", title: label, "aria-label": `${label}: ${title(replay)}` });
}

export function pauseButton(replay, then, compact = false) {
  const active = isActive(replay);
  if (!active && replay.state !== "paused") return null;
  const work = () => setPaused(replay, active).then(then);
  return control(active ? "pause" : "resume", active ? "pause" : "play", work, replay, compact);
}

export function deleteButton(replay, then, compact = false) {
  async function work() {
    const text = t(replay.origin === "corpora" ? "replay.delete.results" : "replay.delete.all", { name: title(replay) });
    if (!(await confirmAction({ title: t("replay.delete.title"), text, action: t("replay.delete") }))) return;
    await api(`/replays/${replay.id}`, { method: "DELETE" });
    then();
  }
  return control("delete", "trash", work, replay, compact);
}
