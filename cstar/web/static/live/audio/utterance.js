// One spoken turn on its way to the server. Each has its own socket, so a late message cannot reach the next.
import { openSocket } from "../../common/api.js";

export class Utterance {
  #socket;
  #waiting = [];

  /** `onMessage` gets "hearing" and "ended", and last of all one "turn" or "problem". */
  constructor({ rate, conversation, voice, handsFree }, onMessage) {
    const query = new URLSearchParams({ rate: Math.round(rate), conversation, ...voice, hands_free: Number(handsFree) });
    this.#socket = openSocket(`/live?${query}`);
    this.#socket.onopen = () => this.#waiting.splice(0).forEach((data) => this.send(data));
    this.#socket.onclose = () => onMessage({ kind: "problem", code: "cut_off" });
    this.#socket.onmessage = ({ data }) => {
      const message = JSON.parse(data);
      if (message.kind === "turn" || message.kind === "problem") this.cancel();
      onMessage(message);
    };
  }

  /** What is sent while the socket opens waits for it. */
  send(data) {
    if (this.#socket.readyState === WebSocket.CONNECTING) this.#waiting.push(data);
    else if (this.#socket.readyState === WebSocket.OPEN) this.#socket.send(data);
  }

  finish() {
    this.send(JSON.stringify({ kind: "finish" }));
  }

  cancel() {
    const socket = this.#socket;
    socket.onclose = socket.onmessage = null;
    const close = () => {
      socket.send(JSON.stringify({ kind: "cancel" }));
      socket.close();
    };
    if (socket.readyState === WebSocket.CONNECTING) socket.onopen = close;
    else if (socket.readyState === WebSocket.OPEN) close();
  }
}
