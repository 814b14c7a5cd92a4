// Quantities in the interface's language.
//   milliseconds(1250) "1.3 s"        duration(86400) "24 hours"        unit(3, "megabyte") "3 MB"
import { language } from "./i18n.js";

// Each unit is used from twice its length, so that a day is "24 hours".
const LENGTHS = [["day", 86400], ["hour", 3600], ["minute", 60]];

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const decimal = (value, digits = 1) => value.toLocaleString(language(), { maximumFractionDigits: digits });

export const unit = (value, name, options) =>
  value.toLocaleString(language(), { style: "unit", unit: name, maximumFractionDigits: 1, ...options });

export const milliseconds = (ms) =>
  ms < 1000 ? `${decimal(ms, Math.abs(ms) < 10 ? 1 : 0)}\u00a0ms` : `${decimal(ms / 1000)}\u00a0s`;

/** The unit that suits so many seconds, and its length. */
export const timeUnit = (seconds) => LENGTHS.find(([, length]) => seconds >= 2 * length) ?? ["second", 1];

export function duration(seconds) {
  const [name, length] = timeUnit(seconds);
  return unit(seconds / length, name, { unitDisplay: "long" });
}
