// Keeps a part of the page in step with the server, without disturbing the person who uses it.

const BUSY_MS = 700;
const IDLE_MS = 5000;
const shown = new WeakMap();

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
