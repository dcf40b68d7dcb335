import { outputOf } from '../../core/machines/program-file';
import { tacosCommand } from '../../core/machines/tec7/kernel/tacos';
import { assembleTec } from '../../core/machines/tec7/tec/asm/assemble';
import { text, type Text } from '../../core/parts/text/language';
import { explain, Problem, within } from '../../core/parts/text/problem';
import type { Args, Service } from '../../core/protocol/commands';
import type { BoardKind, HostEvent, Notice, UsbView } from '../../core/protocol/events';
import { afterSending } from '../../core/tools/usb/instructions';
import { Dialogue } from '../../core/tools/probes/dialogue';
import { DEFAULT_PATIENCE, runProbe } from '../../core/tools/probes/run-probe';
import { planTransfer } from '../../core/tools/usb/program-transfer';
import type { EmulatorThread } from '../emulator/thread';
import type { SettingsStore } from '../store/settings-store';
import { writePaced, type ByteStream } from './byte-stream';
import { EmulatorPort } from './emulator-port';
import { listPorts, obviousBoard } from './port-list';
import { PortSlot } from './port-slot';
import { ProbePort } from './probe-port';
import { CANCELLED, checkCopy, copyToTacos, sendProgram, type Transfer } from './transfers';

const FRAME_MS = 16;
const PROGRESS_MS = 100;
/** Hundreds of times what 9,600 baud brings in a frame. */
const FLOOD_BYTES = 8192;

const NOT_CONNECTED = text(
  'No real board is connected. Plug one in, and connect to it in the USB tab.',
  '実機がつながっていません。ボードを挿して、USB タブで接続してください。',
);
const BUSY = text(
  'A transfer is under way. Wait until it has finished.',
  '転送中です。終わるまで待ってください。',
);
const PROBING = text(
  'The board is being examined. Wait until that has finished, or close it.',
  'ボードを調べているところです。終わるまで待つか、閉じてください。',
);
const FLOOD = text(
  'Data is arriving far faster than a TeC7 can send, so only some of it is shown. Check that this port is really the board.',
  'TeC7 ではありえない速さでデータが届いているため、一部だけ表示しています。このポートが本当にボードか確かめてください。',
);
const PROGRAM_IN_ROOT = /^\/[^/]+\.exe$/i;

function copied(name: string): Text {
  const command = PROGRAM_IN_ROOT.test(name) && tacosCommand(name);
  return text(
    `Copied ${name} to the board's card.${command ? ` To run it, type ${command} in the terminal.` : ''}`,
    `${name} をボードのカードにコピーしました。${command ? `ターミナルで ${command} と入力すると実行できます。` : ''}`,
  );
}

interface RunningProbe {
  readonly target: BoardKind;
  readonly dialogue: Dialogue;
  readonly closing: AbortController;
}

/** The window's serial ports, and its transfers to a real board or to the emulated one. */
export class UsbService implements Service<'usb'> {
  readonly emulated: EmulatorPort;
  private readonly real = new PortSlot(
    (bytes) => this.receive(bytes),
    (cause) => this.lose(cause),
  );
  private view: UsbView = {
    ports: [],
    listTrouble: null,
    suggested: null,
    connected: null,
    shared: null,
    target: 'emulator',
    transfer: null,
    probe: null,
    outcome: null,
  };
  private cancellation = new AbortController();
  private running: RunningProbe | undefined;
  private prompts = 0;
  private typing: Promise<unknown> = Promise.resolve();
  private received: Uint8Array[] = [];
  private receivedBytes = 0;
  private flooded = false;
  /** The cable was pulled, so the board is to be connected again as soon as it is seen. */
  private awaitingReturn = false;

  constructor(
    emulator: EmulatorThread,
    private readonly settings: SettingsStore,
    private readonly emit: (event: HostEvent) => void,
  ) {
    this.emulated = new EmulatorPort(emulator, (cause) => this.conclude('error', cause));
    this.update({});
  }

  async refresh(): Promise<void> {
    const listing = await listPorts().then(
      (ports) => ({ ports, listTrouble: null }),
      (error: unknown) => ({ ports: [], listTrouble: explain(error) }),
    );
    const board = obviousBoard(listing.ports, this.settings.current.boardSerialNumber);
    this.update({ ...listing, suggested: board?.path ?? null });
    // A port that has only just appeared may not open yet; the next look tries again.
    if (this.awaitingReturn && board?.serialNumber === this.settings.current.boardSerialNumber)
      await this.connect(board).catch(() => undefined);
  }

  async connect({ path }: Args<'usb.connect'>): Promise<void> {
    this.requireIdle();
    await this.real.open(path).finally(() => this.update({}));
    this.awaitingReturn = this.flooded = false;
    const port = this.view.ports.find((candidate) => candidate.path === path);
    if (port?.isBoard && port.serialNumber)
      await this.settings.change({ boardSerialNumber: port.serialNumber });
    this.update({ target: path === null ? 'emulator' : 'board', outcome: null });
  }

  async share({ path }: Args<'usb.share'>): Promise<void> {
    await this.emulated.shared.open(path).finally(() => this.update({}));
  }

  aim({ target }: Args<'usb.aim'>): void {
    this.update({ target });
  }

  /** Bytes typed in a terminal. In the middle of a transfer they would become part of it. */
  async type({ target, bytes }: Args<'usb.type'>): Promise<void> {
    if (this.view.transfer?.target === target) throw new Problem(BUSY);
    if (this.isProbing(target)) throw new Problem(PROBING);
    if (target === 'emulator') return this.emulated.write(bytes);
    const line = this.lineTo(target);
    const typed = this.typing.then(() => writePaced(line, bytes, line.lost));
    this.typing = typed.catch(() => undefined);
    return typed;
  }

