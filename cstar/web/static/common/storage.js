// Small settings kept in the browser: remember("name", value), recall("name"); null forgets.
// With { tab: true } they last as long as the tab. A browser that refuses storage just forgets.

const PREFIX = "cstar:v1:";
const store = (tab) => (tab ? sessionStorage : localStorage);

export function recall(name, { tab = false } = {}) {
  try {
    return JSON.parse(store(tab).getItem(PREFIX + name));
  } catch {
    return null;
  }
}

export function remember(name, value, { tab = false } = {}) {
  try {
    if (value === null) store(tab).removeItem(PREFIX + name);
    else store(tab).setItem(PREFIX + name, JSON.stringify(value));
  } catch {
    // Private windows and full stores refuse; the page works without.
  }
}
