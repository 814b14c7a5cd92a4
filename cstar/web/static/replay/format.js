// Numbers, sizes and times in the interface's language, and texts with their differences marked.
import { el } from "../common/dom.js";
import { language, languageName } from "../common/i18n.js";

const unit = (value, name, options) =>
  value.toLocaleString(language(), { style: "unit", unit: name, maximumFractionDigits: 1, ...options });

export const decimal = (value) => value.toLocaleString(language(), { maximumFractionDigits: 1 });
export const percent = (value, digits = 1) => unit(value, "percent", { maximumFractionDigits: digits });
export const capitalised = (code) => languageName(code).replace(/^./, (letter) => letter.toUpperCase());

export const milliseconds = (ms) => (ms < 1000 ? unit(Math.round(ms), "millisecond") : unit(ms / 1000, "second"));

export const size = (bytes) => (bytes < 2 ** 30 ? unit(bytes / 2 ** 20, "megabyte") : unit(bytes / 2 ** 30, "gigabyte"));

export function duration(seconds) {
  const steps = [["day", 86400, 2], ["hour", 3600, 1], ["minute", 60, 1]];
  const [name, length] = steps.find(([, length, least]) => seconds >= least * length) ?? ["second", 1];
  return unit(seconds / length, name, { unitDisplay: "long" });
}

export const marked = (pieces, tag) => pieces.map(({ text, differs }) => (differs && tag ? el(tag, null, text) : text));

export const moment = (seconds) =>
  new Date(seconds * 1000).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" });
