import { Guard } from '../../../../../parts/machine/stop-points';
import { TacPorts } from '../../common/ports';
import type { TacMemory } from '../../devices/memory';
import type { Divider } from '../units/alu';
import type { Mmu, PageMap } from '../units/mmu';
import type { CodePage, Region } from './code-page';

/** What translated code works on. */
export interface CpuParts {
  readonly registers: Uint16Array;
  readonly memory: TacMemory;
  readonly mmu: Mmu;
  readonly ports: TacPorts;
  readonly divider: Divider;
}

/** Makes functions of the text of regions. */
export class RegionCompiler {
  /** Code may not be generated here, as under a page's content security policy. */
  isRefused = false;

  constructor(
    private readonly parts: CpuParts,
    private readonly lazy: Int32Array,
  ) {}

  /** Each of the text's free names is a constant of the function, which lets the engine build it in. */
  compile(text: string, map: PageMap, pages: ReadonlyMap<number, CodePage>): Region | undefined {
    const { registers, memory, mmu, ports, divider } = this.parts;
    const { bits: guards, stamps } = memory.guards;
    const names: Record<string, unknown> = {
      r: registers,
      view: memory.view,
      map,
      guards,
      stamps,
      lazy: this.lazy,
      mmu,
      ports,
      divider,
      isNoticed: this.isNoticed,
    };
    for (const [number, page] of pages) names[`page${number}`] = page;
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The text is ours; a program adds only numbers to it.
      const close = new Function(...Object.keys(names), `'use strict'; return (${text});`);
      return (close as (...values: unknown[]) => Region)(...Object.values(names));
    } catch (error) {
      if (!(error instanceof EvalError)) throw error;
      this.isRefused = true;
      return undefined;
    }
  }

  /** Whether a store to a guarded cell is the `Executor`'s. One that leaves code as it is need not be. */
  private readonly isNoticed = (cell: number, value: number, isWord: boolean): boolean => {
    const { view, guards } = this.parts.memory;
    if (guards.bits[cell >> 1] & Guard.WRITE) return true;
    return isWord ? view.getUint16(cell) !== value : view.getUint8(cell) !== (value & 0xff);
  };
}
