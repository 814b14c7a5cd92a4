// What is kept and for how long, and erasing it.
import { el } from "../common/dom.js";
import { duration } from "../common/format.js";
import { t } from "../common/i18n.js";
import { button, confirmAction, showDialog } from "../common/widgets.js";
import { goToConversation, newId } from "./address.js";
import { showNotice, showProblem } from "./notices.js";

export function privacyButton(conversation) {
  function open() {
    const { keptSeconds } = conversation;
    const statements = [
      t("privacy.local"),
      t("privacy.sound"),
      keptSeconds && t("privacy.text", { duration: duration(keptSeconds) }),
      t("privacy.link"),
    ];
    showDialog({ title: t("privacy"), body: statements.map((text) => text && el("p", null, text)) });
  }
  return button(el("span", { "data-t": "privacy" }), open, { picture: "lock", kind: "quiet small privacy", "data-t-title": "privacy" });
}

/** Moves on to a new conversation, so that the last guest's screen does not follow the next guest. */
export async function erase(conversation, onErased) {
  if (!(await confirmAction({ title: t("erase.title"), text: t("erase.text"), action: t("erase") }))) return;
  try {
    await conversation.erase();
  } catch (error) {
    return showProblem(error, t("erase.failed"));
  }
  onErased();
  goToConversation(newId(), { replace: true });
  showNotice("conversation", () => ["ok", { text: t("erase.done") }]);
}
