// What only the first screen can do with a conversation: invite a second, start afresh, erase.
import { el, fill } from "../common/dom.js";
import { t } from "../common/i18n.js";
import { button } from "../common/widgets.js";
import { goToConversation, newId } from "./address.js";
import { openInvitation } from "./invitation.js";
import { clearNotice, showNotice } from "./notices.js";
import { erase } from "./privacy.js";

export function mountTools(conversation, sides, composer) {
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
    tool("invite", "screens", () => openInvitation(conversation, sides)),
    tool("new", "plus", startAfresh),
    tool("erase", "trash", () => erase(conversation, composer.clear)),
  );
}
