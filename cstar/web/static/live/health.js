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

function describeLoss(lost, services, offersDashboard) {
  const translators = Object.keys(services).filter((name) => name.startsWith("translate:"));
  const keys = translators.every((name) => !services[name])
    ? ["translate"]
    : [...new Set(lost.map((name) => (name.startsWith("speak:") ? "speak" : name)))];
  const text = [...keys.map((key) => t(`down.${key}`)), t("down.wait")].join(" ");
  const dashboard = el("a", { class: "button small", href: "/dashboard" }, t("down.dashboard"));
  return ["warn", { title: t("down.title"), text, actions: offersDashboard ? [dashboard] : [] }];
}

/** `onServices` gets which services are up, by name, at each look. The dashboard is closed to an invited guest. */
export function watchHealth(conversation, { onServices = () => {}, offersDashboard = false } = {}) {
  let shown = "";

  function show(services) {
    const lost = Object.keys(services).filter(
      (name) => !services[name] && (name.startsWith("speak:") || has(`down.${name}`)),
    );
    onServices(services);
    // A notice that was closed stays closed until something else changes.
    if (shown === String(lost)) return;
    shown = String(lost);
    if (lost.length) showNotice("health", () => describeLoss(lost, services, offersDashboard));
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
