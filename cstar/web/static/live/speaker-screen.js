// The screen that is spoken to: it takes turns, asks what they meant, and shows every language.
import { el, fill } from "../common/dom.js";
import { languageName, onLanguage, t } from "../common/i18n.js";
import { recall, remember } from "../common/storage.js";
import { button } from "../common/widgets.js";
import { goToConversation, newId } from "./address.js";
import { Listener } from "./audio/listener.js";
import { obstacle } from "./audio/microphone.js";
import { openChooser } from "./chooser.js";
import { mountComposer } from "./composer.js";
import { chosenReading, offersChoice } from "./conversation.js";
import { mountDialogue } from "./dialogue.js";
import { watchHealth } from "./health.js";
import { openInvitation } from "./invitation.js";
import { clearNotice, showNotice, showProblem } from "./notices.js";
import { erase, privacyButton } from "./privacy.js";
import { explainFailure, translationOf } from "./readings.js";
import { mountTalkButton } from "./talk-button.js";
import { mountWelcome } from "./welcome.js";

const TARGETS = ["de", "en"];
const EXAMPLES = [
  "Avez-vous une chambre pour deux nuits ?",
  "À quelle heure est le petit déjeuner ?",
  "Je voudrais la note, s'il vous plaît.",
];

function handsFreeSwitch(listener) {
  const box = el("input", { type: "checkbox", role: "switch", onchange: () => listener.setHandsFree(box.checked) });
  listener.addEventListener("change", () => (box.checked = listener.handsFree));
  return el("label", { class: "switch" }, box, el("span", { "data-t": "handsFree" }));
}

function aloudMenu() {
  const menu = el(
    "select",
    { onchange: () => remember("aloud", menu.value, { tab: true }) },
    ["", ...TARGETS].map((value) => el("option", { value, selected: value === recall("aloud", { tab: true }) })),
  );
  const name = () => {
    for (const option of menu.options) option.text = option.value ? languageName(option.value) : t("aloud.off");
  };
  onLanguage(name);
  name();
  return menu;
}

function mountTools(conversation, composer) {
  const tool = (key, picture, onclick) =>
    button(el("span", { "data-t": key }), onclick, { picture, kind: "quiet small", "data-t-title": key });
  function startAfresh() {
    const previous = conversation.turns.length > 0 && conversation.id;
    goToConversation(newId());
    if (!previous) return;
    function goBack() {
      clearNotice("conversation");
      goToConversation(previous);
    }
    const actions = () => [button(t("new.back"), goBack, { kind: "small" })];
    showNotice("conversation", () => ["info", { text: t("new.done"), actions: actions() }]);
  }
  fill(
    document.querySelector("#tools"),
    tool("invite", "screens", () => openInvitation(conversation)),
    tool("new", "plus", startAfresh),
    tool("erase", "trash", () => erase(conversation, composer.clear)),
  );
}

function explainMicrophone(cause, composer) {
  if (!cause) return clearNotice("microphone");
  clearNotice("turn");
  const actions = () => [button(t("type.instead"), composer.focus, { kind: "small" })];
  showNotice("microphone", () => ["warn", { title: t(`mic.${cause}`), text: t(`mic.${cause}.do`), actions: actions() }]);
}

/** Hands-free must not hear what people say while they read a dialog, or while nothing could answer. */
function pauseWhenBlocked(listener, conversation) {
  const look = () => listener.pause("dialog", document.querySelector("dialog[open]") !== null);
  new MutationObserver(look).observe(document.body, { subtree: true, childList: true, attributeFilter: ["open"] });
  conversation.addEventListener("link", () => listener.pause("link", conversation.fault !== null));
  const onServices = (services) => listener.pause("recogniser", services["recognise:fr"] === false);
  watchHealth(conversation, { onServices, offersDashboard: true });
}

async function inspect(turn) {
  const inspector = await import("../inspector/inspector.js").catch(() => showProblem({ code: "offline" }));
  inspector?.openInspector(turn.id, turn.choice);
}

export function mountSpeakerScreen(conversation, player) {
  const listener = new Listener(conversation);
  const composer = mountComposer(conversation, { onTurn });
  const aloud = aloudMenu();

  function choose(turn) {
    // The answer may come too long after the click to count as one.
    if (aloud.value) player.unlock();
    return openChooser(conversation, turn, {
      onCorrected: choose,
      onRejected: () => showNotice("turn", () => ["info", { text: t("choose.rejected") }]),
    });
  }

  function onTurn(turn) {
    if (turn.conversation !== conversation.id) return;
    clearNotice("conversation");
    if (!offersChoice(turn)) {
      return showNotice("turn", () => [turn.status === "error" ? "bad" : "warn", explainFailure(turn)]);
    }
    clearNotice("turn");
    // A dialog would take keys meant for something else as its answer. The turn waits in the list instead.
    if (!composer.isBeingTyped() && !listener.pushed && !document.querySelector("dialog[open]")) choose(turn);
  }

  listener.addEventListener("turn", ({ detail }) => onTurn(detail));
  listener.addEventListener("problem", ({ detail }) => showProblem(detail));
  listener.addEventListener("microphone", ({ detail }) => explainMicrophone(detail, composer));
  listener.addEventListener("change", () => listener.pushed && clearNotice("turn"));
  addEventListener("hashchange", () => listener.cancel());
  pauseWhenBlocked(listener, conversation);
  explainMicrophone(obstacle(), composer);
  mountTalkButton(listener, { onMissed: () => showNotice("turn", () => ["info", { text: t("talk.missed") }]) });
  mountTools(conversation, composer);
  const actions = { choose, correct: (turn) => choose(turn).correct(), repeat: (turn) => choose(turn).repeat(), inspect };
  mountDialogue(
    conversation,
    { reads: null, player, actions },
    { onSaid: (turn) => translationOf(chosenReading(turn), aloud.value) && player.enqueue(turn, aloud.value) },
  );
  const examples = EXAMPLES.map((text) => button(text, () => composer.sendExample(text), { kind: "small", lang: "fr" }));
  mountWelcome("speaker", "microphone", el("div", { class: "examples", role: "group", "data-t-label": "examples" }, examples));
  fill(
    document.querySelector("#options"),
    handsFreeSwitch(listener),
    el("label", { class: "aloud" }, el("span", { "data-t": "aloud" }), aloud),
    privacyButton(conversation),
  );
  document.querySelector("#speaking").hidden = false;
}
