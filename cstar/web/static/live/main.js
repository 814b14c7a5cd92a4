// The live page: a speaker's screen, or a second screen that follows one.
import { register, t, translate } from "../common/i18n.js";
import { mountShell } from "../common/shell.js";
import { currentConversation, followedLanguage } from "./address.js";
import { Player } from "./audio/player.js";
import { Conversation } from "./conversation.js";
import { mountFollowerScreen } from "./follower-screen.js";
import { clearNotice, showProblem } from "./notices.js";
import { mountSpeakerScreen } from "./speaker-screen.js";
import de from "./strings/de.js";
import en from "./strings/en.js";
import fr from "./strings/fr.js";

const STRINGS = { fr, en, de };
const follows = followedLanguage();
const conversation = new Conversation();
const player = new Player();

register(STRINGS);
mountShell({ languages: Object.keys(STRINGS), initial: follows && (follows in STRINGS ? follows : "en") });
document.body.classList.toggle("follower", follows !== null);
(follows ? mountFollowerScreen : mountSpeakerScreen)(conversation, player);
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
