// The inspector: how a turn came to one of its readings.
//   openInspector(turnId, reading)      without a reading, the chosen one or else the first
import { api, explain } from "../common/api.js";
import { el, fill } from "../common/dom.js";
import { has, languageName, t } from "../common/i18n.js";
import { button, notice, showDialog } from "../common/widgets.js";
import { latticeFigure } from "./lattice.js";
import "./strings.js";
import { timeline } from "./timeline.js";
import { treeFigure } from "./tree.js";

const ENGINES = { en: "ITS-2", de: "Ariane-G5" };
const LONG_CHARACTERS = 240;
const FIGURE_BORDERS = 4;

let stylesheet;

/** Drawings measure their texts, so they wait for the fonts that the stylesheet names. */
function styled() {
  stylesheet ??= new Promise((resolve) => {
    const link = el("link", { rel: "stylesheet", href: new URL("inspector.css", import.meta.url), onload: resolve });
    link.onerror = () => {
      link.remove();
      stylesheet = null;
      resolve();
    };
    document.head.append(link);
  });
  return stylesheet;
}

const section = (name, title, about, content) =>
  el(
    "section",
    { class: `stack inspector-${name}`, "aria-label": title },
    el("div", null, el("h3", null, title), about && el("p", { class: "muted small" }, about)),
    content,
  );

const sentence = (kind, text, lang) =>
  text && el("p", { class: `${kind}${text.length > LONG_CHARACTERS ? " long" : ""}`, lang, translate: "no" }, text);

function ruleList(rules) {
  const phases = new Map();
  for (const rule of rules) {
    const [, phase = "", name] = rule.match(/^(?:(\S+): )?(.*)$/s);
    phases.set(phase, [...(phases.get(phase) ?? []), name]);
  }
  const rows = [...phases].map(([phase, names]) => [
    el("dt", null, has(`inspector.phase.${phase}`) ? t(`inspector.phase.${phase}`) : phase),
    el("dd", { translate: "no" }, names.map((name) => [el("code", null, name), " "])),
  ]);
  const summary = el("summary", null, t("inspector.rules", { count: rules.length }));
  return el("details", { class: "inspector-rules" }, summary, el("dl", null, rows));
}

function engineSection(target, { translation, explained, trees, rules, problem }, french, reload) {
  const engine = ENGINES[target] ?? languageName(target);
  const title = t("inspector.engine", { engine, language: languageName(target) });
  if (problem) {
    const isDown = ["no_worker", "worker_lost", "unavailable"].includes(problem.code);
    const warning = notice("warn", {
      title: t(isDown ? "inspector.engine.down" : "inspector.engine.failed", { engine }),
      text: isDown ? t("inspector.engine.down.text") : explain(problem),
      actions: [button(t("retry"), reload, { picture: "refresh", kind: "small" })],
    });
    return section("engine", title, "", [sentence("inspector-said", translation, target), warning]);
  }
  const figures = [...new Set(trees.map((tree) => tree.language))].map((code) =>
    treeFigure(
      trees.filter((tree) => tree.language === code),
      {
        title: t("inspector.tree", { language: languageName(code) }),
        caption: code === target ? sentence("inspector-said", explained ?? translation, code) : sentence("inspector-said", french, "fr"),
      },
    ),
  );
  return section("engine", title, target in ENGINES && t(`inspector.engine.${target}`), [
    explained && translation && explained !== translation && notice("info", { text: t("inspector.engine.differs", { translation }) }),
    figures.length ? el("div", { class: "inspector-pair" }, figures) : el("p", { class: "muted" }, t("inspector.tree.none")),
    rules.length > 0 && ruleList(rules),
  ]);
}

/** The reading in the interchange format, and for a reply the words that it came from. */
function interchangeSection(turn, reading) {
  const about = t(`inspector.if.${["fr", "if"].includes(turn.language) ? turn.language : "reply"}`);
  const original = turn.language !== "if" && (reading?.original ?? turn.original);
  const units = reading?.if ?? [];
  const missed = turn.language !== "fr" && reading?.unknown.length > 0 && reading.unknown.join(" … ");
  return section("interchange", t("inspector.if"), units.length > 0 && about, [
    original && sentence("inspector-said", original, turn.language),
    units.length > 0 && el("ol", { class: "inspector-units", translate: "no" }, units.map((unit) => el("li", null, el("code", null, unit)))),
    missed && notice("warn", { text: t("inspector.if.missed", { words: missed }) }),
    !missed && !reading?.if_complete && el("p", { class: "muted" }, t(units.length ? "inspector.if.part" : "inspector.if.none")),
  ]);
}

function sections(turn, { reading, french, phonetic, typed, lattice, engines, stages, total_ms: total }, room, reload) {
  const interchange = interchangeSection(turn, turn.readings[reading]);
  const heading = french
    ? el("div", null, sentence("inspector-reading", french, "fr"), phonetic?.length <= LONG_CHARACTERS && sentence("muted small", phonetic && `/${phonetic}/`))
    : notice("info", { text: t(total === null ? "inspector.open" : "inspector.no_reading") });
  const heard = lattice
    ? latticeFigure(lattice, room)
    : el("p", { class: "muted" }, t(typed ? "inspector.lattice.typed" : "inspector.lattice.none"));
  return [
    heading,
    turn.language === "fr" && section("heard", t("inspector.heard"), "", heard),
    interchange,
    Object.entries(engines).map(([target, report]) => engineSection(target, report, french, reload)),
    stages.length > 0 && section("time", t("inspector.time"), t("inspector.time.about"), timeline(stages, total)),
  ];
}

export async function openInspector(turnId, reading = null) {
  await styled();
  if (document.querySelector("dialog.inspector")) return;
  const closed = new AbortController();
  const dialog = showDialog({ title: t("inspector.title"), class: "inspector", onclose: () => closed.abort() });
  const body = dialog.querySelector(".dialog-body");
  const path = `/turns/${encodeURIComponent(turnId)}`;
  const ask = (rest) => api(path + rest, { signal: closed.signal });

  async function load() {
    const spinner = el("span", { class: "spinner" });
    const waiting = el("p", { class: "empty", role: "status" }, spinner, " ", t("inspector.loading"));
    // The button that asked for another try is about to go, and the focus must not go with it.
    body.focus();
    fill(body, waiting);
    try {
      const inspection = await ask(`/inspection${reading === null ? "" : `?reading=${reading}`}`);
      // Asked second, so that it has the reading that was inspected.
      const turn = await ask("");
      fill(body, sections(turn, inspection, waiting.offsetWidth - FIGURE_BORDERS, load));
    } catch (error) {
      if (closed.signal.aborted) return;
      const actions = error.status === 404 ? [] : [button(t("retry"), load, { picture: "refresh", kind: "small" })];
      fill(body, el("div", { role: "alert" }, notice("bad", { text: explain(error), actions })));
    }
  }

  body.tabIndex = -1;
  await load();
}
