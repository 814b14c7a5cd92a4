// Rates, sizes and dates in the interface's language, and texts with their differences marked.
import { el } from "../common/dom.js";
import { capital, unit } from "../common/format.js";
import { language, languageName } from "../common/i18n.js";

export const percent = (value, digits = 1) => unit(value, "percent", { maximumFractionDigits: digits });
export const capitalised = (code) => capital(languageName(code));

export const size = (bytes) => (bytes < 2 ** 30 ? unit(bytes / 2 ** 20, "megabyte") : unit(bytes / 2 ** 30, "gigabyte"));

export const marked = (pieces, tag) => pieces.map(({ text, differs }) => (differs && tag ? el(tag, null, text) : text));

export const moment = (seconds) =>
  new Date(seconds * 1000).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" });
