// Tells a person what came of an action, or why it failed.
import { explain } from "../common/api.js";
import { el, fill } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { button, notice } from "../common/widgets.js";
import { cause } from "./causes.js";

const TOAST_MS = 8000;
let toastTimer;

export function toast(text, { label, action } = {}) {
  const place = document.querySelector("#toast");
  const hide = () => fill(place);
  const linger = () => (place.matches(":hover, :focus-within") ? (toastTimer = setTimeout(linger, 1000)) : hide());
  const offer = action && button(label, () => (hide(), action()), { kind: "small" });
  fill(place, el("div", null, el("span", null, text), offer));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(linger, TOAST_MS);
}

/** The server's words name the file and the cause, so they are kept beside ours. */
export function describe(error) {
  const title = t(`replay.error.${error.code}`);
  // A refusal with the status 0 is the page's own, and is in its language already.
  const detail = error.status === 0 ? error.message : cause(error.message);
  if (!title.startsWith("replay.")) return { title, text: detail };
  const text = explain(error);
  return text === error.message ? { title: t("replay.error.bad_input"), text: detail } : { text };
}

/** For `patch`: why a part of the page is out of date. */
export const troubleEntry = (error) => ["error", [error.code, error.message], () => notice("warn", describe(error))];

/** Runs a control's action once at a time, and shows why it failed. */
export const acting = (work) => async (event) => {
  const control = event?.currentTarget;
  if (control?.ariaDisabled === "true") return;
  control?.setAttribute("aria-disabled", true);
  try {
    await work();
  } catch (error) {
    toast(explain(error));
  } finally {
    control?.removeAttribute("aria-disabled");
  }
};
