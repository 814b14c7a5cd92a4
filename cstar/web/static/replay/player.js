// Plays one sound at a time. A button that plays is pressed, and stops the sound when pressed again.
import { explain, request } from "../common/api.js";
import { t } from "../common/i18n.js";
import { icon } from "../common/icons.js";
import { button } from "../common/widgets.js";
import { toast } from "./feedback.js";

const audio = new Audio();
let playing = null;

export function stopPlaying() {
  if (!playing) return;
  playing.loading.abort();
  playing.mark(false);
  playing = null;
  audio.pause();
  URL.revokeObjectURL(audio.src);
  audio.removeAttribute("src");
}

audio.addEventListener("ended", stopPlaying);

async function play(path, mark) {
  const again = playing?.mark === mark;
  stopPlaying();
  if (again) return;
  const { signal } = (playing = { mark, loading: new AbortController() }).loading;
  mark(true);
  // Safari lets an element play later only if it was loaded during the tap.
  audio.load();
  try {
    audio.src = URL.createObjectURL(await (await request(path, { signal })).blob());
    await audio.play();
  } catch (error) {
    if (signal.aborted) return;
    stopPlaying();
    toast(error instanceof DOMException ? t("replay.cannot_play") : explain(error));
  }
}

export function playButton(path, { label = "", ...options }) {
  const control = button(label, () => play(path, mark), { ...options, "aria-pressed": false });
  function mark(on) {
    control.setAttribute("aria-pressed", on);
    control.firstChild.replaceWith(icon(on ? "stop" : options.picture));
  }
  return control;
}
