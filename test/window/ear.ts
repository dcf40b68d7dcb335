import type { Page } from '@playwright/test';

/** Runs in the page: splices a recorder in before the loudspeaker, and notes the app's worklet node. */
function wiretap() {
  const { connect } = AudioNode.prototype;
  window.heard = [];
  AudioNode.prototype.connect = function (target) {
    if (this instanceof AudioWorkletNode) window.speaker = this;
    if (target instanceof AudioDestinationNode) {
      const recorder = this.context.createScriptProcessor(16_384, 1, 1);
      recorder.onaudioprocess = ({ inputBuffer }) => window.heard.push([...inputBuffer.getChannelData(0)]);
      connect.call(this, recorder);
      connect.call(recorder, target);
    }
    return connect.call(this, target);
  };
}

/** Hears what comes out of the AudioWorklet and the volume control. */
export async function listen(page: Page) {
  await page.addInitScript(wiretap);
  await page.reload();
  await page.waitForFunction(() => window.speaker);
  return {
    forget: () => page.evaluate(() => void (window.heard = [])),
    samples: () => page.evaluate(() => JSON.stringify(window.heard.flat())).then(JSON.parse),
    async record(seconds: number) {
      await page.waitForFunction((chunks) => window.heard.length >= chunks, (seconds * 48_000) / 16_384);
      return this.samples();
    },
    stats: () =>
      page.evaluate(
        () =>
          new Promise((resolve) => {
            window.speaker.port.onmessage = ({ data }) => resolve(data);
            window.speaker.port.postMessage(null);
          }),
      ),
    /** Blocks the page's thread, and counts the samples that reach the worklet meanwhile. */
    receivedDuringStall: (milliseconds: number) =>
      page.evaluate(async (milliseconds) => {
        const { port } = window.speaker;
        const counts = [];
        const answered = new Promise((resolve) => {
          port.onmessage = ({ data }) => counts.push(data.received) === 2 && resolve(undefined);
        });
        port.postMessage(null);
        for (const start = performance.now(); performance.now() - start < milliseconds;);
        port.postMessage(null);
        for (const start = performance.now(); performance.now() - start < 200;);
        await answered;
        return counts[1] - counts[0];
      }, milliseconds),
  };
}
