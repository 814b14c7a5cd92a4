// Who has the floor among this browser's windows and a conversation's screens:
// "sound" while one plays speech, "talk" while a person speaks.
// A claim runs out by itself, so a window that is closed in mid-sentence blocks nobody.

const channel = new BroadcastChannel("cstar:v1:floor");
const RENEWAL_MS = 300;
const thisWindow = Math.random();
const claims = { sound: new Map(), talk: new Map() };
let tellScreens = () => {};

/** Events: "change" when a claim starts or ends, and "hush" when playback must stop. */
export const floor = new EventTarget();

export const isHeld = (kind) => claims[kind].size > 0;

function note({ kind, owner, ms }) {
  if (kind === "hush") return floor.dispatchEvent(new Event("hush"));
  const held = isHeld(kind);
  clearTimeout(claims[kind].get(owner));
  if (ms > 0) claims[kind].set(owner, setTimeout(note, ms, { kind, owner, ms: 0 }));
  else claims[kind].delete(owner);
  if (held !== isHeld(kind)) floor.dispatchEvent(new Event("change"));
}

/** Replaces this window's claim of that kind; 0 gives it up. */
export function claim(kind, ms) {
  const message = { kind, owner: thisWindow, ms };
  channel.postMessage(message);
  tellScreens(message);
  note(message);
}

/** Two devices may well stand on one desk. */
export function shareFloor(conversation) {
  let last = {};
  tellScreens = (message) => {
    const isRenewal = message.ms > 0 && message.kind === last.kind && message.ms === last.ms;
    if (isRenewal && performance.now() - last.at < RENEWAL_MS) return;
    last = { ...message, at: performance.now() };
    conversation.tell(message);
  };
  conversation.addEventListener("note", ({ detail }) => "owner" in detail && note(detail));
}

export const hush = () => claim("hush");

export async function whenFree(kind) {
  while (isHeld(kind)) await new Promise((resolve) => floor.addEventListener("change", resolve, { once: true }));
}

channel.onmessage = ({ data }) => note(data);
