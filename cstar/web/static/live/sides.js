// The two sides of a dialogue, one French and one that replies: their roles, and which of them sit at this screen.
// The first screen sets the roles and an invited one its language. Each tells the others. Event: "change".
import { language } from "../common/i18n.js";
import { recall, remember } from "../common/storage.js";
import { followedLanguage, invitedRole } from "./address.js";

export const REPLY_LANGUAGES = ["en", "de"];
export const SPOKEN_LANGUAGES = ["fr", ...REPLY_LANGUAGES];
export const ROLES = ["client", "agent"];

export const isReply = (turn) => REPLY_LANGUAGES.includes(turn.language);
export const isPartners = (turn) => turn.language === "if";
const sideOf = (code) => (code === "fr" ? "fr" : "reply");
/** Turns the French speaker's role into that of whoever speaks `code`, and back. */
const across = (role, code) => (code === "fr" ? role : ROLES.find((other) => other !== role));

const FRESH = {
  /** The French speaker's role. `version` says when a person last set it, and `seen` how many turns it accounts for. */
  role: "client",
  version: 0,
  seen: 0,
  /** The other side's language. Until there is one, the French goes into every language. */
  reply: null,
  speaker: "fr",
  /** The side that sits at a second screen. With `alone`, this screen has taken it back. */
  away: null,
  alone: false,
};

export class Sides extends EventTarget {
  invited = followedLanguage() !== null;
  #store = this.invited ? "invited-sides" : "sides";
  #conversation;
  #state = FRESH;

  constructor(conversation) {
    super();
    this.#conversation = conversation;
    conversation.addEventListener("change", () => this.#follow());
    conversation.addEventListener("note", ({ detail }) => this.#hear(detail));
  }

  /** The language that this screen listens to; null if it can only follow. */
  get speaker() {
    const code = followedLanguage() ?? this.#state.speaker;
    return SPOKEN_LANGUAGES.includes(code) ? code : null;
  }

  /** The language and role of this screen's next turn. */
  get voice() {
    return { language: this.speaker, role: this.roleOf(this.speaker) };
  }

  get reply() {
    return REPLY_LANGUAGES.includes(this.speaker) ? this.speaker : this.#state.reply;
  }

  /** The language of the one person at this screen, or null if it is everyone's. */
  get reads() {
    return followedLanguage() ?? (this.#state.away && this.speaker);
  }

  /** The languages that may be spoken at this screen. */
  get offered() {
    return SPOKEN_LANGUAGES.filter((code) => !this.reads || sideOf(code) === sideOf(this.reads));
  }

  roleOf(code) {
    return across(this.#state.role, code);
  }

  /** Whether a turn is this screen's to confirm, change or correct. */
  owns(turn) {
    return !isPartners(turn) && this.speaker !== null && this.offered.includes(turn.language);
  }

  /** The language of whom a turn is said to. A partner speaks French, unless that role is the French speaker's own. */
  listenerOf(turn) {
    if (!isPartners(turn)) return isReply(turn) ? "fr" : this.reply;
    return (turn.role === this.#state.role && this.reply) || "fr";
  }

  /** The language in which to address a speaker of `code`: their own where two share the screen, else the interface's. */
  addressing(code) {
    return !this.reads && this.reply && code ? code : language();
  }

  speak(code) {
    this.#set({ speaker: code, reply: code === "fr" ? this.reply : code });
    this.tell();
  }

  /** Gives the present speaker that role, and the other side the other. */
  cast(role) {
    const version = Math.max(Date.now(), this.#state.version + 1);
    this.#set({ role: across(role, this.speaker), version });
    remember("role", this.#state.role);
    this.tell();
  }

  /** With `alone`, both sides speak here even while a second screen is open. */
  setAlone(alone) {
    this.#set(alone ? { alone, away: null } : { alone });
    this.tell("hello");
  }

  tell(kind = "here") {
    const { role, version, seen } = this.#state;
    this.#conversation.tell({ kind, invited: followedLanguage(), reply: this.reply, role, version, seen });
  }

  /** An invited screen's address has another language now. */
  moved() {
    this.dispatchEvent(new Event("change"));
    this.tell();
  }

  #open(id) {
    const kept = [recall(this.#store, { tab: true }), recall(this.#store)].filter(Boolean);
    const same = kept.find((state) => state.id === id);
    const preferred = this.invited ? invitedRole() && across(invitedRole(), followedLanguage()) : recall("role");
    // A desk whose guests speak French on their phones keeps its own language for the next one.
    const own = kept[0]?.away === "fr" && { speaker: kept[0].speaker, reply: kept[0].reply };
    this.#set({ ...FRESH, id, role: ROLES.includes(preferred) ? preferred : FRESH.role, ...(same ?? own) });
  }

  /** A turn says who spoke as what, so a screen that missed a note still comes to agree. */
  #follow() {
    const { id, turns, loaded } = this.#conversation;
    if (id !== this.#state.id) this.#open(id);
    if (!loaded) return;
    const fresh = turns.slice(this.#state.seen).filter((turn) => !isPartners(turn));
    const last = fresh.at(-1);
    this.#set({
      seen: turns.length && Math.max(turns.length, this.#state.seen),
      role: last ? across(last.role, last.language) : this.#state.role,
      reply: fresh.findLast(isReply)?.language ?? this.reply,
    });
  }

  #hear(note) {
    const { version, seen } = this.#state;
    if (note.kind === "joined") {
      if (!version && !seen && !this.invited && !recall("role")) this.#set({ role: note.role });
      return this.tell("hello");
    }
    if (note.kind !== "hello" && note.kind !== "here") return;
    const leads = this.invited && !note.invited;
    if (note.version > version || (leads && note.version === version && note.seen >= seen)) {
      this.#set({ role: note.role, version: note.version, seen: Math.max(note.seen, seen) });
    }
    if (leads && REPLY_LANGUAGES.includes(note.reply)) this.#set({ reply: note.reply });
    const seats = !this.invited && !this.#state.alone && SPOKEN_LANGUAGES.includes(note.invited);
    if (seats) this.#seat(note.invited);
    if (note.kind === "hello") this.tell();
  }

  #seat(code) {
    if (code !== "fr") return this.#set({ away: "reply", speaker: "fr", reply: code });
    const own = this.reply ?? (REPLY_LANGUAGES.includes(language()) ? language() : REPLY_LANGUAGES[0]);
    this.#set({ away: "fr", speaker: own, reply: own });
  }

  #set(changes) {
    if (Object.entries(changes).every(([name, value]) => this.#state[name] === value)) return;
    this.#state = { ...this.#state, ...changes };
    for (const tab of [true, false]) remember(this.#store, this.#state, { tab });
    this.dispatchEvent(new Event("change"));
  }
}
