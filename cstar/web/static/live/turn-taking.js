// Takes the turns of whoever speaks at this screen, by voice, keyboard or file, and asks what they meant.
import { el } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { button } from "../common/widgets.js";
import { Listener } from "./audio/listener.js";
import { obstacle } from "./audio/microphone.js";
import { openChooser } from "./chooser.js";
import { mountComposer } from "./composer.js";
import { offersChoice } from "./conversation.js";
import { clearNotice, showNotice, showProblem } from "./notices.js";
import { explainFailure } from "./readings.js";
import { mountTalkButton } from "./talk-button.js";

function handsFreeSwitch(listener) {
  const box = el("input", { type: "checkbox", role: "switch", onchange: () => listener.setHandsFree(box.checked) });
  listener.addEventListener("change", () => (box.checked = listener.handsFree));
  return el("label", { class: "switch" }, box, el("span", { "data-t": "handsFree" }));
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
}

export function mountTurnTaking(conversation, sides) {
  const listener = new Listener(conversation, sides);
  const composer = mountComposer(conversation, sides, { onTurn });
  const tellSpeaker = (code, describe) => showNotice("turn", describe, { language: () => sides.addressing(code) });

  function choose(turn) {
    return openChooser(conversation, turn, {
      language: sides.addressing(turn.language),
      onCorrected: choose,
      onRejected: () => tellSpeaker(turn.language, () => ["info", { text: t("choose.rejected") }]),
    });
  }

  function onTurn(turn) {
    if (turn.conversation !== conversation.id) return;
    clearNotice("conversation");
    if (!offersChoice(turn)) {
      return tellSpeaker(turn.language, () => [turn.status === "error" ? "bad" : "warn", explainFailure(turn, sides)]);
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
  mountTalkButton(listener, sides, { onMissed: () => tellSpeaker(sides.speaker, () => ["info", { text: t("talk.missed") }]) });
  document.querySelector("#speaking").hidden = false;

  return {
    composer,
    handsFree: handsFreeSwitch(listener),
    actions: { choose, correct: (turn) => choose(turn).correct(), repeat: (turn) => choose(turn).repeat() },
    onServices: (services) => listener.pause("recogniser", services[`recognise:${sides.speaker}`] === false),
  };
}
