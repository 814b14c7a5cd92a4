// The ways to start a replay: files or a folder, one of the server's corpora, or the demo.
import { api, ApiError } from "../common/api.js";
import { el, fill, holdsFiles } from "../common/dom.js";
import { duration } from "../common/format.js";
import { t } from "../common/i18n.js";
import { icon } from "../common/icons.js";
import { button, notice } from "../common/widgets.js";
import { describe } from "./feedback.js";
import { chosen, dropped, send } from "./files.js";
import { size } from "./format.js";

const WHOLE_CORPUS = /\.(csv|tsv|jsonl|ndjson|scp|zip)$/i;

// These outlive the panel, so that an upload goes on when the language or the view changes.
const status = el("div", { class: "start-status", role: "status" });
let sending = null;
// A file picker shows one folder, so a manifest that came alone waits for its recordings.
let waiting = [];

addEventListener("beforeunload", (event) => sending && event.preventDefault());
// A file dropped beside the target would replace the page.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => holdsFiles(event) && event.preventDefault());
}

/** `start(options, controls)` asks the server. It is called again if a manifest must be picked. */
async function begin(label, start, options = {}) {
  if (sending) return;
  const { signal } = (sending = new AbortController());
  const bar = el("progress", { "aria-label": label });
  const text = el("p", null, label);
  const cancel = button(t("cancel"), () => sending.abort(), { kind: "small", hidden: true });
  fill(status, el("div", { class: "sending" }, el("div", null, text, bar), cancel));
  const onProgress = (share) => {
    cancel.hidden = share === 1;
    if (share < 1) return void (bar.value = share);
    bar.removeAttribute("value");
    fill(text, t("replay.reading"));
  };
  try {
    const replay = await start(options, { signal, onProgress });
    fill(status);
    if (status.isConnected) location.hash = `r=${replay.id}`;
  } catch (error) {
    fill(status, !signal.aborted && refusal(error, (manifest) => begin(label, start, { manifest })));
    status.scrollIntoView({ block: "nearest" });
  } finally {
    sending = null;
  }
}

function refusal(error, pick) {
  if (error.code === "no_recordings" && waiting.length > 0) {
    return notice("info", { title: t("replay.lacking"), text: t("replay.lacking.how", { name: waiting[0].path }) });
  }
  const names = error.code === "ambiguous" && /give one of (.+)$/.exec(error.message)?.[1].split(", ");
  if (!names) return notice("bad", describe(error));
  const actions = names.map((name) => button(name, () => pick(name), { picture: "file", kind: "small" }));
  return notice("info", { title: t("replay.ambiguous"), actions });
}

function upload(gathering, limits) {
  begin(t("replay.sending"), async (options, controls) => {
    const given = await gathering.catch((error) => Promise.reject(new ApiError(0, "unreadable", error.message)));
    const isWhole = given.some(({ path }) => WHOLE_CORPUS.test(path) || path === waiting[0]?.path);
    const files = isWhole ? given : [...waiting, ...given];
    waiting = [];
    const bytes = files.reduce((sum, { file }) => sum + file.size, 0);
    if (files.length === 0) throw new ApiError(0, "empty_upload", "");
    if (limits && (files.length > limits.files || bytes > limits.bytes)) {
      throw new ApiError(0, "too_large", t("replay.limits", { size: size(limits.bytes), files: limits.files }));
    }
    try {
      return await send(files, options, controls);
    } catch (error) {
      if (error.code === "no_recordings" && files.length === 1 && !/\.zip$/i.test(files[0].path)) waiting = files;
      throw error;
    }
  });
}

