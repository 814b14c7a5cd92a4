// Puts a screen together: the first one, an invited one that answers, or one in a language that can only follow.
import { fill } from "../common/dom.js";
import { language, onLanguage } from "../common/i18n.js";
import { followIn } from "./address.js";
import { shareFloor } from "./audio/floor.js";
import { mountDialogue } from "./dialogue.js";
import { watchHealth } from "./health.js";
import { showProblem } from "./notices.js";
import { privacyButton } from "./privacy.js";
import { readingAloud } from "./reading-aloud.js";
import { mountRoleBadge, mountSpeakerBar } from "./speaker-bar.js";
import { mountTools } from "./tools.js";
import { mountTurnTaking } from "./turn-taking.js";
import { mountWelcome } from "./welcome.js";

async function inspect(turn) {
  const inspector = await import("../inspector/inspector.js").catch(() => showProblem({ code: "offline" }));
  inspector?.openInspector(turn.id, turn.choice);
}

function mountInvited(sides) {
  // An invitation opens this conversation alone, so the header leads nowhere else.
  document.querySelector(".brand").removeAttribute("href");
  if (sides.speaker) mountRoleBadge(sides);
  // The header's switch changes what this screen reads and speaks too.
  let shown = language();
  onLanguage((code) => {
    if (code === shown) return;
    const couldSpeak = sides.speaker !== null;
    followIn((shown = code));
    if (couldSpeak) sides.moved();
    else location.reload();
  });
}

export function mountScreen(conversation, sides, player) {
  const taking = sides.speaker && mountTurnTaking(conversation, sides);
  const aloud = readingAloud(conversation, sides, player);
  if (sides.invited) mountInvited(sides);
  else {
    mountSpeakerBar(sides);
    mountTools(conversation, sides, taking.composer);
  }
  const actions = { ...taking?.actions, inspect: !sides.invited && inspect };
  mountDialogue(conversation, { sides, player, actions }, { onSaid: aloud.read });
  mountWelcome(sides, taking?.composer.sendExample);
  watchHealth(conversation, sides, taking?.onServices);
  shareFloor(conversation);
  fill(document.querySelector("#options"), taking?.handsFree, aloud.controls, privacyButton(conversation));
}
