// Runs in the live page for browser.py: stands in for the microphone, and times one clip at a time.
(() => {
  const LEAD_SECONDS = 0.3;
  const PATIENCE_MS = 15_000;
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const space = (type) => document.body.dispatchEvent(new KeyboardEvent(type, { code: "Space", key: " ", bubbles: true }));
  let room;
  let microphone;

  navigator.mediaDevices.getUserMedia = async () => {
    room ??= new AudioContext();
    microphone = room.createMediaStreamDestination();
    // A stream with no source delivers nothing, where a microphone delivers silence.
    const silence = new ConstantSourceNode(room, { offset: 0 });
    silence.connect(microphone);
    silence.start();
    return microphone.stream;
  };

  function dialogDrawn() {
    return new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector("#chooser[open]")) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      observer.observe(document.body, { childList: true });
    });
  }

  /** Milliseconds from `end` seconds into the clip to the dialog, or null if none came. */
  window.timeClip = async ({ samples, rate, end, handsFree }) => {
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: rate });
    buffer.copyToChannel(Float32Array.from(samples), 0);
    if (!handsFree) space("keydown");
    const deadline = performance.now() + PATIENCE_MS;
    while (document.querySelector("#talk").dataset.phase !== "listening") {
      if (performance.now() > deadline) throw new Error("the page does not listen");
      await sleep(10);
    }
    const source = new AudioBufferSourceNode(room, { buffer });
    source.connect(microphone);
    source.start(room.currentTime + LEAD_SECONDS);
    const lasting = 1000 * (LEAD_SECONDS + end);
    const ended = performance.now() + lasting;
    if (!handsFree) setTimeout(space, lasting, "keyup");
    const shown = await Promise.race([dialogDrawn(), sleep(lasting + PATIENCE_MS)]);
    source.stop();
    return shown ? shown - ended : null;
  };
})();
