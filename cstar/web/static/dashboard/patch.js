// patch(parent, fresh…) makes the children of `parent` equal to the fresh ones, touching only what
// differs, so that focus, selected text, open details and animations survive an update.
// Elements that come and go need a `data-key`. Fresh elements may hold no listener and no style.
import { el } from "../common/dom.js";

const identity = (node) => `${node.nodeName} ${node.dataset?.key ?? ""}`;

export const patch = (parent, ...fresh) => patchChildren(parent, el("div", null, fresh));

function patchChildren(parent, model) {
  const spare = new Map();
  for (const node of parent.childNodes) spare.set(identity(node), [...(spare.get(identity(node)) ?? []), node]);
  const wanted = [...model.childNodes].map((fresh) => {
    const kept = spare.get(identity(fresh))?.shift();
    if (kept) patchNode(kept, fresh);
    return kept ?? fresh;
  });
  // Removing first leaves the rest in place: a node that moves loses the focus.
  for (const node of [...spare.values()].flat()) node.remove();
  wanted.forEach((node, place) => {
    if (parent.childNodes[place] !== node) parent.insertBefore(node, parent.childNodes[place] ?? null);
  });
}

function patchNode(node, fresh) {
  if (node.isEqualNode(fresh)) return;
  if (node.nodeType === Node.TEXT_NODE) {
    node.data = fresh.data;
    return;
  }
  for (const name of node.getAttributeNames()) {
    if (name !== "open" && !fresh.hasAttribute(name)) node.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  patchChildren(node, fresh);
}
