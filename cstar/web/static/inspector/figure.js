// What the lattice and the trees share: a frame that scrolls and zooms, one tab stop with arrow keys
// inside, and a panel of details on the part that has the focus.
import { el, fill } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { button } from "../common/widgets.js";

const ZOOM_STEP = 1.3;
const LARGEST = 2.5;
const LONGEST_LABEL = 32;
const ruler = document.createElement("canvas").getContext("2d");
let figures = 0;

/** A function from a text to its width, in the font that the stylesheet gives to `--inspector-NAME`. */
export function measurer(name) {
  const font = getComputedStyle(document.documentElement).getPropertyValue(`--inspector-${name}`);
  return (text) => {
    ruler.font = font;
    return text ? ruler.measureText(text).width : 0;
  };
}

export function clipped(text) {
  const letters = [...text];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : text;
}

/** Features as an attribute-value matrix. A fact is [name, value]. */
export const matrix = (facts) =>
  el(
    "dl",
    { class: "inspector-matrix" },
    facts.map(([name, value]) => el("div", null, el("dt", null, name), el("dd", null, value))),
  );

/**
 * `parts` each have an `element` of the `drawing`. `describe(part)` fills the details, and
 * `step(part, key)` is the part that an arrow key leads to.
 */
export function figure({ title, caption, hint, drawing, width, height, parts, describe, step }) {
  const help = el("p", { id: `inspector-hint-${++figures}`, class: "inspector-hint" }, hint);
  const details = el("div", { class: "inspector-details", role: "status" });
  const frame = el("div", { class: "inspector-frame", tabindex: -1 }, drawing);
  let current = parts[0];

  function select(part) {
    current.element.setAttribute("tabindex", -1);
    current.element.setAttribute("aria-selected", false);
    current = part;
    part.element.setAttribute("tabindex", 0);
    part.element.setAttribute("aria-selected", true);
    fill(details, describe(part));
  }

  function move(event) {
    if (event.altKey || event.ctrlKey || event.metaKey || !/^(Arrow|Home$|End$)/.test(event.key)) return;
    event.preventDefault();
    const next = { Home: parts[0], End: parts.at(-1) }[event.key] ?? step(current, event.key);
    next?.element.focus({ preventScroll: true });
    next?.element.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  function resize(wanted) {
    const before = drawing.getBoundingClientRect().width;
    const after = Math.min(Math.max(wanted(before), Math.min(frame.clientWidth, width / 2)), width * LARGEST);
    const centre = (frame.scrollLeft + frame.clientWidth / 2) / Math.max(before, frame.clientWidth);
    drawing.style.setProperty("width", `${after}px`);
    frame.scrollLeft = centre * after - frame.clientWidth / 2;
  }

  const tool = (sign, key, wanted) =>
    button(sign, () => resize(wanted), { kind: "quiet small", "aria-label": t(key), title: t(key) });

  for (const part of parts) {
    part.element.setAttribute("tabindex", part === current ? 0 : -1);
    // Chromium makes a tab stop of any SVG element that listens for focus, so only parts do.
    part.element.addEventListener("focus", () => select(part));
    part.element.addEventListener("click", () => part.element.focus({ preventScroll: true }));
  }
  drawing.setAttribute("viewBox", `0 0 ${width} ${height}`);
  drawing.setAttribute("aria-label", title);
  drawing.setAttribute("aria-describedby", help.id);
  drawing.addEventListener("keydown", move);
  return el(
    "figure",
    { class: "inspector-figure", style: { "--natural": `${width}px` } },
    el(
      "figcaption",
      null,
      el("span", { class: "eyebrow" }, title),
      el(
        "div",
        { class: "inspector-tools", role: "group", "aria-label": t("inspector.zoom", { title }) },
        tool("−", "inspector.zoom.out", (now) => now / ZOOM_STEP),
        tool("+", "inspector.zoom.in", (now) => now * ZOOM_STEP),
        tool("↔", "inspector.zoom.fit", () => Math.min(frame.clientWidth, width)),
      ),
      caption,
    ),
    frame,
    details,
    help,
  );
}
