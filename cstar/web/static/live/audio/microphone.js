// The microphone as chunks of mono 16-bit PCM, at the device's own rate.

const CAUSES = {
  NotAllowedError: "denied",
  SecurityError: "denied",
  NotFoundError: "missing",
  OverconstrainedError: "missing",
};
// Noise suppression and echo cancellation eat consonants, and the page never listens while it plays.
const CONSTRAINTS = { channelCount: 1, echoCancellation: false, noiseSuppression: false, autoGainControl: false };
const FLUSH_LIMIT_MS = 300;

/** Why this browser cannot record here at all, or null. */
export function obstacle() {
  if (!isSecureContext) return "insecure";
  return navigator.mediaDevices?.getUserMedia && window.AudioWorkletNode ? null : "unsupported";
}

/** Whether the microphone would open without a question. */
export async function isAllowed() {
  if (obstacle()) return false;
  const permission = await navigator.permissions?.query({ name: "microphone" }).catch(() => null);
  return permission?.state === "granted";
}

export const causeOf = (error) => CAUSES[error.name] ?? "busy";

export class Microphone {
  #listeners;
  #context = null;
  #node = null;
  #source = null;
  #opening = null;
  #wanted = false;
  #flushed = null;

  /** `onChunk(pcm, level)` gets the sound, and `onLost()` is called when the device goes away. */
  constructor(listeners) {
    this.#listeners = listeners;
    // Done ahead, so that a press waits for the device alone. A failure comes again in `open`.
    if (!obstacle()) this.#prepare().catch(() => {});
  }

  get rate() {
    return this.#context.sampleRate;
  }

  get isOpen() {
    return this.#source !== null;
  }

  async open() {
    this.#wanted = true;
    if (!this.#source) await (this.#opening ??= this.#connect().finally(() => (this.#opening = null)));
    else this.#context.resume();
  }

  /** Resolves once every sample captured so far has gone to `onChunk`. */
  async flush() {
    if (!this.#source) return;
    (await this.#node).port.postMessage("flush");
    await new Promise((resolve) => {
      this.#flushed = resolve;
      setTimeout(resolve, FLUSH_LIMIT_MS);
    });
  }

  close() {
    this.#wanted = false;
    if (!this.#source) return;
    for (const track of this.#source.mediaStream.getTracks()) track.stop();
    this.#source.disconnect();
    this.#source = null;
    this.#context.suspend();
  }

  #prepare() {
    this.#context ??= new AudioContext();
    return (this.#node ??= this.#context.audioWorklet.addModule(new URL("capture-worklet.js", import.meta.url)).then(
      () => this.#captureNode(),
      (error) => {
        this.#node = null;
        throw error;
      },
    ));
  }

  #captureNode() {
    const node = new AudioWorkletNode(this.#context, "capture", { channelCount: 1, channelCountMode: "explicit" });
    node.port.onmessage = ({ data }) => {
      if (this.#source && data.pcm.byteLength) this.#listeners.onChunk(data.pcm, data.level);
      if (data.flushed) this.#flushed?.();
    };
    // The node is silent, but Safari runs only what leads to the output.
    node.connect(this.#context.destination);
    return node;
  }

  async #connect() {
    const preparing = this.#prepare();
    this.#context.resume();
    const node = await preparing;
    const stream = await navigator.mediaDevices.getUserMedia({ audio: CONSTRAINTS });
    this.#source = this.#context.createMediaStreamSource(stream);
    this.#source.connect(node);
    stream.getAudioTracks()[0].addEventListener("ended", () => {
      this.close();
      this.#listeners.onLost();
    });
    if (!this.#wanted) this.close();
  }
}
