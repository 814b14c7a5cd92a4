// Decides which of the microphone's sound becomes a turn, by push to talk or hands-free.
// Events: "change", "level", "turn", "problem" (the server's) and "microphone" (a cause), with their `detail`.
import { claim, floor, hush, isHeld } from "./floor.js";
import { causeOf, isAllowed, Microphone, obstacle } from "./microphone.js";
import { Utterance } from "./utterance.js";

// People start a little before they press, and release a little before they end.
const LEAD_CHUNKS = 6;
const TAIL_MS = 80;
// The microphone stays open between turns, since opening it would cost each one its first syllable.
const LINGER_MS = 45_000;
const EXPECTING_MS = 5000;
const TALK_CLAIM_MS = 1000;
const RETRY_MS = 2000;

export class Listener extends EventTarget {
  handsFree = false;
  pushed = false;
  words = "";
  #conversation;
  #sides;
  /** The language and role that the open utterance is heard in. */
  #voice = null;
  #microphone = new Microphone({
    onChunk: (pcm, level) => this.#hear(pcm, level),
    onLost: () => this.#fail("unplugged"),
  });
  #utterance = null;
  /** Once speech has ended: "tail" while the last sound is gathered, then "sent". */
  #ending = null;
  #lead = [];
  #pauses = new Set();
  #linger;

  constructor(conversation, sides) {
    super();
    this.#conversation = conversation;
    this.#sides = sides;
    sides.addEventListener("change", () => this.#passWord());
    floor.addEventListener("change", () => this.pause("sound", isHeld("sound")));
    document.addEventListener("visibilitychange", () => this.#update());
  }

  /** One of "idle", "opening", "listening", "working" and "paused". */
  get phase() {
    if (this.#ending) return "working";
    if (this.#utterance) return "listening";
    if (this.pushed) return "opening";
    if (this.handsFree) return this.#pauses.size ? "paused" : "opening";
    return "idle";
  }

  /** A press is likely, so the microphone opens for a moment. A failure is left for the press to explain. */
  async expectPush() {
    if (!(await isAllowed()) || this.phase !== "idle" || this.#microphone.isOpen) return;
    clearTimeout(this.#linger);
    this.#linger = setTimeout(() => this.#close(), EXPECTING_MS);
    this.#microphone.open().catch(() => {});
  }

  push() {
    if (this.pushed || this.#ending) return;
    hush();
    // Hands-free would end the turn at a pause, so a push takes over unless words are under way.
    if (!this.words) this.#drop();
    this.pushed = true;
    this.#open();
  }

  release() {
    if (this.pushed) this.#finish();
  }

  async #finish() {
    this.pushed = false;
    const utterance = this.#utterance;
    if (!utterance || this.#ending) return this.#update();
    this.#ending = "tail";
    this.#update();
    await new Promise((resolve) => setTimeout(resolve, TAIL_MS));
    await this.#microphone.flush();
    if (utterance !== this.#utterance || this.#ending !== "tail") return;
    this.#ending = "sent";
    utterance.finish();
  }

  cancel() {
    this.pushed = false;
    this.#drop();
    this.#update();
  }

  setHandsFree(on) {
    this.handsFree = on;
    if (on) return this.#open();
    if (!this.pushed && !this.#ending) this.#drop();
    this.#update();
  }

  /** Hands-free hears nothing while any reason to pause holds. */
  pause(reason, on) {
    if (on === this.#pauses.has(reason)) return;
    this.#pauses[on ? "add" : "delete"](reason);
    if (on && !this.pushed && !this.#ending) this.#drop();
    this.#lead = [];
    this.#update();
  }

  /** What one person has said so far is still their turn. Silence is dropped, and the next sound is the other's. */
  #passWord() {
    if (!this.#utterance || this.#ending || JSON.stringify(this.#voice) === JSON.stringify(this.#sides.voice)) return;
    if (this.pushed || this.words) return void this.#finish();
    this.#drop();
    this.#update();
  }

  async #open() {
    if (obstacle()) return this.#fail(obstacle());
    this.#update();
    try {
      await this.#microphone.open();
      this.#emit("microphone", null);
    } catch (error) {
      this.#fail(causeOf(error));
    }
  }

  #hear(pcm, level) {
    if (isHeld("sound") || this.#ending === "sent") return;
    const wanted = this.pushed || (this.handsFree && !this.#pauses.size);
    if (!this.#utterance && wanted) this.#begin();
    const talking = this.pushed || this.words !== "" || this.#ending !== null;
    this.#lead = talking ? [] : [...this.#lead.slice(1 - LEAD_CHUNKS), pcm];
    if (!this.#utterance) return;
    this.#utterance.send(pcm);
    if (talking) claim("talk", TALK_CLAIM_MS);
    this.#emit("level", level);
  }

  #begin() {
    const voice = (this.#voice = this.#sides.voice);
    const settings = { rate: this.#microphone.rate, conversation: this.#conversation.id, voice, handsFree: !this.pushed };
    this.#utterance = new Utterance(settings, (message) => this.#receive(message, settings.handsFree));
    for (const pcm of this.#lead.splice(0)) this.#utterance.send(pcm);
    this.#update();
  }

  #receive(message, handsFree) {
    if (message.kind === "hearing") this.words = message.text;
    else if (message.kind === "ended") this.#ending = "sent";
    else {
      // Nobody is waiting for an answer to the silence of a room.
      const awaited = !handsFree || this.words !== "";
      this.pushed = false;
      this.#drop();
      if (message.kind === "turn") {
        if (!handsFree || message.turn.status !== "no_speech") this.#emit("turn", message.turn);
      } else if (awaited || message.code !== "cut_off") this.#emit("problem", message);
      if (message.kind === "problem" || message.turn.status === "error") this.#rest();
    }
    this.#update();
  }

  #rest() {
    this.pause("retry", true);
    setTimeout(() => this.pause("retry", false), RETRY_MS);
  }

  #drop() {
    if (this.#utterance) claim("talk", 0);
    this.#utterance?.cancel();
    this.#utterance = this.#ending = null;
    this.words = "";
  }

  #fail(cause) {
    this.handsFree = false;
    // What was said before a microphone was pulled out is still worth its turn.
    if (this.pushed) this.release();
    else this.setHandsFree(false);
    this.#emit("microphone", cause);
  }

  #update() {
    clearTimeout(this.#linger);
    if (this.phase === "idle") {
      this.#linger = setTimeout(() => this.#close(), document.hidden ? 0 : LINGER_MS);
    }
    this.#emit("change");
  }

  #close() {
    this.#microphone.close();
    this.#lead = [];
  }

  #emit(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
