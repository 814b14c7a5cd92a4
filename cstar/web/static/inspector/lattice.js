// The word lattice on its time axis, and the best paths, each of which can be traced on it.
import { el, svg } from "../common/dom.js";
import { language, t } from "../common/i18n.js";
import { clipped, figure, matrix, measurer } from "./figure.js";
import { placePoints, placeWords, ticks } from "./lanes.js";

const LANE = 48;
const BOX = 38;
const BEND = 14;
const AXIS = 30;
const PAUSE_ROOM = 2 * BEND;

const isPause = (word) => !word.phonetic && !word.spellings.length;
const nameOf = (word) => word.spellings[0] ?? word.phonetic;
const decimal = (value, digits) =>
  value.toLocaleString(language(), { minimumFractionDigits: digits, maximumFractionDigits: digits }).replace("-", "−");

function percent(share) {
  const format = (value) => value.toLocaleString(language(), { style: "percent" });
  return share < 0.005 ? `< ${format(0.01)}` : format(share);
}

function measured(words) {
  const [wordWidth, soundWidth] = [measurer("word"), measurer("sound")];
  return words.map((word) => {
    const name = clipped(nameOf(word));
    const sound = word.spellings.length ? clipped(word.phonetic) : "";
    const width = Math.max(wordWidth(name), soundWidth(sound), 12) + 16;
    return { ...word, name, sound, width, room: isPause(word) ? PAUSE_ROOM : width + 2 * BEND };
  });
}

function drawArc(word, from, to) {
  const bend = Math.min((to.x - from.x - (isPause(word) ? 0 : word.width)) / 2, 3 * BEND);
  const curve = (x, y0, y1) => `C${x + bend / 2} ${y0} ${x + bend / 2} ${y1} ${x + bend} ${y1}`;
  return svg("path", {
    class: `arc${word.chosen ? " chosen" : ""}${isPause(word) ? " pause" : ""}`,
    d: `M${from.x} ${from.y}${curve(from.x, from.y, word.y)}H${to.x - bend}${curve(to.x - bend, word.y, to.y)}`,
    style: { "--posterior": word.posterior },
  });
}

function drawWord(word, span) {
  const { x, y, width } = word;
  const label = [nameOf(word), t(word.chosen ? "inspector.word.chosen" : "inspector.word.rival"), percent(word.posterior), span];
  return svg(
    "g",
    { class: `inspector-word${word.chosen ? " chosen" : ""}`, role: "option", "aria-label": label.filter(Boolean).join(", ") },
    svg("rect", { x: x - width / 2, y: y - BOX / 2, width, height: BOX, rx: 9 }),
    svg("text", { class: "word", x, y: y + (word.sound ? -2 : 5), lang: "fr" }, word.name),
    word.sound && svg("text", { class: "sound", x, y: y + 13 }, word.sound),
  );
}

function describe(word, span) {
  const facts = [
    ["time", span],
    ["posterior", percent(word.posterior)],
    ["behind", decimal(word.behind, 1)],
    ["acoustic", decimal(word.acoustic, 1)],
    ["language", decimal(word.language, 1)],
  ];
  return [
    el(
      "p",
      null,
      el("span", { class: "inspector-said", lang: "fr" }, word.spellings.join(" · ")),
      word.phonetic && ` /${word.phonetic}/`,
    ),
    matrix(facts.filter(([, value]) => value).map(([name, value]) => [t(`inspector.word.${name}`), value])),
  ];
}

/** The nearest word in the key's direction, keeping to the lane or the column where it can. */
function neighbour(words, from, key) {
  const sign = key === "ArrowLeft" || key === "ArrowUp" ? -1 : 1;
  const [along, across, weight] = key === "ArrowUp" || key === "ArrowDown" ? ["y", "x", 2] : ["x", "y", 1000];
  const distance = (word) => Math.abs(word[along] - from[along]) + weight * Math.abs(word[across] - from[across]);
  return words.filter((word) => sign * (word[along] - from[along]) > 0).sort((a, b) => distance(a) - distance(b))[0];
}

