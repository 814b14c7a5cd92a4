// One replay: its progress, its figures, its exports, and its turns.
import { api, ROOT } from "../common/api.js";
import { el, fill } from "../common/dom.js";
import { language, t } from "../common/i18n.js";
import { icon } from "../common/icons.js";
import { button, confirmAction, notice, showDialog } from "../common/widgets.js";
import { cause } from "./causes.js";
import { acting, troubleEntry } from "./feedback.js";
import { moment } from "./format.js";
import { patch, poll } from "./live.js";
import { figures } from "./report.js";
import { rowsPanel } from "./rows.js";
import { deleteButton, facts, isActive, pauseButton, progressBar, setPaused, stateBadge, tally, title } from "./summary.js";

const FORMATS = { csv: "CSV", jsonl: "JSON Lines", tmx: "TMX" };

function exportDialog(replay) {
  // A French Excel splits at semicolons.
  const query = (form) => (form === "csv" && language() === "fr" ? "?separator=%3B" : "");
  const link = ([form, name]) =>
    el(
      "a",
      { class: "choice", href: `${ROOT}/replays/${replay.id}/export/${form}${query(form)}`, download: "", onclick: () => dialog.close() },
      icon("download"),
      el("span", null, el("strong", null, name), el("span", { class: "muted small" }, t(`replay.export.${form}`))),
    );
  const unfinished = replay.state !== "done" && notice("info", { text: t("replay.export.unfinished") });
  const dialog = showDialog({ title: t("replay.export"), body: [unfinished, el("div", { class: "choices" }, Object.entries(FORMATS).map(link))] });
}

const heading = (replay, refresh) =>
  el(
    "header",
    { class: "run-head" },
    el("div", null, el("h1", null, title(replay)), el("p", { class: "muted" }, facts(replay))),
    el(
      "div",
      { class: "row" },
      pauseButton(replay, refresh),
      button(t("replay.export"), () => exportDialog(replay), { picture: "download", "data-focus": "export" }),
      deleteButton(replay, () => (location.hash = "")),
    ),
  );

function progress(replay) {
  const counts = Object.entries(tally(replay)).filter(([tone, count]) => tone !== "rest" && count > 0);
  const legend = counts.map(([tone, count]) => el("span", { class: `key ${tone}` }, t(`replay.tally.${tone}`, { count })));
  return el(
    "div",
    { class: "card progress" },
    el(
      "div",
      { class: "row spread" },
      el("div", { class: "row" }, stateBadge(replay), el("span", { class: "number" }, t("replay.done", replay))),
      el("div", { class: "legend small muted" }, legend),
    ),
    progressBar(replay),
    isActive(replay) && el("p", { class: "muted small" }, t(replay.state === "queued" ? "replay.queued" : "replay.goes_on")),
  );
}

function notices(replay, refresh) {
  const { state, problem, retryable } = replay;
  const retry = () => button(t("retry"), acting(() => setPaused(replay, false).then(refresh)), { kind: "small" });
  const entry = (key, tone, content, action) => [
    key,
    [content, problem],
    () => notice(tone, { ...content, actions: action ? [action()] : [] }),
  ];
  return [
    replay.origin === "demo" && entry("demo", "info", { text: t("replay.demo.notice") }),
    replay.origin === "dialogues" && entry("dialogues", "info", { text: t("replay.dialogues.notice") }),
    state === "waiting" && entry("waiting", "warn", { title: t("replay.waiting"), text: cause(problem) }),
    state === "paused" && problem && entry("failed", "bad", { title: t("replay.failed"), text: cause(problem) }),
    state === "expired" && entry("expired", "warn", { text: t("replay.expired") }),
    state === "done" && retryable > 0 && entry("retry", "warn", { text: t("replay.retryable", { count: retryable }) }, retry),
  ];
}

function keeping(replay, refresh) {
  async function deleteNow() {
    const text = t(replay.state === "done" ? "replay.recordings.confirm" : "replay.recordings.confirm_early");
    if (!(await confirmAction({ title: t("replay.recordings.title"), text, action: t("replay.delete") }))) return;
    await api(`/replays/${replay.id}/recordings`, { method: "DELETE" });
    refresh();
  }
  const line = (picture, ...content) => el("p", { class: "terms muted small" }, icon(picture), el("span", null, content));
  const until = replay.recordings_until;
  const now = el("button", { type: "button", class: "link", onclick: acting(deleteNow) }, t("replay.recordings.now"));
  return el(
    "div",
    { class: "small-print" },
    until && !replay.recordings_deleted && line("lock", t("replay.recordings.until", { time: moment(until) }), " ", now),
    until && replay.recordings_deleted && line("lock", t("replay.recordings.deleted", { time: moment(until) })),
    replay.notes.map((note) => line("info", localised(note))),
  );
}

function localised(note) {
  const [, file, encoding] = /^(.+) is not UTF-8 and was read as (\S+)$/.exec(note) ?? /^reading (.+)$/.exec(note) ?? [];
  return file ? t(encoding ? "replay.note.encoding" : "replay.note.manifest", { file, encoding }) : cause(note);
}

export function runView(id, signal) {
  const path = `/replays/${encodeURIComponent(id)}`;
  const top = el("div", { class: "stack" });
  const trouble = el("div", { class: "slot", role: "alert" });
  const spoken = el("p", { class: "visually-hidden", role: "status" });
  const back = el("a", { class: "back", href: "#" }, t("replay.back"));
  const view = el("div", { class: "stack view run" }, back, trouble, top, spoken);
  let replay, rows, refreshReport, report, stamp;
  let scored = null;

  function render() {
    const { state, recordings_deleted: deleted } = replay;
    patch(top, [
      ["head", state, () => heading(replay, refresh)],
      ...notices(replay, refresh),
      ["progress", replay, progress],
      ["figures", report?.overall, figures],
      ["keeping", [state, deleted], () => keeping(replay, refresh)],
    ]);
  }

  // Scoring a long corpus takes a while, and holds up neither the bar nor the turns.
  async function score() {
    const wanted = stamp;
    if (scored === wanted) return false;
    const fresh = await api(`${path}/report`, { signal }).catch(() => null);
    if (!fresh) return false;
    report = fresh;
    if (report.overall.turns >= replay.done) scored = wanted;
    render();
    rows.setScores(report.dialogues);
    return false;
  }

  const refresh = poll(async () => {
    const before = replay?.state;
    try {
      replay = await api(path, { signal });
    } catch (error) {
      if (signal.aborted) return false;
      const gone = [404, 422].includes(error.status) && error.code !== "damaged";
      if (gone) fill(view, back, el("div", { class: "card empty" }, el("h1", null, t("replay.gone"))));
      else patch(trouble, [troubleEntry(error)]);
      return false;
    }
    document.title = `${title(replay)} · cstar`;
    if (before && before !== replay.state) fill(spoken, t(`replay.state.${replay.state}`));
    patch(trouble, []);
    render();
    const fresh = JSON.stringify([replay.state, replay.statuses, replay.recordings_deleted]);
    if (fresh !== stamp) {
      stamp = fresh;
      if (rows) {
        rows.refresh();
        refreshReport();
      } else {
        rows = rowsPanel(id, signal);
        view.append(rows.element);
        refreshReport = poll(score, signal);
      }
    }
    return isActive(replay);
  }, signal);

  return view;
}
