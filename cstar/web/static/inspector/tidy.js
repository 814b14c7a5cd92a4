// Tidy trees, after Reingold and Tilford: subtrees are pushed together until their contours nearly
// touch, and a mother stands midway over her daughters.

const GAP = 12;

/** Sets the `offset` of each node from the midpoint of the row, and gives the row's contour. */
function pack(nodes) {
  const contour = [];
  for (const node of nodes) {
    const own = outline(node);
    const needs = own.slice(0, contour.length).map(([left], level) => contour[level][1] - left + GAP);
    node.offset = needs.length ? Math.max(...needs) : 0;
    own.forEach(([left, right], level) => {
      contour[level] = [contour[level]?.[0] ?? left + node.offset, right + node.offset];
    });
  }
  const middle = (nodes.at(-1)?.offset ?? 0) / 2;
  for (const node of nodes) node.offset -= middle;
  return contour.map(([left, right]) => [left - middle, right - middle]);
}

/** The left and right edges of a subtree, level by level. */
function outline(node) {
  const own = [-node.width / 2, node.width / 2];
  const levels = [own, ...pack(node.children)];
  if (node.hangs) levels.push(own);
  while (levels.length < node.clearLevels) levels.push([0, 0]);
  return levels;
}

/**
 * Gives `x` to every node, which has a `width` and `children`. A leaf that `hangs` reaches into the
 * next level, and a node with `clearLevels` keeps a free column that deep. Trees stand side by side.
 */
export function arrange(roots, between) {
  function place(node, x) {
    node.x = x;
    for (const child of node.children) place(child, x + child.offset);
  }
  let edge = between / 2;
  for (const root of roots) {
    const edges = outline(root).flat();
    const x = edge - Math.min(...edges);
    place(root, x);
    edge = x + Math.max(...edges) + between;
  }
  return edge - between / 2;
}
