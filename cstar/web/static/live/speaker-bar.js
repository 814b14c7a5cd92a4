// Says who speaks next, and as what. F2 passes the word to the other side; the arrow keys go through the languages.
import { el, fill } from "../common/dom.js";
import { capital } from "../common/format.js";
import { inLanguage, language, languageName, onLanguage, t } from "../common/i18n.js";
import { icon } from "../common/icons.js";
import { button } from "../common/widgets.js";
import { REPLY_LANGUAGES, ROLES } from "./sides.js";

const FIELDS = "input:not([type=checkbox]), select, textarea";

function nextSpeaker({ key, target }, { offered, speaker, reply }) {
  if (key === "F2") {
    return speaker === "fr" ? (reply ?? REPLY_LANGUAGES.find((code) => code === language()) ?? REPLY_LANGUAGES[0]) : "fr";
  }
  const step = !target.closest(FIELDS) && { ArrowRight: 1, ArrowLeft: -1 }[key];
  return step && offered.at((offered.indexOf(speaker) + step) % offered.length);
}

export function mountSpeakerBar(sides) {
  const bar = document.querySelector("#speakers");
  const choice = (value, act, ...rest) => el("button", { type: "button", value, onclick: () => act(value) }, rest);
  const speakers = sides.offered.map((code) => choice(code, () => sides.speak(code), capital(languageName(code, code))));
  const roles = ROLES.map((role) => choice(role, () => sides.cast(role)));
  const [who, as, away] = [1, 2, 3].map((number) => el("span", { id: `speakers-${number}` }));
  const group = (label, buttons) => el("div", { class: "segmented", role: "group", "aria-labelledby": label.id }, buttons);
  const rejoin = button("", () => sides.setAlone(true), { kind: "quiet small" });
  const second = el("div", { class: "second" }, icon("screens"), away, rejoin);
  const key = el("span", { class: "key" });
  const status = el("span", { class: "visually-hidden", role: "status" });
  const languages = group(who, speakers);
  fill(bar, who, languages, as, group(as, roles), key, second, status);

  function paint() {
    const { speaker, reads, offered, voice } = sides;
    for (const option of speakers) {
      Object.assign(option, { lang: option.value, hidden: !offered.includes(option.value), ariaPressed: option.value === speaker });
    }
    for (const option of roles) {
      Object.assign(option, { textContent: t(`role.${option.value}`), ariaPressed: option.value === voice.role });
    }
    who.hidden = languages.hidden = offered.length === 1;
    who.textContent = t(reads ? "who.here" : "who");
    as.textContent = t(who.hidden ? "who.here" : "who.as");
    fill(key, !reads && [el("kbd", null, "F2"), " ", t("who.keys")]);
    second.hidden = !reads;
    away.textContent = reads ? t("who.away", { language: languageName(speaker === "fr" ? sides.reply : "fr") }) : "";
    rejoin.textContent = t("who.rejoin");
    const said = `${languageName(speaker)}, ${t(`role.${voice.role}`)}`;
    if (status.textContent !== said) status.textContent = said;
  }

  function render() {
    bar.lang = sides.addressing(sides.speaker);
    inLanguage(bar.lang, paint);
  }

  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.altKey || event.metaKey || event.repeat || document.querySelector("dialog[open]")) return;
    const code = nextSpeaker(event, sides);
    if (!sides.offered.includes(code)) return;
    event.preventDefault();
    sides.speak(code);
  });
  // A click leaves the focus alone, so that typing goes on and the space bar still talks.
  bar.addEventListener("mousedown", (event) => event.preventDefault());
  sides.addEventListener("change", render);
  onLanguage(render);
  render();
  bar.hidden = false;
}

/** An invited screen is told its role. */
export function mountRoleBadge(sides) {
  const render = () =>
    fill(document.querySelector("#tools"), el("span", { class: "badge info" }, t(`you.${sides.voice.role}`)));
  sides.addEventListener("change", render);
  onLanguage(render);
  render();
}