function drawAxis(marks, width, y) {
  return [
    svg("path", { class: "grid", d: marks.map(({ x }) => `M${x} 0V${y}`).join("") }),
    svg("path", { class: "axis", d: `M0 ${y}H${width}${marks.map(({ x }) => `M${x} ${y}v5`).join("")}` }),
    marks.map(({ x, time }) => svg("text", { class: "sound", x, y: y + 18 }, t("inspector.seconds", { time }))),
  ];
}

function pathList(paths, words) {
  function trace(traced) {
    buttons.forEach((button, index) => button.setAttribute("aria-pressed", paths[index] === traced));
    words.forEach((word, index) => {
      for (const element of [word.arc, word.element]) element?.classList.toggle("traced", !!traced?.words.includes(index));
    });
  }
  const buttons = paths.map((path) =>
    el(
      "button",
      { type: "button", "aria-pressed": false, onclick: (event) => trace(event.currentTarget.getAttribute("aria-pressed") === "true" ? null : path) },
      el("span", { class: "inspector-said", lang: "fr" }, path.text),
      path.chosen && el("span", { class: "badge info" }, t("inspector.paths.chosen")),
      el("span", { class: "number muted small" }, path.behind ? decimal(-path.behind, 1) : t("inspector.paths.best")),
    ),
  );
  return el(
    "div",
    null,
    el("p", null, el("span", { class: "eyebrow" }, t("inspector.paths")), " ", el("span", { class: "muted small" }, t("inspector.paths.hint"))),
    el("ol", { class: "inspector-paths" }, buttons.map((button) => el("li", null, button))),
  );
}

export function latticeFigure(lattice, room) {
  const { points } = lattice;
  const words = measured(lattice.words);
  const parts = words.filter((word) => !isPause(word));
  if (!parts.length) return el("p", { class: "muted" }, t("inspector.lattice.silent"));

  const { xs, width } = placePoints(points, words, room);
  const pointLanes = placeWords(words);
  const lanes = words.map((word) => word.lane);
  const top = Math.min(...lanes);
  const yOf = (lane) => (lane - top + 0.65) * LANE;
  const floor = yOf(Math.max(...lanes)) + 0.65 * LANE;
  const at = (point) => ({ x: xs[point], y: yOf(pointLanes[point]) });
  const isTimed = points[0] !== null;
  const span = (word) => isTimed && `${decimal(points[word.start], 2)}–${decimal(points[word.end], 2)} s`;
  for (const word of words) {
    Object.assign(word, { x: (xs[word.start] + xs[word.end]) / 2, y: yOf(word.lane) });
    word.arc = drawArc(word, at(word.start), at(word.end));
  }
  for (const word of parts) word.element = drawWord(word, span(word));

  const drawing = svg(
    "svg",
    { class: "inspector-lattice", role: "listbox", translate: "no" },
    svg(
      "g",
      { "aria-hidden": true },
      isTimed && drawAxis(ticks(points, xs), width, floor),
      words.map((word) => word.arc).reverse(),
      points.map((_, point) => svg("circle", { class: pointLanes[point] ? null : "chosen", cx: xs[point], cy: at(point).y, r: 3.5 })),
    ),
    parts.map((word) => word.element),
  );
  const notes = [
    t("inspector.lattice.size", { count: parts.length, arcs: lattice.arcs, nodes: lattice.nodes }),
    t(isTimed ? "inspector.lattice.timed" : "inspector.lattice.untimed"),
    !lattice.matched && t("inspector.lattice.unmatched"),
    lattice.cut && t("inspector.lattice.cut"),
  ];
  return [
    figure({
      title: t("inspector.lattice"),
      caption: el("p", { class: "muted small" }, notes.filter(Boolean).join(" ")),
      hint: [t("inspector.lattice.hint"), " ", el("span", { class: "inspector-keys" }, t("inspector.lattice.keys"))],
      drawing,
      width,
      height: floor + (isTimed ? AXIS : 0),
      parts,
      describe: (word) => describe(word, span(word)),
      step: (word, key) => neighbour(parts, word, key),
    }),
    lattice.paths.length > 1 && pathList(lattice.paths, words),
  ];
}
