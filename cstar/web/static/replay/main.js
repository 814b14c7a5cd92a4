// Shows the list of replays, or the one that the address names as #r=ID.
import { fill } from "../common/dom.js";
import { onLanguage } from "../common/i18n.js";
import { mountShell } from "../common/shell.js";
import { homeView } from "./home.js";
import { stopPlaying } from "./player.js";
import { runView } from "./run.js";
import "./strings-en.js";
import "./strings-fr.js";

const main = document.querySelector("main");
let leaving = new AbortController();

function show() {
  leaving.abort();
  leaving = new AbortController();
  stopPlaying();
  const id = new URLSearchParams(location.hash.slice(1)).get("r");
  fill(main, id ? runView(id, leaving.signal) : homeView(leaving.signal));
}

mountShell();
onLanguage(show);
addEventListener("hashchange", () => {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  show();
  main.focus();
  scrollTo(0, 0);
});
show();
