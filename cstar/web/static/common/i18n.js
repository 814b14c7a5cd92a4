// The interface's language.
//   register({ en: { hello: "Hello, {name}", "turns.one": "{count} turn", "turns.other": "{count} turns" }, fr: {…} })
//   t("hello", { name })    t("turns", { count: 2 })    onLanguage(render)    language()
//   inLanguage("de", () => t("hello"))      for one part of a page that addresses someone else
// In markup, data-t="key" sets an element's text, and data-t-label, -title and -placeholder its attributes.
// A key that a language lacks falls back to English. French gets its no-break spaces here.
import { recall, remember } from "./storage.js";

const ATTRIBUTES = { "data-t-label": "aria-label", "data-t-title": "title", "data-t-placeholder": "placeholder" };
const strings = {};
const listeners = [];
let current = "en";

export function register(tables) {
  for (const [code, table] of Object.entries(tables)) Object.assign((strings[code] ??= {}), table);
}

export const language = () => current;
export const has = (key) => key in strings.en;
export const onLanguage = (listener) => void listeners.push(listener);

export function t(key, values = {}) {
  const counted = typeof values.count === "number";
  const keys = counted ? [`${key}.${new Intl.PluralRules(current).select(values.count)}`, `${key}.other`, key] : [key];
  const find = (code) => keys.map((name) => strings[code]?.[name]).find((text) => text !== undefined);
  let text = find(current) ?? find("en") ?? key;
  if (current === "fr") text = text.replace(/ ([?!:;»%])/g, "\u00a0$1").replaceAll("« ", "«\u00a0");
  return text.replace(/\{(\w+)\}/g, (whole, name) => {
    const value = values[name] ?? whole;
    return typeof value === "number" ? value.toLocaleString(current) : value;
  });
}

/** `build` must not be asynchronous. */
export function inLanguage(code, build) {
  const before = current;
  current = code;
  try {
    return build();
  } finally {
    current = before;
  }
}

/** The name of a language, in the interface's or in another, as it would stand inside a sentence. */
export const languageName = (code, within = current) =>
  new Intl.DisplayNames([within], { type: "language" }).of(code);

export function translate(root = document) {
  for (const element of root.querySelectorAll("[data-t]")) element.textContent = t(element.dataset.t);
  for (const [source, target] of Object.entries(ATTRIBUTES)) {
    for (const element of root.querySelectorAll(`[${source}]`)) {
      element.setAttribute(target, t(element.getAttribute(source)));
    }
  }
}

/** The language last picked here, or else the browser's, among those that a page offers. */
export function preferredLanguage(offered) {
  const wishes = [recall("language"), ...navigator.languages.map((tag) => tag.split("-")[0])];
  return wishes.find((code) => offered.includes(code)) ?? "en";
}

export function setLanguage(code, { keep = true } = {}) {
  current = document.documentElement.lang = code;
  if (keep) remember("language", code);
  translate();
  for (const listener of listeners) listener(code);
}