function dropZone(limits, signal) {
  const picker = (attributes) => {
    const input = el("input", { type: "file", hidden: true, ...attributes });
    input.addEventListener("change", () => {
      if (input.files.length > 0) upload(Promise.resolve(chosen(input.files)), limits());
      input.value = "";
    });
    return input;
  };
  const files = picker({ id: "files", multiple: true });
  const folder = picker({ id: "folder", webkitdirectory: true });
  const zone = el(
    "div",
    { class: "drop" },
    el("span", { class: "emblem" }, icon("upload")),
    el("h2", null, el("span", { class: "by-mouse" }, t("replay.drop")), el("span", { class: "by-touch" }, t("replay.add"))),
    el("p", { class: "muted" }, t("replay.drop.kinds")),
    el(
      "div",
      { class: "row" },
      button(t("replay.choose.files"), () => files.click(), { picture: "file", kind: "primary" }),
      button(t("replay.choose.folder"), () => folder.click(), { picture: "folder" }),
    ),
    files,
    folder,
  );
  addEventListener("dragover", (event) => zone.classList.toggle("over", holdsFiles(event)), { signal });
  addEventListener("dragleave", (event) => event.relatedTarget || zone.classList.remove("over"), { signal });
  const onDrop = (event) => {
    zone.classList.remove("over");
    if (holdsFiles(event)) upload(dropped(event.dataTransfer, limits()?.files ?? Infinity), limits());
  };
  addEventListener("drop", onDrop, { signal });
  return zone;
}

function demoCard() {
  const start = () => begin(t("replay.demo.making"), () => api("/replays/demo", { method: "POST" }));
  const startDialogues = () => begin(t("replay.reading"), () => api("/replays/dialogues", { method: "POST" }));
  return el(
    "section",
    { class: "card stack offer" },
    el("h2", null, t("replay.demo.title")),
    el("p", { class: "muted" }, t("replay.demo.about")),
    button(t("replay.demo.start"), start, { picture: "play" }),
    el("p", { class: "muted" }, t("replay.dialogues.about")),
    button(t("replay.dialogues.start"), startDialogues, { picture: "play" }),
  );
}

function corporaCard(paths) {
  const select = el("select", { "aria-labelledby": "corpora" }, paths.map((path) => el("option", { value: path }, path)));
  const onsubmit = (event) => {
    event.preventDefault();
    const folder = select.value;
    begin(t("replay.reading"), ({ manifest = "" }) =>
      api("/replays/corpora", { method: "POST", json: { path: folder + manifest } }),
    );
  };
  return el(
    "form",
    { class: "card stack offer", onsubmit },
    el("h2", { id: "corpora" }, t("replay.corpora")),
    el("div", { class: "picker" }, select, button(t("replay.corpora.start"), null, { type: "submit" })),
  );
}

function helpCard() {
  const head = ["dialogue", "path", "fr", "de"];
  const rows = [
    ["12", "a.wav", "Bonjour.", "Guten Tag."],
    ["12", "b.wav", "Merci.", "Danke."],
  ];
  const table = el(
    "table",
    { class: "sample", translate: "no" },
    el("thead", null, el("tr", null, head.map((name) => el("th", { scope: "col" }, name)))),
    el("tbody", null, rows.map((cells) => el("tr", null, cells.map((cell) => el("td", null, cell))))),
  );
  return el(
    "details",
    { class: "card help" },
    el("summary", null, t("replay.help")),
    el("div", { class: "stack" }, el("div", { class: "table-wrap" }, table), el("p", { class: "muted small" }, t("replay.help.columns"))),
  );
}

export function startPanel(signal) {
  let limits = null;
  if (!sending) fill(status);
  waiting = [];
  const terms = el("p", { class: "terms muted small" });
  const demo = demoCard();
  api("/replays/corpora", { signal }).then(({ paths }) => paths.length > 0 && demo.after(corporaCard(paths)), () => {});
  const element = el(
    "div",
    { class: "start" },
    el("section", { class: "card upload" }, dropZone(() => limits, signal), status, terms),
    el("div", { class: "stack" }, demo, helpCard()),
  );
  function setLimits(given) {
    if (limits) return;
    limits = given;
    const most = t("replay.limits", { size: size(limits.bytes), files: limits.files });
    fill(terms, icon("lock"), el("span", null, t("replay.retention", { time: duration(limits.recording_seconds) }), " ", most));
  }
  return { element, setLimits };
}
