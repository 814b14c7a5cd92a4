// Builds elements. A string child is always text, never markup.
//   el("button", { class: "button", disabled: busy, onclick: save }, icon("check"), t("save"))
//   svg("rect", { x: 0, width: 4 })        fill(parent, child, [more], condition && other)
// `style` takes an object ({ "--share": 0.4 }), which the content security policy allows.

const present = (children) =>
  children.flat(Infinity).filter((child) => child != null && child !== false && child !== "");

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (value == null) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") {
      for (const [property, setting] of Object.entries(value)) element.style.setProperty(property, setting);
    } else if (typeof value === "boolean" && !name.startsWith("aria-")) element.toggleAttribute(name, value);
    else element.setAttribute(name, value);
  }
  return fill(element, children);
}

export const el = (tag, attributes, ...children) => build(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const holdsFiles = (dragEvent) => dragEvent.dataTransfer.types.includes("Files");

/** Replaces the children of `parent`, leaving out null, false and "". */
export function fill(parent, ...children) {
  parent.replaceChildren(...present(children));
  return parent;
}
