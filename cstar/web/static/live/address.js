// Which conversation this screen shows, and as what. The address holds it: /#c=ID, and &follow=de&role=agent on a second screen.
import { recall, remember } from "../common/storage.js";

const fragment = () => new URLSearchParams(location.hash.slice(1));
const matching = (pattern, value) => (typeof value === "string" && pattern.test(value) ? value : null);
const identifier = (value) => matching(/^[\w-]{1,80}$/, value);

/** 128 random bits. `crypto.randomUUID` is missing on plain HTTP. */
export const newId = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");

/** The language of a second screen; null on the first. */
export const followedLanguage = () => matching(/^[a-z]{2,3}$/, fragment().get("follow"));

/** The role that a second screen was invited to, if its link names one. */
export const invitedRole = () => matching(/^(client|agent)$/, fragment().get("role"));

function rewrite(name, value) {
  const fields = fragment();
  fields.set(name, value);
  history.replaceState(null, "", `#${fields}`);
}

export const followIn = (language) => rewrite("follow", language);

/** The address's conversation, or else this browser's last, or else a new one. */
export function currentConversation() {
  const id = identifier(fragment().get("c")) ?? identifier(recall("conversation")) ?? newId();
  rewrite("c", id);
  if (!followedLanguage()) remember("conversation", id);
  return id;
}

/** With `replace`, the browser's Back button does not return to the present one. */
export function goToConversation(id, { replace = false } = {}) {
  location[replace ? "replace" : "assign"](`#c=${id}`);
}
