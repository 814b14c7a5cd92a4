// The first view: the ways to start a replay, and the replays so far.
import { api } from "../common/api.js";
import { el } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { troubleEntry } from "./feedback.js";
import { patch, poll } from "./live.js";
import { startPanel } from "./start.js";
import { deleteButton, facts, isActive, pauseButton, progressBar, stateBadge, title } from "./summary.js";

/** The name and the buttons stay put while the bar moves, so that no click is lost. */
function item(replay, refresh) {
  const link = el("a", { href: `#r=${replay.id}`, "data-focus": "open" }, title(replay));
  return el(
    "li",
    { class: "run-item" },
    el("div", { class: "name" }, link, el("p", { class: "muted small" }, facts(replay))),
    el("div", { class: "advance", id: `advance-${replay.id}` }),
    el("div", { class: "tools" }, pauseButton(replay, refresh, true), deleteButton(replay, refresh, true)),
  );
}

function advance(replay) {
  const count = el("span", { class: "muted small number" }, t("replay.done", replay));
  return el("div", null, el("div", { class: "row spread" }, stateBadge(replay), count), progressBar(replay));
}

export function homeView(signal) {
  document.title = `${t("replay.title")} · cstar`;
  const start = startPanel(signal);
  const trouble = el("div", { class: "slot", role: "alert" });
  const list = el("ul", { class: "card runs", hidden: true });

  function render(replays) {
    const none = ["none", null, () => el("li", { class: "empty" }, t("replay.none"))];
    const items = replays.map((replay) => [replay.id, replay.state, () => item(replay, refresh)]);
    patch(list, items.length > 0 ? items : [none]);
    for (const replay of replays) patch(list.querySelector(`#advance-${replay.id}`), [["bar", replay, advance]]);
    list.hidden = false;
  }

  const refresh = poll(async () => {
    try {
      const { replays, limits } = await api("/replays", { signal });
      start.setLimits(limits);
      patch(trouble, []);
      render(replays);
      return replays.some(isActive);
    } catch (error) {
      if (!signal.aborted) patch(trouble, [troubleEntry(error)]);
      return false;
    }
  }, signal);

  return el(
    "div",
    { class: "stack view" },
    el("header", { class: "intro" }, el("h1", null, t("replay.title")), el("p", { class: "muted" }, t("replay.lead"))),
    trouble,
    start.element,
    el("section", { class: "stack", tabindex: -1 }, el("h2", null, t("replay.runs")), list),
  );
}
