// On the audio thread: gathers the microphone's samples into 16-bit chunks. Any message flushes the unfinished one.

const CHUNK_SECONDS = 0.05;

class Capture extends AudioWorkletProcessor {
  samples = new DataView(new ArrayBuffer(2 * Math.round(sampleRate * CHUNK_SECONDS)));
  bytes = 0;
  energy = 0;

  constructor() {
    super();
    this.port.onmessage = () => this.post(true);
  }

  post(flushed) {
    const pcm = this.samples.buffer.slice(0, this.bytes);
    const level = Math.sqrt((2 * this.energy) / (this.bytes || 1));
    this.port.postMessage({ pcm, level, flushed }, [pcm]);
    this.bytes = this.energy = 0;
  }

  process([channels]) {
    for (let at = 0; at < (channels[0]?.length ?? 0); at++) {
      const sample = Math.max(-1, Math.min(1, channels[0][at]));
      this.samples.setInt16(this.bytes, Math.round(sample * 0x7fff), true);
      this.energy += sample * sample;
      this.bytes += 2;
      if (this.bytes === this.samples.byteLength) this.post(false);
    }
    return true;
  }
}

registerProcessor("capture", Capture);
