// Speaks chosen readings sentence by sentence, fetching the next while one plays.
// Events: "change", and "problem" with an error as its `detail`.
import { request } from "../../common/api.js";
import { claim, floor, hush, whenFree } from "./floor.js";

// Other screens need a moment to stop listening, and the room a moment to fall quiet.
const WARNING_MS = 100;
const ECHO_MS = 400;
const HUSHED_ECHO_MS = 150;

export const speechKey = (turn, language) => `${turn.id}/${turn.choice}/${language}`;

export class Player extends EventTarget {
  /** What is being spoken: its `key`, and whether it is `sounding` yet. */
  current = null;
  #queue = [];
  #context = null;

  constructor() {
    super();
    floor.addEventListener("hush", () => this.stop());
  }

  /** Browsers allow sound only after a click or a key, so call this from one. */
  unlock() {
    (this.#context ??= new AudioContext()).resume();
  }

  /** Interrupts whatever any window is saying. */
  say(turn, language) {
    hush();
    this.enqueue(turn, language);
  }

  enqueue(turn, language) {
    this.unlock();
    this.#queue.push({ turn, language });
    if (!this.current) this.#next();
  }

  /** Drops whatever is no longer a chosen reading among `turns`. */
  keepOnly(turns) {
    const stands = ({ turn }) => turns.some(({ id, choice }) => id === turn.id && choice === turn.choice);
    this.#queue = this.#queue.filter(stands);
    if (this.current && !stands(this.current)) this.current.stopper.abort();
  }

  stop() {
    this.#queue = [];
    this.current?.stopper.abort();
  }

  async #next() {
    const item = this.#queue.shift();
    this.current = item ? { ...item, key: speechKey(item.turn, item.language), stopper: new AbortController() } : null;
    this.dispatchEvent(new Event("change"));
    if (!item) return;
    const { signal } = this.current.stopper;
    const stopped = new Promise((resolve) => signal.addEventListener("abort", resolve));
    try {
      await Promise.race([this.#speak(item, signal), stopped]);
    } catch (error) {
      if (!signal.aborted) this.dispatchEvent(new CustomEvent("problem", { detail: error }));
    }
    this.#next();
  }

  async #speak({ turn, language }, signal) {
    const count = turn.readings[turn.choice].sentences[language]?.length || 1;
    const fetchSentence = async (number) => {
      const response = await request(`/turns/${turn.id}/speech/${language}?sentence=${number}`, { signal });
      return this.#context.decodeAudioData(await response.arrayBuffer());
    };
    let coming = fetchSentence(0);
    for (let number = 1; number <= count; number++) {
      const sound = await coming;
      if (number < count) (coming = fetchSentence(number)).catch(() => {});
      await this.#context.resume();
      await whenFree("talk");
      signal.throwIfAborted();
      await this.#play(sound, signal);
    }
  }

  async #play(buffer, signal) {
    const context = this.#context;
    const delay = 1000 * (context.outputLatency ?? 0);
    const source = new AudioBufferSourceNode(context, { buffer });
    // Renewed while it plays, so that a window opened meanwhile learns of it too.
    const hold = () => claim("sound", 2000);
    const holding = setInterval(hold, 500);
    hold();
    source.connect(context.destination);
    source.start(context.currentTime + WARNING_MS / 1000);
    this.current.sounding = true;
    this.dispatchEvent(new Event("change"));
    await new Promise((resolve) => {
      source.onended = resolve;
      signal.addEventListener("abort", resolve);
    });
    source.stop();
    clearInterval(holding);
    claim("sound", delay + (signal.aborted ? HUSHED_ECHO_MS : ECHO_MS));
  }
}
