// The dialog that lets a second screen join, by QR code or link.
import { explain } from "../common/api.js";
import { el, fill, svg } from "../common/dom.js";
import { languageName, t } from "../common/i18n.js";
import { button, notice, showDialog } from "../common/widgets.js";

const LANGUAGES = ["de", "en", "fr"];
const QUIET_MODULES = 4;

function qrCode(rows) {
  const squares = rows.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  const side = rows.length + 2 * QUIET_MODULES;
  const viewBox = `${-QUIET_MODULES} ${-QUIET_MODULES} ${side} ${side}`;
  return svg("svg", { class: "qr", viewBox, role: "img", "aria-label": t("invite.qr") }, svg("path", { d: squares.join("") }));
}

function offer({ url, qr, this_machine_only: isLocal }) {
  const link = el("input", { readonly: true, value: url, "aria-label": t("invite.link"), onfocus: () => link.select() });
  const result = el("span", { class: "muted small", role: "status" });
  async function copy() {
    link.select();
    // Plain HTTP has no clipboard; the link is then left selected.
    const copied = await navigator.clipboard?.writeText(url).then(() => true, () => false);
    result.textContent = t(copied ? "invite.copied" : "invite.selected");
  }
  return [
    qrCode(qr),
    link,
    el(
      "div",
      { class: "row" },
      button(t("invite.copy"), copy, { picture: "copy", kind: "small" }),
      el("a", { class: "button small", href: url, target: "_blank", rel: "noopener" }, t("invite.open")),
      result,
    ),
    isLocal && notice("info", { text: t("invite.local") }),
  ];
}

export function openInvitation(conversation, sides) {
  const content = el("div", { class: "stack invitation" });
  const part = el("p", { class: "part" });
  const buttons = LANGUAGES.map((lang) =>
    el("button", { type: "button", lang, onclick: () => show(lang) }, languageName(lang, lang)),
  );
  let wanted;

  async function show(language) {
    wanted = language;
    for (const choice of buttons) choice.setAttribute("aria-pressed", choice.lang === language);
    const role = sides.roleOf(language);
    part.textContent = t(`invite.${role}`, { language: languageName(language) });
    const parts = await conversation.invitation({ language, role }).then(offer, (error) => notice("bad", { text: explain(error) }));
    if (wanted === language) fill(content, parts);
  }

  showDialog({
    id: "invitation",
    title: t("invite"),
    body: [
      el("p", { class: "muted" }, t("invite.text")),
      el("div", { class: "segmented", role: "group", "aria-label": t("invite.language") }, buttons),
      part,
      content,
    ],
  });
  sides.setAlone(false);
  // On a shared screen the invitation is for the side that replies.
  show(sides.reads && sides.reads !== "fr" ? "fr" : (sides.reply ?? LANGUAGES[0]));
}
