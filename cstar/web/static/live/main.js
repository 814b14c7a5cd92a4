// The live page: the first screen of a conversation, or one that was invited to it.
import { register, t, translate } from "../common/i18n.js";
import { mountShell } from "../common/shell.js";
import { currentConversation, followedLanguage } from "./address.js";
import { Player } from "./audio/player.js";
import { Conversation } from "./conversation.js";
import { clearNotice, showProblem } from "./notices.js";
import { mountScreen } from "./screen.js";
import { Sides } from "./sides.js";
import de from "./strings/de.js";
import en from "./strings/en.js";
import fr from "./strings/fr.js";

const STRINGS = { fr, en, de };
const follows = followedLanguage();
const conversation = new Conversation();
const sides = new Sides(conversation);
const player = new Player();

register(STRINGS);
// An invited screen keeps to its side, or a tap in its header would swap the roles.
mountShell({ languages: sides.offered, initial: follows && (follows in STRINGS ? follows : "en") });
document.body.classList.toggle("follower", follows !== null);
mountScreen(conversation, sides, player);
translate();

player.addEventListener("problem", ({ detail }) => showProblem(detail, t("say.failed")));
addEventListener("keydown", ({ key }) => key === "Escape" && player.stop());
addEventListener("hashchange", () => {
  if (follows || followedLanguage()) return location.reload();
  clearNotice("turn");
  for (const dialog of document.querySelectorAll("dialog[open]")) dialog.close();
  conversation.open(currentConversation());
});
conversation.open(currentConversation());
