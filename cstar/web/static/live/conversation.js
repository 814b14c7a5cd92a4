// The server's copy of one conversation, kept up to date, and what can be done to it.
// Events: "change" (the turns, or which conversation it is), "link" (the connection) and "note" (from another screen).
import { api, keepOpen } from "../common/api.js";

export const chosenReading = (turn) => turn.readings[turn.choice] ?? null;
export const offersChoice = (turn) => ["ok", "partial"].includes(turn.status) && turn.readings.length > 0;
export const isUndecided = (turn) => offersChoice(turn) && !chosenReading(turn) && !turn.dismissed;

/** Nobody is there to confirm what a partner's system has posted. */
const standing = (turn) => (turn.language === "if" && isUndecided(turn) ? { ...turn, choice: 0 } : turn);

export class Conversation extends EventTarget {
  id = null;
  turns = [];
  loaded = false;
  keptSeconds = null;
  /** Why the turns may be out of date: an error, or null. */
  fault = null;
  #socket = null;
  #screens = null;
  #connected = false;

  open(id) {
    this.#socket?.close();
    this.#screens?.close();
    Object.assign(this, { id, turns: [], loaded: false });
    this.dispatchEvent(new Event("change"));
    this.#socket = keepOpen(`${this.#path}/events`, {
      onMessage: (message) => this.#receive(message),
      onState: (connected) => {
        this.#connected = connected;
        if (connected) this.#setFault(null);
        else this.#diagnose();
      },
    });
    this.#screens = keepOpen(`${this.#path}/screens`, {
      onMessage: (detail) => this.dispatchEvent(new CustomEvent("note", { detail })),
    });
  }

  /** Passes a note to the conversation's other screens. */
  tell(note) {
    this.#screens?.send(note);
  }

  /** A `voice` is a language and a role. Sending again under the same `id` makes no second turn. */
  sendText(text, voice, id) {
    return api("/turns", { method: "POST", json: { text, ...voice, id, conversation: this.id } });
  }

  sendFile(file, voice, signal) {
    const query = new URLSearchParams({ ...voice, conversation: this.id });
    const headers = { "Content-Type": "application/octet-stream" };
    return api(`/turns?${query}`, { method: "POST", body: file, headers, signal });
  }

  /** A `reading` of null means "none of these". */
  choose(turn, reading) {
    return api(`/turns/${turn.id}/choice`, { method: "PUT", json: { reading } });
  }

  erase() {
    return api(this.#path, { method: "DELETE" });
  }

  invitation(voice) {
    return api(`${this.#path}/invitation?${new URLSearchParams(voice)}`);
  }

  get #path() {
    return `/conversations/${this.id}`;
  }

  #receive(message) {
    if (message.kind !== "conversation") return;
    this.turns = message.turns.map(standing);
    this.keptSeconds = message.kept_seconds;
    this.loaded = true;
    this.dispatchEvent(new Event("change"));
  }

  /** A browser hides why a socket was refused, so ask by HTTP. */
  async #diagnose() {
    const fault = await api(this.#path, { signal: AbortSignal.timeout(4000) }).then(
      () => ({ code: "offline" }),
      (error) => error,
    );
    if (!this.#connected) this.#setFault(fault);
  }

  #setFault(fault) {
    if (fault?.code === this.fault?.code) return;
    this.fault = fault;
    this.dispatchEvent(new Event("link"));
  }
}
