// The explanations above the controls. Each slot holds one, so a repeated fault does not pile up.
import { explain } from "../common/api.js";
import { el } from "../common/dom.js";
import { inLanguage, language as interfaceLanguage, onLanguage, t } from "../common/i18n.js";
import { closeButton, notice } from "../common/widgets.js";

const DETAILED = ["bad_audio", "bad_lattice", "too_large", "too_long"];
const slots = new Map();

/** `describe` gives the arguments of `notice`, and is called again when the interface's `language()` changes. */
export function showNotice(slot, describe, { closable = true, language = interfaceLanguage } = {}) {
  const element = inLanguage(language(), () => notice(...describe()));
  element.lang = language();
  element.dataset.slot = slot;
  if (closable) element.append(closeButton(() => clearNotice(slot)));
  const shown = slots.get(slot)?.element;
  if (shown?.isEqualNode(element)) return;
  if (shown) shown.replaceWith(element);
  else document.querySelector("#notices").append(element);
  slots.set(slot, { element, again: () => showNotice(slot, describe, { closable, language }) });
}

export function clearNotice(slot) {
  slots.get(slot)?.element.remove();
  slots.delete(slot);
}

export function showProblem(error, title) {
  // Only the server's own words say what is wrong with a file.
  const cause = () => DETAILED.includes(error.code) && el("span", { class: "muted small", lang: "en" }, ` (${error.message})`);
  showNotice("turn", () => ["bad", { title: title ?? t("problem"), text: [explain(error), cause()] }]);
}

onLanguage(() => [...slots.values()].forEach(({ again }) => again()));
