// Turns that are typed, or come as a file. A typed text stays in its field until it has been understood.
import { explain } from "../common/api.js";
import { holdsFiles } from "../common/dom.js";
import { inLanguage, languageName, onLanguage, t } from "../common/i18n.js";
import { recall, remember } from "../common/storage.js";
import { button } from "../common/widgets.js";
import { newId } from "./address.js";
import { offersChoice } from "./conversation.js";
import { clearNotice, showNotice, showProblem } from "./notices.js";

const TEXT_CHARACTERS = 2000;
const FILE_MEBIBYTES = 128;

/** Gives a function that sends a text. After a lost answer, sending it again makes no second turn. */
export function textSender(conversation) {
  let unanswered = null;
  return async (text, { language, role }) => {
    if ([...text].length > TEXT_CHARACTERS) throw new Error(t("type.tooLong", { limit: TEXT_CHARACTERS }));
    const key = `${conversation.id} ${language} ${role} ${text}`;
    if (unanswered?.key !== key) unanswered = { key, id: newId() };
    try {
      const turn = await conversation.sendText(text, { language, role }, unanswered.id);
      unanswered = null;
      return turn;
    } catch (error) {
      if (error.status > 0 && error.status < 500) unanswered = null;
      throw error;
    }
  };
}

export function mountComposer(conversation, sides, { onTurn }) {
  const form = document.querySelector("#composer");
  const field = document.querySelector("#text");
  const send = textSender(conversation);
  const attach = button("", () => document.querySelector("#file").click(), {
    picture: "attach",
    kind: "quiet round",
    "data-t-label": "file.choose",
    "data-t-title": "file.choose",
  });
  form.append(button("", null, { type: "submit", picture: "send", kind: "round", "data-t-label": "type.send" }), attach);

  function write(text) {
    field.value = text;
    remember("draft", text || null, { tab: true });
  }

  function label() {
    const { speaker } = sides;
    field.lang = speaker;
    const ask = () => t("type.label", { language: languageName(speaker) });
    field.placeholder = field.ariaLabel = inLanguage(sides.addressing(speaker), ask);
  }

  async function submit() {
    const text = field.value.trim();
    if (!text || field.readOnly) return;
    clearNotice("turn");
    field.readOnly = form.ariaBusy = true;
    try {
      const turn = await send(text, sides.voice);
      if (offersChoice(turn)) {
        write("");
        // A phone's keyboard would cover the answer.
        if (matchMedia("(pointer: coarse)").matches) field.blur();
      }
      onTurn(turn);
    } catch (error) {
      showNotice("turn", () => ["bad", { title: t("type.failed"), text: `${explain(error)} ${t("type.kept")}` }]);
    } finally {
      field.readOnly = form.ariaBusy = false;
    }
  }

  field.value = recall("draft", { tab: true }) ?? "";
  field.addEventListener("input", () => remember("draft", field.value || null, { tab: true }));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
  sides.addEventListener("change", label);
  onLanguage(label);
  label();
  mountFiles(conversation, sides, onTurn);

  return {
    focus: () => field.focus(),
    clear: () => write(""),
    isBeingTyped: () => document.activeElement === field && field.value !== "",
    sendExample(text) {
      write(text);
      submit();
    },
  };
}

function mountFiles(conversation, sides, onTurn) {
  const picker = document.querySelector("#file");
  const veil = document.querySelector("#drop");

  async function send(file, voice) {
    if (file.size > FILE_MEBIBYTES * 2 ** 20) {
      return showProblem({ message: t("file.tooLarge", { limit: FILE_MEBIBYTES }) }, file.name);
    }
    const stopper = new AbortController();
    showNotice("file", () => [
      "info",
      { text: t("file.working", { name: file.name }), actions: [button(t("cancel"), () => stopper.abort(), { kind: "small" })] },
    ]);
    try {
      const turn = await conversation.sendFile(file, voice, stopper.signal);
      if (turn.status === "error") showProblem({ code: turn.code, message: turn.error }, file.name);
      else onTurn(turn);
    } catch (error) {
      if (!stopper.signal.aborted) showProblem(error, file.name);
    } finally {
      clearNotice("file");
    }
  }

  async function sendAll(files) {
    clearNotice("turn");
    const { voice } = sides;
    for (const file of [...files]) await send(file, voice);
  }

  picker.addEventListener("change", () => {
    sendAll(picker.files);
    picker.value = "";
  });
  addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    veil.hidden = false;
  });
  addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) veil.hidden = true;
  });
  addEventListener("drop", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    veil.hidden = true;
    sendAll(event.dataTransfer.files);
  });
}
