// Names and quantities in the interface's language. What has no translation shows as it came.
import { milliseconds as inMilliseconds, timeUnit } from "../common/format.js";
import { has, language, languageName, t } from "../common/i18n.js";

const TITLES = new Map([["ariane", "Ariane-G5"], ["its2", "ITS-2"]]);

export const NOTHING = "–";

export const known = (prefix, name, values) => (has(`${prefix}.${name}`) ? t(`${prefix}.${name}`, values) : name);
export const list = (items) => new Intl.ListFormat(language()).format(items);
export const workerTitle = ({ name }) => TITLES.get(name) ?? known("health.worker", name);
export const jobOf = (service) => service.split(":")[0];
export const clock = (seconds) => new Date(seconds * 1000).toLocaleTimeString(language(), { hourCycle: "h23" });

export const number = (value, digits = 0) =>
  value.toLocaleString(language(), { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const milliseconds = (ms) => (ms == null ? NOTHING : inMilliseconds(ms));

export function span(seconds, digits = seconds < 10 ? 1 : 0) {
  const [unit, length] = timeUnit(seconds);
  if (unit !== "second") return `${number(Math.floor(seconds / length))}\u00a0${t(`health.unit.${unit}`)}`;
  return `${number(seconds, digits)}\u00a0s`;
}

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length ? (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2 : null;
}

export function languagesOf(services) {
  const codes = new Set(services.map((service) => service.split(":")[1] ?? ""));
  return list([...codes].map((code) => (code === "if" ? "IF" : /^[a-z]{2,3}$/.test(code) ? languageName(code) : code)));
}

/** A sentence for each job among `services`, from the strings `prefix.JOB` or else `prefix.other`. */
export function byJob(prefix, services) {
  return [...new Set(services.map(jobOf))].map((job) => {
    const languages = languagesOf(services.filter((service) => jobOf(service) === job));
    return t(`${prefix}.${has(`${prefix}.${job}`) ? job : "other"}`, { job, languages });
  });
}
