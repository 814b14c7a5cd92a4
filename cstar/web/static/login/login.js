// Stands in for any page until the browser has its cookie. At /login#token=…, it signs in by itself.
import { api } from "../common/api.js";
import { register, t } from "../common/i18n.js";
import { mountShell } from "../common/shell.js";

register({
  en: {
    "login.title": "Sign in",
    "login.why": "Enter the token that this server was started with. If you are a guest, ask the desk for an invitation.",
    "login.token": "Access token",
    "login.submit": "Sign in",
    "login.wrong": "This is not the token.",
    "login.expired": "This invitation is no longer valid. Please ask for a new one.",
    "login.offline": "The server does not answer. Try again in a moment.",
    "login.cookies": "This browser refuses the cookie that keeps you signed in. Allow cookies for this address.",
  },
  fr: {
    "login.title": "Connexion",
    "login.why": "Saisissez le jeton donné au démarrage de ce serveur. Si vous êtes client, demandez une invitation à la réception.",
    "login.token": "Jeton d’accès",
    "login.submit": "Se connecter",
    "login.wrong": "Ce jeton n’est pas le bon.",
    "login.expired": "Cette invitation n’est plus valable. Veuillez en demander une nouvelle.",
    "login.offline": "Le serveur ne répond pas. Réessayez dans un instant.",
    "login.cookies": "Ce navigateur refuse le cookie de connexion. Autorisez les cookies pour cette adresse.",
  },
  de: {
    "login.title": "Anmelden",
    "login.why": "Geben Sie das Token ein, mit dem dieser Server gestartet wurde. Als Gast erhalten Sie an der Rezeption eine Einladung.",
    "login.token": "Zugangstoken",
    "login.submit": "Anmelden",
    "login.wrong": "Das Token ist falsch.",
    "login.expired": "Diese Einladung ist nicht mehr gültig. Bitte lassen Sie sich eine neue geben.",
    "login.offline": "Der Server antwortet nicht. Versuchen Sie es gleich noch einmal.",
    "login.cookies": "Dieser Browser lehnt das Anmelde-Cookie ab. Erlauben Sie Cookies für diese Adresse.",
  },
});

const form = document.querySelector("form");
const field = form.querySelector("input");
const notice = form.querySelector("[role=alert]");

function ask(complaint) {
  if (complaint) notice.textContent = t((notice.dataset.t = complaint));
  notice.hidden = !complaint;
  form.hidden = false;
  field.select();
}

async function signIn(secret, refusal) {
  // A header cannot hold other characters, and neither can a token.
  if (!/^[!-~]+$/.test(secret)) return ask(refusal);
  try {
    await api("/session", { method: "POST", headers: { Authorization: `Bearer ${secret}` } });
    refusal = "login.cookies";
    await api("/session");
  } catch (error) {
    return ask(error.status === 401 ? refusal : "login.offline");
  }
  if (location.pathname === "/login") location.replace(`/${location.hash}`);
  else location.reload();
}

function readLink() {
  const fields = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
  const secret = fields.get("token");
  if (secret === null) return ask();
  fields.delete("token");
  history.replaceState(null, "", location.pathname + (String(fields) && `#${fields}`));
  signIn(secret, fields.has("c") ? "login.expired" : "login.wrong");
}

mountShell({ languages: ["fr", "en", "de"] });
form.addEventListener("submit", (event) => {
  event.preventDefault();
  signIn(field.value.trim(), "login.wrong");
});
addEventListener("hashchange", readLink);
readLink();
