import type { TextPort } from '../../../core/parts/devices/text-port';

/** Holds a line until an operating system has shown its prompt. TacOS throws away what comes sooner. */
export class PromptTypist {
  private heard = '';

  constructor(
    private readonly prompt: string,
    readonly line: Uint8Array,
  ) {}

  hear(byte: number): void {
    this.heard = (this.heard + String.fromCharCode(byte)).slice(-this.prompt.length);
  }

  isDue(serial: TextPort): boolean {
    return this.heard === this.prompt && !serial.receiving;
  }
}
