// Small parts that several pages show.
//   notice("warn", { title, text, actions: [button] })        statusBadge(turn.status)
//   button("label", onclick, { picture: "play", kind: "small quiet" })
//   const dialog = showDialog({ title, body, actions })       modal; removes itself when closed
//   if (await confirmAction({ title, text, action })) …       for what cannot be undone
import { el } from "./dom.js";
import { t } from "./i18n.js";
import { icon } from "./icons.js";
import "./strings.js";

const TONE_ICONS = { ok: "check", warn: "warning", bad: "error", info: "info" };
const STATUS_TONES = { ok: "ok", partial: "warn", not_understood: "warn", error: "bad" };
let dialogs = 0;

export const button = (label, onclick, { picture, kind = "", ...attributes } = {}) =>
  el("button", { type: "button", class: `button ${kind}`, onclick, ...attributes }, picture && icon(picture), label);

export const closeButton = (onclick) =>
  button("", onclick, { picture: "close", kind: "quiet round small", "aria-label": t("close") });

export const statusBadge = (status) =>
  el("span", { class: `badge ${STATUS_TONES[status] ?? ""}` }, t(`status.${status}`));

export function notice(tone, { title, text, actions = [] }) {
  const content = el(
    "div",
    null,
    title && el("p", null, el("strong", null, title)),
    text && el("p", null, text),
    actions.length > 0 && el("div", { class: "row" }, actions),
  );
  return el("div", { class: `notice ${tone}` }, icon(TONE_ICONS[tone]), content);
}

export function showDialog({ title, body, actions = [], ...attributes }) {
  const heading = el("h2", { id: `dialog-title-${++dialogs}` }, title);
  const dialog = el(
    "dialog",
    { "aria-labelledby": heading.id, ...attributes },
    el("div", { class: "dialog-head" }, heading, closeButton(() => dialog.close())),
    el("div", { class: "dialog-body stack" }, body),
    actions.length > 0 && el("div", { class: "dialog-foot" }, actions),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export function confirmAction({ title, text, action }) {
  return new Promise((resolve) => {
    const dialog = showDialog({
      title,
      body: el("p", null, text),
      actions: [
        button(t("cancel"), () => dialog.close(), { autofocus: true }),
        button(action, () => dialog.close("yes"), { kind: "danger" }),
      ],
      onclose: () => resolve(dialog.returnValue === "yes"),
    });
  });
}
