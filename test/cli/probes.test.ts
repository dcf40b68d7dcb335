// Over socat, in real time. The cases of a test run side by side, since each spends 5 s waiting for the keying.
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { UsbView } from '../../core/protocol/events';
import { READ_OVERWRITES } from '../../core/tools/usb/probe-view';
import { UsbService } from '../../host/usb/usb-service';
import { NO_SOCAT, plugCable } from '../support/cable';
import { cabledBoard, type CabledOptions } from '../support/cabled-board';
import { startTec7 } from '../support/cli';
import { scratch } from '../support/scratch';

const { TEC7_ORIGINAL_IPL: originalIpl } = process.env;
const KEYED = Array.from({ length: READ_OVERWRITES.first }, (_, i) => (i * 37 + 0x1b) & 0xff);

async function run(options: CabledOptions, command: string, ...args: string[]) {
  const { board, cable, folder } = await cabledBoard(options);
  board.tec.memory.bytes.set(KEYED);
  const output = command === 'read' ? ['-o', folder.at('out.bin')] : [];
  const process = startTec7([command, ...output, ...args, '--port', cable.pc]);
  onTestFinished(() => void process.stop());
  const ended = process.exited.then((status) => ({
    status,
    ...process.output,
    file: existsSync(folder.at('out.bin')) ? [...folder.read('out.bin')] : undefined,
  }));
  return { ended, cable, output: process.output };
}

async function reads(options: CabledOptions) {
  expect(await (await run(options, 'read')).ended).toMatchObject({
    status: 0,
    file: [0, KEYED.length, ...KEYED],
    stderr: expect.stringMatching(/^This overwrites C5H to DBH.*press RUN/s),
  });
}

async function identifies(options: CabledOptions, revision: string) {
  expect(await (await run(options, 'identify')).ended).toMatchObject({
    status: 0,
    stdout: `${revision}\n`,
    stderr: expect.stringContaining("Older boards share v2's TeC"),
  });
}

const failure = (advice: RegExp) => ({
  status: 1,
  stdout: '',
  file: undefined,
  stderr: expect.stringMatching(advice),
});

async function isUnplugged() {
  const { ended, cable, output } = await run({ damage: () => [] }, 'read');
  await vi.waitFor(() => expect(output.stderr).toContain('press RUN'), { timeout: 40_000 });
  await cable.cut();
  expect(await ended).toMatchObject(failure(/connection was lost/));
}

async function isSilent() {
  const { ended } = await run({ damage: () => [] }, 'read', '--seconds', '1');
  expect(await ended).toMatchObject(failure(/did not answer.*jumper/));
}

async function runsAnOs() {
  const cable = await plugCable(scratch().path);
  const board = startTec7(['run', '--card', 'demo', '--port', cable.board]);
  onTestFinished(() => void board.stop().then(cable.cut));
  await vi.waitFor(() => expect(board.output.stderr).toContain('The board is on'), { timeout: 40_000 });
  await sleep(2000);
  const { exited, output } = startTec7(['identify', '--seconds', '1', '--port', cable.pc]);
  expect([await exited, output.stdout, output.stderr]).toEqual([
    1,
    '',
    expect.stringMatching(/OS.* running/),
  ]);
}

async function service(options: CabledOptions) {
  const { board, cable } = await cabledBoard(options);
  board.tec.memory.bytes.set(KEYED);
  const views: UsbView[] = [];
  const shown: number[] = [];
  const usb = new UsbService(undefined, undefined, (event) => {
    if (event.name === 'usb') views.push(event.data);
    if (event.name === 'serial') shown.push(...event.data.bytes);
  });
  onTestFinished(() => usb.close());
  await usb.connect({ path: cable.pc });
  return { usb, views, shown };
}

async function readsInWindow() {
  const { usb, views, shown } = await service({});
  await usb.probe({ name: 'read', target: 'board' });
  expect(views.at(-1)).toMatchObject({ transfer: null, probe: { prompt: null, result: { bytes: KEYED } } });
  expect(views.some(({ transfer }) => transfer?.phase === 'keying')).toBe(true);
  expect(shown.length).toBeLessThan(40);
}

async function isClosedInWindow() {
  const { usb, views } = await service({ damage: () => [] });
  const ended = usb.probe({ name: 'read', target: 'board' });
  await vi.waitFor(() => expect(views.at(-1).probe?.prompt?.controls).toEqual(['RUN']), { timeout: 40_000 });
  expect(views.at(-1).transfer).toBeNull();
  const typing = { target: 'board', bytes: Uint8Array.of(1) } as const;
  await expect(usb.type(typing)).rejects.toThrow(/being examined/);
  await expect(usb.probe({ name: 'identify', target: 'board' })).rejects.toThrow(/being examined/);
  usb.closeProbe();
  await ended;
  expect(views.at(-1).probe).toBeNull();
  await usb.type(typing);
}

describe.skipIf(NO_SOCAT)('probes over a serial cable', () => {
  test('work on v1, v2 and v3, fail with advice and no file, and can be closed', async () => {
    await Promise.all([
      reads({ revision: 'v3' }),
      identifies({ revision: 'v1' }, 'v2'),
      identifies({ revision: 'v3' }, 'v3'),
      isSilent(),
      isUnplugged(),
      runsAnOs(),
      readsInWindow(),
      isClosedInWindow(),
    ]);
  });

  test.skipIf(!originalIpl)('work with the original IPL (needs TEC7_ORIGINAL_IPL)', async () => {
    await Promise.all([reads({ ipl: originalIpl }), identifies({ ipl: originalIpl }, 'v2')]);
  });
});
