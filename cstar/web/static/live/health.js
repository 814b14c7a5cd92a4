// Tells when the server is lost, and which functions a stopped worker takes away.
import { api, explain } from "../common/api.js";
import { el } from "../common/dom.js";
import { has, t } from "../common/i18n.js";
import { button } from "../common/widgets.js";
import { clearNotice, showNotice } from "./notices.js";

const POLL_MS = 2000;
const PATIENCE_MS = 10_000;

function describeFault(fault) {
  if (fault.code === "not_invited") return ["bad", { text: explain(fault) }];
  if (fault.code !== "unauthorised") return ["warn", { title: t("link.lost"), text: t("link.retrying") }];
  // The server answers the same address with its sign-in page.
  const signIn = button(t("link.signIn"), () => location.reload(), { kind: "small" });
  return ["bad", { title: t("link.expired"), text: t("link.expired.do"), actions: [signIn] }];
}

function showLink({ fault }) {
  if (!fault) return clearNotice("link");
  showNotice("link", () => describeFault(fault), { closable: false });
}

/** The keys of the sentences that say what is lost. */
function losses(services, speaker) {
  const isDown = (name) => services[name] === false;
  const translators = Object.keys(services).filter((name) => name.startsWith("translate:"));
  if (translators.length && translators.every(isDown)) return ["translate"];
  return [
    isDown(`recognise:${speaker}`) && "recognise",
    ...translators.filter((name) => isDown(name) && has(`down.${name}`)),
    ["generate:fr", "understand:en", "understand:de"].some(isDown) && "replies",
    Object.keys(services).some((name) => name.startsWith("speak:") && isDown(name)) && "speak",
  ].filter(Boolean);
}

function describeLoss(keys, offersDashboard) {
  const text = [...keys.map((key) => t(`down.${key}`)), t("down.wait")].join(" ");
  const dashboard = el("a", { class: "button small", href: "/dashboard" }, t("down.dashboard"));
  return ["warn", { title: t("down.title"), text, actions: offersDashboard ? [dashboard] : [] }];
}

/** `onServices` gets which services are up, by name, at each look. The dashboard is closed to an invited guest. */
export function watchHealth(conversation, sides, onServices = () => {}) {
  let shown = "";

  function show(services) {
    const lost = losses(services, sides.speaker);
    onServices(services);
    // A notice that was closed stays closed until something else changes.
    if (shown === String(lost)) return;
    shown = String(lost);
    if (lost.length) showNotice("health", () => describeLoss(lost, !sides.invited));
    else clearNotice("health");
  }

  async function ask() {
    try {
      show((await api("/status", { signal: AbortSignal.timeout(PATIENCE_MS) })).services);
      showLink(conversation);
    } catch (fault) {
      // An open socket outlives its token, and does not notice a network that has gone quiet.
      showLink({ fault });
    }
  }

  async function look() {
    if (conversation.fault) show({});
    else if (!document.hidden) await ask();
    setTimeout(look, POLL_MS);
  }

  conversation.addEventListener("link", () => showLink(conversation));
  look();
}
