// The dialog that corrects a turn: another reading, a retyped French, or a person's own translation.
import { api } from "../common/api.js";
import { el, fill } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { button, notice, showDialog } from "../common/widgets.js";
import { describe, toast } from "./feedback.js";
import { capitalised, marked, percent } from "./format.js";
import { playButton, stopPlaying } from "./player.js";

const LANGUAGES = ["fr", "de", "en"];

const save = (path, json) => api(`${path}/correction`, { method: "PUT", json });

/** Puts back the correction that `row` had. */
export function restore(path, { correction: { reading, retranslation, texts } }) {
  return save(path, { reading, french: retranslation?.texts.fr ?? null, texts });
}

function field(code, content, onEnter) {
  const input = el("textarea", { id: `text-${code}`, lang: code, rows: 2, maxlength: 20000 }, content?.text);
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    onEnter();
  });
  const reference = content?.comparison?.reference.map(({ text }) => text).join("");
  const hint =
    content?.comparison?.differs &&
    el(
      "p",
      { class: "aside" },
      el("span", { class: "label" }, t("replay.reference")),
      " ",
      el("span", { lang: code }, reference),
      " ",
      el("button", { type: "button", class: "link", onclick: () => ((input.value = reference), input.focus()) }, t("replay.use")),
    );
  return { input, element: el("div", { class: "field" }, el("label", { for: input.id }, capitalised(code)), input, hint) };
}

function readingChoice({ french, gloss, confidence }, checked, onchange) {
  return el(
    "label",
    { class: "choice" },
    el("input", { type: "radio", name: "reading", checked, onchange }),
    el("span", { lang: "fr" }, el("span", null, marked(french, "mark")), gloss && el("span", { class: "muted small" }, gloss)),
    el("span", { class: "muted small number" }, percent(100 * confidence, 0)),
  );
}

export function openCorrection(path, row, replace) {
  const { correction, readings } = row;
  const codes = [...new Set([...LANGUAGES, ...Object.keys(row.texts)])];
  const fields = Object.fromEntries(codes.map((code) => [code, field(code, row.texts[code], () => submit())]));
  const value = (code) => fields[code].input.value.trim();
  const message = el("div", { class: "slot", role: "alert" });
  // What the machine wrote, which the fields lie over, and how the server can find it again.
  let base = (correction?.retranslation ?? readings[correction?.reading ?? 0])?.texts;
  base ??= { fr: correction?.texts.fr ? "" : value("fr") };
  let origin = correction?.retranslation ? { french: base.fr } : { reading: correction?.reading ?? null };
  let translated = value("fr");
  let busy = false;

  function adopt(texts, from) {
    [base, origin, translated] = [texts, from, texts.fr];
    for (const code of codes) fields[code].input.value = texts[code] ?? "";
    fill(message);
  }

  async function attempt(control, work) {
    if (busy) return;
    busy = true;
    control.setAttribute("aria-disabled", true);
    try {
      await work();
    } catch (error) {
      fill(message, notice("bad", describe(error)));
      message.scrollIntoView({ block: "nearest" });
    } finally {
      busy = false;
      control.removeAttribute("aria-disabled");
    }
  }

  async function translate() {
    const french = value("fr");
    const turn = await api("/turns", { method: "POST", json: { text: french } });
    if (turn.status === "error") throw { code: turn.code, message: turn.error };
    if (turn.status === "not_understood" || turn.readings.length === 0) throw { code: "not_understood", message: "" };
    adopt(turn.readings[0], { french });
    for (const radio of dialog.querySelectorAll("[type=radio]")) radio.checked = false;
    if (turn.status === "partial") fill(message, notice("warn", { text: t("replay.partial") }));
  }

  const submit = () =>
    attempt(saver, async () => {
      // A French that has changed is always translated again: old translations would mislead.
      const retyped = value("fr") !== translated && value("fr") !== "";
      const own = codes.filter((code) => value(code) !== (base[code] ?? "") && !(retyped && code === "fr"));
      const kept = own.filter((code) => !retyped || value(code) !== correction?.texts[code]);
      const texts = Object.fromEntries(kept.map((code) => [code, value(code)]));
      const saved = await save(path, { ...(retyped ? { french: value("fr") } : origin), texts });
      dialog.close();
      replace(saved);
      toast(t(saved.correction ? "replay.saved" : "replay.unchanged"));
    });

  const chosen = correction?.retranslation ? null : (correction?.reading ?? 0);
  const choices = readings.map((reading, number) =>
    readingChoice(reading, number === chosen, () => adopt(reading.texts, { reading: number || null })),
  );
  const translator = button(t("replay.translate"), () => attempt(translator, translate), { picture: "refresh", kind: "small" });
  const listen = row.has_recording && playButton(`${path}/recording`, { label: t("replay.listen"), picture: "play", kind: "small" });
  const saver = button(t("replay.save"), submit, { kind: "primary" });
  const dialog = showDialog({
    title: t("replay.correct.title"),
    class: "correction",
    onclose: stopPlaying,
    body: [
      readings.length > 1 && el("fieldset", { class: "choices" }, el("legend", null, t("replay.readings")), choices),
      fields.fr.element,
      el("div", { class: "row" }, listen, translator),
      message,
      codes.slice(1).map((code) => fields[code].element),
    ],
    actions: [button(t("cancel"), () => dialog.close()), saver],
  });
  // On a phone, the keyboard would hide the readings.
  if (matchMedia("(hover: hover)").matches) (dialog.querySelector(":checked") ?? fields.fr.input).focus();
}
