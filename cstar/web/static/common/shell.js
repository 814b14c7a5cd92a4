// The header of every page. Register the page's strings, then call mountShell() once, then render.
// A page's <head> links /static/common/base.css and, as its icon, /static/common/favicon.svg.
// Its <body> holds <main id="main" class="page" tabindex="-1">.
import { el } from "./dom.js";
import { language, languageName, onLanguage, preferredLanguage, setLanguage } from "./i18n.js";
import { icon } from "./icons.js";
import "./strings.js";

const PAGES = [
  ["/", "nav.live", "microphone"],
  ["/replay", "nav.replay", "list"],
  ["/dashboard", "nav.dashboard", "pulse"],
];

function link([href, key, picture]) {
  const here = (location.pathname.replace(/\/$/, "") || "/") === href;
  return el(
    "a",
    { href, "aria-current": here ? "page" : null, "data-t-title": key },
    icon(picture),
    el("span", { "data-t": key }),
  );
}

function languageSwitch(languages, keep) {
  const buttons = languages.map((code) =>
    el(
      "button",
      { type: "button", lang: code, title: languageName(code, code), onclick: () => setLanguage(code, { keep }) },
      code.toUpperCase(),
    ),
  );
  onLanguage(() => buttons.forEach((button) => button.setAttribute("aria-pressed", button.lang === language())));
  return el("div", { class: "segmented", role: "group", "data-t-label": "nav.language" }, buttons);
}

function skip(event) {
  // Pages keep their state in the address's fragment, which following the link would replace.
  event.preventDefault();
  document.querySelector("main").focus();
}

/** A page that imposes its `initial` language leaves the browser's remembered one alone. */
export function mountShell({ languages = ["fr", "en"], initial = null } = {}) {
  const logo = el("img", { src: "/static/common/favicon.svg", alt: "", width: 28, height: 28 });
  const bar = el(
    "div",
    null,
    el("a", { class: "brand", href: "/" }, logo, el("span", { translate: "no" }, "cstar")),
    el("nav", { "data-t-label": "nav.pages" }, PAGES.map(link)),
    languageSwitch(languages, !initial),
  );
  document.body.prepend(
    el("a", { class: "skip", href: "#main", "data-t": "nav.skip", onclick: skip }),
    el("header", { class: "site-header" }, bar),
  );
  setLanguage(initial ?? preferredLanguage(languages), { keep: false });
}
