// How each state looks: always a word and a shape as well as a colour.
import { el } from "../common/dom.js";
import { icon } from "../common/icons.js";
import { known } from "./words.js";

const LOOKS = new Map([
  ["up", ["ok", "check"]],
  ["idle", ["ok", "check"]],
  ["standing_by", ["ok", "check"]],
  ["busy", ["info", "pulse"]],
  ["fault", ["bad", "error"]],
  ["down", ["bad", "error"]],
  ["silent", ["bad", "error"]],
  ["absent", ["bad", "error"]],
  ["hung", ["bad", "clock"]],
  ["unavailable", ["bad", "warning"]],
  ["replaced", ["warn", "refresh"]],
]);

const look = (state) => LOOKS.get(state) ?? ["none", "info"];

export const tone = (state) => look(state)[0];
export const isWorking = ({ state }) => state === "idle" || state === "busy";
export const isAiling = (worker) => tone(worker.state) === "bad" && !worker.replaced;

export const stateIcon = (state) => icon(look(state)[1]);

export const stateBadge = (state) =>
  el("span", { class: `badge ${tone(state)}` }, stateIcon(state), known("health.state", state));

const isGenerator = (service) => service.startsWith("generate:");

/** A worker's services without previews, which are a detail. Generation comes after the job that it is known by. */
export const mainServices = (services) =>
  services.filter((service) => !service.startsWith("preview:")).sort((a, b) => isGenerator(a) - isGenerator(b));
