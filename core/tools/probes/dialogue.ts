import type { Text } from '../../parts/text/language';
import type { Finding, ProbeName, ProbeView, Prompt, Reply } from '../usb/probe-view';
import type { ProgramTransfer } from '../usb/program-transfer';

/** The way to a board. Time passes only inside these calls, so a test can run a probe in board time. */
export interface ProbeLine {
  readonly seconds: number;
  /** Resolves when the keying is over. */
  twrite(transfer: ProgramTransfer): Promise<void>;
  send(bytes: Uint8Array): Promise<void>;
  /** Waits a moment, and gives all that has come since the last call. Throws once lost or cancelled. */
  receive(): Promise<Uint8Array>;
}

export type Question = Omit<Prompt, 'id'>;
export type Outcome = Omit<Finding, 'name'>;

/** A probe's side towards the student: what it shows, and what it is told. */
export class Dialogue {
  view: ProbeView;
  /** The reply to the present prompt. */
  answer: Reply | undefined;

  constructor(
    name: ProbeName,
    private readonly onChange: (view: ProbeView) => void,
    private readonly nextId: () => number,
  ) {
    this.view = { name, round: 1, rounds: 1, prompt: null, findings: [], result: null, trouble: null };
  }

  update(changes: Partial<ProbeView>): void {
    this.view = { ...this.view, ...changes };
    this.onChange(this.view);
  }

  /** Shows a prompt for as long as `work` takes. */
  async during<T>(question: Question, work: () => Promise<T>): Promise<T> {
    this.answer = undefined;
    this.update({ prompt: { ...question, id: this.nextId() } });
    try {
      return await work();
    } finally {
      this.update({ prompt: null });
    }
  }

  reply(id: number, reply: Reply): void {
    const { prompt } = this.view;
    if (prompt?.id === id && prompt.replies.includes(reply)) this.answer ??= reply;
  }

  list(names: readonly Text[]): void {
    this.update({ findings: names.map((name) => ({ name, state: 'waiting' })) });
  }

  /** Runs the test of one of the listed findings. */
  async test(name: Text, work: () => Promise<Outcome>): Promise<Outcome> {
    const show = (outcome: Outcome): void =>
      this.update({
        findings: this.view.findings.map((old) => (old.name === name ? { name, ...outcome } : old)),
      });
    show({ state: 'testing' });
    try {
      const outcome = await work();
      show(outcome);
      return outcome;
    } catch (error) {
      show({ state: 'skipped' });
      throw error;
    }
  }
}
