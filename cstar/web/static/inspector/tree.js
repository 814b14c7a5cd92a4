// One language's trees as a node-link drawing, with an arrow from each trace to what moved.
import { el, svg } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { clipped, figure, matrix, measurer } from "./figure.js";
import { arrange } from "./tidy.js";

const MARGIN = 14;
const BRANCH = 20;
const LINE_HEIGHTS = { role: 13, label: 17, word: 20 };
const CHAIN_DROP = 16;

const subscript = (number) => (number ? [...String(number)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[digit]).join("") : "");
const isTrace = ({ chain, word }) => chain > 0 && word === "e";
const below = (node) => [node, ...node.children.flatMap(below)];
const lowest = (nodes) => Math.max(...nodes.map((node) => node.y + node.height));

const nameOf = ({ label, word, chain }) => (word && (label === word || !label) ? "" : (label || "∅") + subscript(chain));

function linesOf({ role, label, word, chain }) {
  const lines = Object.entries({ role: role === label.toLowerCase() ? "" : role, label: nameOf({ label, word, chain }), word });
  return lines.filter(([, text]) => text).map(([kind, text]) => [kind, clipped(text)]);
}

function layOut(trees) {
  const widths = Object.fromEntries(Object.keys(LINE_HEIGHTS).map((kind) => [kind, measurer(kind)]));
  function measured(source, mother, level) {
    const lines = linesOf(source);
    const node = { ...source, mother, level, lines, hangs: !source.children.length && lines.length > 1 };
    node.width = Math.max(...lines.map(([kind, text]) => widths[kind](text))) + 8;
    node.height = lines.reduce((sum, [kind]) => sum + LINE_HEIGHTS[kind], 4);
    node.children = source.children.map((child) => measured(child, node, level + 1));
    return node;
  }
  const roots = trees.map((tree) => measured(tree.root, null, 0));
  const nodes = roots.flatMap(below);
  const deepest = Math.max(...nodes.map((node) => node.level));
  const moved = new Set(nodes.filter(isTrace).map((trace) => trace.chain));
  for (const node of nodes) if (moved.has(node.chain)) node.clearLevels = deepest - node.level + 2;
  const width = arrange(roots, 2 * MARGIN);
  let y = MARGIN;
  for (let row = roots; row.length; row = row.flatMap((node) => node.children)) {
    for (const node of row) node.y = y;
    y = Math.max(y, lowest(row.filter((node) => node.children.length))) + BRANCH;
  }
  return { roots, nodes, width };
}

/** Each arrow runs under all that stands between its ends. */
function chains(nodes) {
  return nodes.filter(isTrace).flatMap((trace, index) => {
    const moved = nodes.find((node) => node.chain === trace.chain && !isTrace(node));
    if (!moved) return [];
    const [from, to] = [trace.x, moved.x];
    const between = nodes.filter((node) => Math.abs(node.x - (from + to) / 2) <= (Math.abs(to - from) + node.width) / 2);
    const floor = lowest(between) + CHAIN_DROP + 5 * (index % 3);
    const tip = lowest(below(moved)) + 2;
    const turn = Math.sign(to - from) * Math.min(10, Math.abs(to - from) / 2);
    const way = `M${from} ${lowest([trace])}V${floor - 10}q0 10 ${turn} 10H${to - turn}q${turn} 0 ${turn} -10V${tip}`;
    return [{ floor, way, head: `M${to} ${tip - 1}l-4 8h8z` }];
  });
}

function drawNode(node, sisters, language) {
  let y = node.y;
  const texts = node.lines.map(([kind, text]) => {
    y += LINE_HEIGHTS[kind];
    return svg("text", { class: kind, x: node.x, y: y - 2, lang: kind === "word" ? language : null }, text);
  });
  const name = [nameOf(node), isTrace(node) ? t("inspector.trace") : node.word, node.role];
  return svg(
    "g",
    {
      class: `inspector-node${isTrace(node) ? " trace" : ""}`,
      role: "treeitem",
      "aria-label": name.filter(Boolean).join(", "),
      "aria-level": node.level + 1,
      "aria-posinset": sisters.indexOf(node) + 1,
      "aria-setsize": sisters.length,
    },
    svg("rect", { x: node.x - node.width / 2, y: node.y, width: node.width, height: node.height, rx: 6 }),
    texts,
  );
}

function describe(node, language) {
  if (node.label === "…" && !node.word) return el("p", null, t("inspector.tree.cut"));
  const lines = node.detail.split("\n").filter(Boolean);
  const facts = lines.map((line) => line.match(/^(\S+): (.*)$/)?.slice(1)).filter(Boolean);
  const flags = lines.filter((line) => !/^\S+: /.test(line)).flatMap((line) => line.split(" "));
  const words = below(node).filter((each) => each.word && !isTrace(each));
  // A dependency tree has words on its inner nodes too, and does not keep their order.
  const inOrder = words.every((each) => !each.children.length);
  const said = inOrder ? words.map((each) => each.word).join(" ") : node.word;
  return [
    el(
      "p",
      null,
      el("strong", null, nameOf(node)),
      " ",
      isTrace(node) ? t("inspector.trace") : el("span", { class: "inspector-said", lang: language }, said),
    ),
    facts.length > 0 && matrix(facts),
    flags.length > 0 && el("p", { class: "inspector-flags" }, flags.map((flag) => [el("span", null, `+${flag}`), " "])),
  ];
}

export function treeFigure(trees, { title, caption }) {
  const { language } = trees[0];
  const { roots, nodes, width } = layOut(trees);
  const arrows = chains(nodes);
  for (const node of nodes) node.element = drawNode(node, node.mother?.children ?? roots, language);
  const branches = nodes
    .filter((node) => node.mother)
    .map(({ mother, x, y }) => `M${mother.x} ${mother.y + mother.height}L${x} ${y}`);
  const drawing = svg(
    "svg",
    { class: "inspector-tree", role: "tree", translate: "no" },
    svg(
      "g",
      { "aria-hidden": true },
      svg("path", { class: "branches", d: branches.join("") }),
      arrows.map(({ way, head }) => [svg("path", { class: "chain", d: way }), svg("path", { class: "tip", d: head })]),
    ),
    nodes.map((node) => node.element),
  );
  const steps = {
    ArrowUp: (node) => node.mother,
    ArrowDown: (node) => node.children[0],
    ArrowLeft: (node) => nodes[nodes.indexOf(node) - 1],
    ArrowRight: (node) => nodes[nodes.indexOf(node) + 1],
  };
  return figure({
    title,
    caption,
    hint: [t("inspector.tree.hint"), " ", el("span", { class: "inspector-keys" }, t("inspector.tree.keys"))],
    drawing,
    width,
    height: Math.max(lowest(nodes), ...arrows.map(({ floor }) => floor)) + MARGIN,
    parts: nodes,
    describe: (node) => describe(node, language),
    step: (node, key) => steps[key](node),
  });
}
