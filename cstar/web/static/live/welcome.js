// What an empty conversation shows.
import { el, fill } from "../common/dom.js";
import { icon } from "../common/icons.js";

export function mountWelcome(role, picture, extra) {
  fill(
    document.querySelector("#welcome"),
    el("span", { class: "emblem" }, icon(picture)),
    el("h2", { "data-t": `${role}.welcome` }),
    el("p", { class: "muted", "data-t": `${role}.how` }),
    extra,
  );
}
