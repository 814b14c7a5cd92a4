// The arrows between the stations of adjacent columns. A narrow screen stacks them, and has none.
import { svg } from "../common/dom.js";
import { patch } from "./patch.js";

const WORST_FIRST = ["broken", "unknown", "busy", "idle"];

const languages = (station) => station.dataset.key.split(" ").map((service) => service.split(":")[1]);

/** The coordinator deals with all; a translator feeds only the voices of its language. */
const feeds = (from, to) =>
  from.matches(".hub") ||
  to.matches(".hub") ||
  (from.dataset.key.startsWith("translate:") && languages(from).some((code) => languages(to).includes(code)));

function wire(from, to, origin) {
  const [a, b] = [from, to].map((station) => station.getBoundingClientRect());
  const [x1, x2] = [a.right, b.left].map((x) => Math.round(x - origin.left));
  const [y1, y2] = [a, b].map((box) => Math.round(box.top + box.height / 2 - origin.top));
  const bend = (x1 + x2) / 2 - 4;
  const flow = WORST_FIRST.find((state) => [from, to].some((station) => station.dataset.flow === state));
  const line = svg("path", { class: "line", d: `M${x1} ${y1}C${bend} ${y1} ${bend} ${y2} ${x2 - 8} ${y2}` });
  return { flow, picture: svg("g", { class: flow }, line, svg("path", { class: "tip", d: `M${x2} ${y2}l-8 -5v10z` })) };
}

export function drawWires(canvas, pipeline) {
  const origin = pipeline.getBoundingClientRect();
  const columns = [...pipeline.children].map((column) => [...column.querySelectorAll(".station")]);
  const fan = (from, targets) => targets.filter((to) => feeds(from, to)).map((to) => wire(from, to, origin));
  const wires = columns.slice(1).flatMap((targets, before) => columns[before].flatMap((from) => fan(from, targets)));
  // Where arrows meet, the one that works is drawn on top.
  wires.sort((a, b) => WORST_FIRST.indexOf(a.flow) - WORST_FIRST.indexOf(b.flow));
  patch(canvas, wires.map(({ picture }) => picture));
}