  async send({ route, name, source, target, revision }: Args<'usb.send'>): Promise<void> {
    const { program } = outputOf(assembleTec({ name, text: source }));
    const plan = within(name, () => planTransfer(route, program, revision));
    for (const message of plan.warnings) this.emit({ name: 'notice', data: { severity: 'info', message } });
    await this.transfer(
      target,
      name,
      false,
      (job) => sendProgram(job, plan),
      afterSending(route, program.address),
    );
  }

  async copy({ name, bytes, target }: Args<'usb.copy'>): Promise<void> {
    checkCopy(name, bytes);
    await this.transfer(target, name, true, (job) => copyToTacos(job, name, bytes), copied(name));
  }

  cancel(): void {
    if (this.view.transfer?.cancellable) this.cancellation.abort(new Problem(CANCELLED));
  }

  async probe({ name, target }: Args<'usb.probe'>): Promise<void> {
    await this.findBoard(target);
    this.requireIdle();
    const line = this.lineTo(target);
    const closing = new AbortController();
    const dialogue = new Dialogue(
      name,
      (probe) => this.update({ probe: closing.signal.aborted ? null : probe }),
      () => ++this.prompts,
    );
    // Closing lets a TWRITE finish, since the board would go on keying anyway.
    const port = new ProbePort(line, closing.signal, (plan) =>
      this.showTransfer({ target, name: `${name}.t7`, cancellable: false }, line, (job) =>
        sendProgram(job, plan),
      ).finally(() => this.update({ transfer: null })),
    );
    this.running = { target, dialogue, closing };
    this.update({ target, outcome: null, probe: dialogue.view });
    await runProbe({ line: port, dialogue, patience: DEFAULT_PATIENCE });
    port.close();
    this.running = undefined;
  }

  reply({ id, reply }: Args<'usb.reply'>): void {
    this.running?.dialogue.reply(id, reply);
  }

  closeProbe(): void {
    this.running?.closing.abort(new Problem(CANCELLED));
    this.update({ probe: null });
  }

  /** What that board sends meanwhile is not for a terminal. */
  isProbing(target: BoardKind): boolean {
    return this.running?.target === target;
  }

  async close(): Promise<void> {
    this.running?.closing.abort(new Problem(CANCELLED));
    this.cancellation.abort(new Problem(CANCELLED));
    await Promise.all([this.real.open(null), this.emulated.shared.open(null)]);
  }

  private async transfer(
    target: BoardKind,
    name: string,
    cancellable: boolean,
    work: (job: Transfer) => Promise<void>,
    success: Text,
  ): Promise<void> {
    await this.findBoard(target);
    this.requireIdle();
    // One that has ended would hide the terminal.
    this.closeProbe();
    const outcome = await this.showTransfer({ target, name, cancellable }, this.lineTo(target), work).then(
      (): Notice => ({ severity: 'info', message: success }),
      (error: unknown): Notice => ({ severity: 'error', message: explain(error) }),
    );
    this.update({ transfer: null, outcome });
  }

  private async findBoard(target: BoardKind): Promise<void> {
    if (target !== 'board' || this.real.line) return;
    await this.refresh();
    if (this.view.suggested !== null && !this.real.line) await this.connect({ path: this.view.suggested });
  }

  /** Keeps the view's `transfer` up to date during `work`. The caller clears it. */
  private async showTransfer(
    about: { target: BoardKind; name: string; cancellable: boolean },
    line: ByteStream,
    work: (job: Transfer) => Promise<void>,
  ): Promise<void> {
    this.cancellation = new AbortController();
    this.update({
      target: about.target,
      outcome: null,
      transfer: { ...about, phase: 'sending', fraction: 0, secondsLeft: 0 },
    });

    let shownAt = 0;
    const onProgress: Transfer['onProgress'] = (progress) => {
      if (performance.now() - shownAt < PROGRESS_MS) return;
      shownAt = performance.now();
      this.update({ transfer: { ...about, ...progress } });
    };
    await this.typing;
    await work({ line, cancelled: this.cancellation.signal, onProgress });
  }

  private requireIdle(): void {
    if (this.view.transfer) throw new Problem(BUSY);
    if (this.running) throw new Problem(PROBING);
  }

  private lineTo(target: BoardKind): ByteStream {
    const line = target === 'emulator' ? this.emulated : this.real.line;
    if (!line) throw new Problem(NOT_CONNECTED);
    return line;
  }

  /** Gathers a frame's worth for the page, and no more than it could show. */
  private receive(bytes: Uint8Array): void {
    if (this.isProbing('board')) return;
    if (this.received.length === 0) setTimeout(() => this.showReceived(), FRAME_MS);
    this.received.push(bytes);
    this.receivedBytes += bytes.length;
    if (this.receivedBytes > FLOOD_BYTES) this.real.line?.setReading(false);
  }

  private showReceived(): void {
    if (this.receivedBytes > FLOOD_BYTES && !this.flooded) {
      this.flooded = true;
      this.conclude('error', FLOOD);
    }
    const bytes = Uint8Array.from(Buffer.concat(this.received).subarray(-FLOOD_BYTES));
    this.received = [];
    this.receivedBytes = 0;
    this.real.line?.setReading(true);
    this.emit({ name: 'serial', data: { from: 'board', bytes, isOld: false } });
  }

  private lose(cause: Text): void {
    this.awaitingReturn = true;
    this.conclude('error', cause);
  }

  private conclude(severity: Notice['severity'], message: Text): void {
    this.update({ outcome: { severity, message } });
  }

  private update(changes: Partial<UsbView>): void {
    const connected = this.real.line?.path ?? null;
    this.view = { ...this.view, connected, shared: this.emulated.shared.line?.path ?? null, ...changes };
    this.emit({ name: 'usb', data: this.view });
  }
}
