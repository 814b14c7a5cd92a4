// Keeps a part of the page in step with the server, without disturbing the person who uses it.
import { explain } from "../common/api.js";
import { el, fill } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { button } from "../common/widgets.js";

const BUSY_MS = 700;
const IDLE_MS = 5000;
const TOAST_MS = 8000;
const shown = new WeakMap();
let toastTimer;

/** Calls `step` now and then, more often while it returns true. The result calls it at once. */
export function poll(step, signal) {
  let timer;
  let running = false;
  let again = false;

  async function now() {
    clearTimeout(timer);
    if (signal.aborted) return;
    again = running;
    if (running) return;
    running = true;
    const busy = await step().finally(() => (running = false));
    if (again) now();
    else if (!document.hidden) timer = setTimeout(now, busy ? BUSY_MS : IDLE_MS);
  }

  document.addEventListener("visibilitychange", () => document.hidden || now(), { signal });
  queueMicrotask(now);
  return now;
}

/** Makes `parent` hold one element for each [key, data, build], and rebuilds only what changed.
 *  The focus returns to the control with the same data-focus. */
export function patch(parent, entries) {
  const before = shown.get(parent) ?? new Map();
  const after = new Map();
  const focused = parent.contains(document.activeElement) ? document.activeElement : null;
  let heir;
  for (const [key, data, build] of entries.filter(Boolean)) {
    const [signature, old] = [JSON.stringify(data), before.get(key)];
    const node = old && old.signature === signature ? old.node : build(data);
    if (focused && old?.node.contains(focused)) heir = node;
    after.set(key, { signature, node });
  }
  const nodes = [...after.values()].map(({ node }) => node);
  for (const child of [...parent.children]) if (!nodes.includes(child)) child.remove();
  nodes.forEach((node, place) => parent.children[place] === node || parent.insertBefore(node, parent.children[place]));
  shown.set(parent, after);
  if (focused && !focused.isConnected) {
    const twin = heir?.querySelector(`[data-focus="${focused.dataset.focus}"]`);
    (twin ?? heir?.querySelector("button, a") ?? parent.closest("[tabindex]"))?.focus({ preventScroll: true });
  }
}

export function toast(text, { label, action } = {}) {
  const place = document.querySelector("#toast");
  const hide = () => fill(place);
  const linger = () => (place.matches(":hover, :focus-within") ? (toastTimer = setTimeout(linger, 1000)) : hide());
  const offer = action && button(label, () => (hide(), action()), { kind: "small" });
  fill(place, el("div", null, el("span", null, text), offer));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(linger, TOAST_MS);
}

/** The server's own words name the file and the cause, so they are kept beside ours. */
export function describe(error) {
  const title = t(`replay.error.${error.code}`);
  if (!title.startsWith("replay.")) return { title, text: error.message };
  const text = explain(error);
  return text === error.message ? { title: t("replay.error.bad_input"), text } : { text };
}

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
