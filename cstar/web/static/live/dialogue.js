// The list of turns. It rebuilds only those that changed, so that focus and selection stay where they are.
// Of the other side's turns, a screen is shown the confirmed ones alone.
import { el, fill } from "../common/dom.js";
import { language, onLanguage } from "../common/i18n.js";
import { chosenReading, isUndecided } from "./conversation.js";
import { languagesOf, translationOf } from "./readings.js";
import { isPartners } from "./sides.js";
import { paintSayButton, renderTurn } from "./turn-view.js";

const NEAR_END_PIXELS = 240;

const isNearEnd = () => document.documentElement.scrollHeight - scrollY - innerHeight < NEAR_END_PIXELS;

function announce(turn, { sides }) {
  const reading = chosenReading(turn);
  const listener = sides.reads ?? sides.listenerOf(turn);
  const languages = listener ? [listener] : languagesOf(reading).slice(1);
  const texts = languages.map((lang) => el("span", { lang }, translationOf(reading, lang), " "));
  fill(document.querySelector("#announcer"), texts);
}

/** A notice would otherwise leave the dock over the latest turn. */
function keepClearOfDock(list) {
  let height = 0;
  new ResizeObserver(([{ contentRect }]) => {
    if (list.children.length && height && contentRect.height > height) scrollBy(0, contentRect.height - height);
    height = contentRect.height;
  }).observe(document.querySelector("#dock"));
}

/** `onSaid(turn)` is called for each reading that is chosen while the page is open. */
export function mountDialogue(conversation, view, { onSaid }) {
  const list = document.querySelector("#turns");
  const { sides } = view;
  const isShown = (turn) => chosenReading(turn) || sides.owns(turn) || (isPartners(turn) && !sides.invited);
  let elements = new Map();
  /** The choices already seen; null until the conversation has loaded. */
  let choices = null;

  function draw() {
    const turns = conversation.turns.filter(isShown);
    const drawn = turns.map((turn) => {
      const key = [turn.id, turn.status, turn.choice, turn.dismissed, language(), sides.reads, sides.reply, sides.roleOf("fr")].join();
      return [key, elements.get(key) ?? renderTurn(turn, view)];
    });
    const before = elements;
    elements = new Map(drawn);
    for (const [key, element] of before) if (!elements.has(key)) element.remove();
    drawn.forEach(([, element], at) => list.children[at] === element || list.insertBefore(element, list.children[at]));
    document.querySelector("#welcome").hidden = turns.length > 0 || !(conversation.loaded || conversation.fault);
    const last = conversation.turns.at(-1);
    document.querySelector("#coming").hidden = !last || isShown(last) || !(isUndecided(last) || last.status === "pending");
  }

  function update() {
    const following = isNearEnd();
    const chosen = conversation.turns.filter(chosenReading);
    const fresh = chosen.filter((turn) => choices && choices.get(turn.id) !== turn.choice);
    const isLatest = fresh.includes(conversation.turns.at(-1));
    const opened = choices === null;
    choices = conversation.loaded ? new Map(chosen.map((turn) => [turn.id, turn.choice])) : null;
    const count = list.children.length;
    draw();
    const isOwn = list.children.length > count && sides.owns(conversation.turns.at(-1));
    view.player.keepOnly(chosen);
    if (list.children.length && (opened || following || isLatest || isOwn)) {
      scrollTo(0, document.documentElement.scrollHeight);
    }
    if (!chosen.length) fill(document.querySelector("#announcer"));
    for (const turn of fresh) {
      announce(turn, view);
      onSaid(turn);
    }
  }

  // A click on a turn's button leaves the focus alone, so that the space bar still talks afterwards.
  list.addEventListener("mousedown", (event) => event.target.closest("button") && event.preventDefault());
  view.player.addEventListener("change", () => {
    for (const element of list.querySelectorAll(".say")) paintSayButton(element, view.player);
  });
  conversation.addEventListener("change", update);
  conversation.addEventListener("link", draw);
  sides.addEventListener("change", draw);
  onLanguage(draw);
  keepClearOfDock(list);
}
