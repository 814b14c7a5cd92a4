// A replay's turns: filtered, searched, paged and grouped by dialogue. The address keeps the place.
import { api } from "../common/api.js";
import { el, fill } from "../common/dom.js";
import { language, t } from "../common/i18n.js";
import { button } from "../common/widgets.js";
import { troubleEntry } from "./feedback.js";
import { patch, poll } from "./live.js";
import { brief } from "./report.js";
import { rowView } from "./row.js";

const PAGE_ROWS = 25;
const FILTERS = ["all", "differs", "partial", "bad", "corrected"];
const TYPING_MS = 250;

function placeInAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  return {
    show: FILTERS.find((name) => name === address.get("show")) ?? "all",
    search: (address.get("search") ?? "").slice(0, 200),
    page: Math.min(Math.max(parseInt(address.get("page")) || 1, 1), 1e6),
  };
}

function pager({ page, total }, go) {
  const pages = Math.ceil(total / PAGE_ROWS);
  const step = (name, to) =>
    button(el("span", null, t(`replay.page.${name}`)), () => to >= 1 && to <= pages && go(to), {
      kind: `small ${name}`,
      "aria-label": t(`replay.page.${name}`),
      "aria-disabled": to < 1 || to > pages,
      "data-focus": name,
    });
  const number = el("input", {
    type: "number",
    min: 1,
    max: pages,
    value: page,
    "data-focus": "page",
    onchange: () => go(Math.min(Math.max(Math.round(number.valueAsNumber) || 1, 1), pages)),
  });
  return el(
    "nav",
    { class: "pager", "aria-label": t("replay.page.pages") },
    step("previous", page - 1),
    el("label", { class: "small" }, t("replay.page"), number, t("replay.page.of", { pages })),
    step("next", page + 1),
  );
}

const dialogueHeading = ({ name, figures }) =>
  el(
    "div",
    { class: "dialogue" },
    el("h3", null, name ? [el("span", { class: "eyebrow" }, t("replay.dialogue")), " ", name] : t("replay.dialogue.none")),
    el("p", { class: "muted small" }, figures),
  );

export function rowsPanel(id, signal) {
  const place = placeInAddress();
  const list = el("div", { class: "card turns" }, el("p", { class: "empty" }, el("span", { class: "spinner" })));
  const foot = el("div", { class: "slot" });
  const trouble = el("div", { class: "slot" });
  let answer, typing;
  let scores = {};
  let stale = true;
  let corrections = 0;

  function move(changes) {
    Object.assign(place, { page: 1 }, changes);
    const unusual = Object.entries(place).filter(([name, value]) => value !== { show: "all", search: "", page: 1 }[name]);
    history.replaceState(null, "", `#${new URLSearchParams([["r", id], ...unusual])}`);
    refresh();
  }

  function turnPage(page) {
    move({ page });
    element.focus({ preventScroll: true });
    element.scrollIntoView();
  }

  const chips = FILTERS.map((show) =>
    el("button", { type: "button", class: "chip", onclick: () => move({ show }) }, t(`replay.show.${show}`), " ", el("span")),
  );
  const search = el("input", {
    type: "search",
    value: place.search,
    maxlength: 200,
    placeholder: t("replay.search"),
    "aria-label": t("replay.search"),
    oninput: () => {
      clearTimeout(typing);
      typing = setTimeout(() => signal.aborted || move({ search: search.value }), TYPING_MS);
    },
  });

  // A corrected row keeps its place, even if the filter would now drop it.
  function replace(row) {
    corrections++;
    answer.rows = answer.rows.map((other) => (other.index === row.index ? row : other));
    render();
    load(1).then(({ counts }) => ((answer.counts = counts), render()), () => {});
  }

  function* entries() {
    const named = Object.keys(scores).length > 0 || answer.rows.some((row) => row.dialogue);
    for (const [position, row] of answer.rows.entries()) {
      const name = row.dialogue;
      if (named && name !== answer.rows[position - 1]?.dialogue) {
        yield [`dialogue ${name}`, { name, figures: Object.hasOwn(scores, name) ? brief(scores[name]) : "" }, dialogueHeading];
      }
      yield [row.index, row, () => rowView(`/replays/${id}/rows/${row.index}`, row, replace)];
    }
    if (answer.total === 0) yield ["none", null, () => el("p", { class: "empty" }, t("replay.no_match"))];
  }

  function render() {
    if (!answer) return;
    FILTERS.forEach((name, position) => {
      chips[position].setAttribute("aria-pressed", name === place.show);
      fill(chips[position].lastChild, answer.counts[name].toLocaleString(language()));
    });
    patch(list, [...entries()]);
    patch(foot, [answer.total > PAGE_ROWS && ["pager", { page: place.page, total: answer.total }, (at) => pager(at, turnPage)]]);
  }

  function load(limit) {
    const query = { show: place.show, search: place.search, offset: (place.page - 1) * PAGE_ROWS, limit };
    return api(`/replays/${id}/rows?${new URLSearchParams(query)}`, { signal });
  }

  const again = poll(async () => {
    if (!stale) return false;
    stale = false;
    try {
      const before = corrections;
      const fresh = await load(PAGE_ROWS);
      // An answer that a correction overtook would show the row as it was.
      if (corrections !== before) return (stale = true);
      answer = fresh;
      patch(trouble, []);
      if (answer.rows.length === 0 && place.page > 1) move({ page: Math.max(Math.ceil(answer.total / PAGE_ROWS), 1) });
      else render();
    } catch (error) {
      stale = true;
      if (error.status) patch(trouble, [troubleEntry(error)]);
    }
    return false;
  }, signal);

  function refresh() {
    stale = true;
    again();
  }

  const element = el(
    "section",
    { class: "stack rows", tabindex: -1, "aria-label": t("replay.rows") },
    el("h2", { class: "visually-hidden" }, t("replay.rows")),
    el("div", { class: "toolbar" }, el("div", { class: "chips", role: "group", "aria-label": t("replay.show") }, chips), search),
    trouble,
    list,
    foot,
  );
  return { element, refresh, setScores: (given) => ((scores = given), render()) };
}
