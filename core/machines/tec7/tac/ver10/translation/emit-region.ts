import { Op, Reg } from '../../isa/instructions';
import { MapRow } from '../units/mmu';
import { fallsThrough, targetOf, type Block } from './decode';
import { InstructionEmitter, type EmitOptions } from './emit-instruction';
import { Lazy } from './lazy-flags';

/**
 * A region as the text of a JavaScript function: see `Region`. It can be entered at any block in the page
 * of `start`. With `leavesAtStart` a jump back there leaves: that instruction may change, or has a breakpoint.
 *
 * JavaScript has no goto. Each block follows the end of a statement with its label, and these nest, so
 * a jump forward is a `break`. A jump back goes round the loop, and through the switch at its head.
 */
export function emitRegion(
  blocks: readonly Block[],
  start: number,
  leavesAtStart: boolean,
  options: EmitOptions,
): string {
  const numbers = new Map(blocks.map(([{ address }], number) => [address, number]));
  if (leavesAtStart) numbers.delete(start);
  const entered = new Set(
    blocks.flatMap(([{ address }], number) => (address >> 8 === start >> 8 ? number : [])),
  );
  let loops = false;

  /** From the block numbered `from`, in `page`; or from a return, which may be in any page. */
  const goTo = (address: number, from: number, page?: number): string => {
    const leave = `pc = ${address}; break run;`;
    const target = numbers.get(address);
    if (target === undefined) return leave;
    const check = address >> 8 === page ? '' : `if (${hasMoved(address >> 8)}) { ${leave} }`;
    if (target > from) return `${check} break block${target};`;
    entered.add(target);
    loops = true;
    return `${check} block = ${target}; continue run;`;
  };

  const bodies = blocks.map((block, number) =>
    emitBlock(block, options, (address) => goTo(address, number, block[0].address >> 8)),
  );
  const returns = blocks
    .flat()
    .filter((instruction) => instruction.op === Op.CALL && numbers.has(targetOf(instruction) ?? -1))
    .map(({ next }) => `if (pc === ${next}) { ${goTo(next, blocks.length)} }`);
  const labels = blocks.map((_, number) => `block${number}: {`).reverse();
  const cases = [...entered].map((number) => `case ${number}: break block${number};`);

  return `function region(block, left) {
    let result = lazy[${Lazy.RESULT}], overflow = lazy[${Lazy.OVERFLOW}];
    let pc = 0, unspent = 0, a = 0, b = 0, cell = 0, frame = 0;
    run: ${loops ? 'for (;;)' : ''} {
      returned: { ${labels.join(' ')}
        switch (block) { default: ${cases.join(' ')} }
        ${bodies.map((body) => `}\n${body}`).join('\n')}
      }
      ${returns.join('\n')}
      break run;
    }
    lazy[${Lazy.RESULT}] = result; lazy[${Lazy.OVERFLOW}] = overflow; r[${Reg.PC}] = pc;
    return left + unspent;
  }`;
}

/** An expression: the page's code may not be what was translated, or the MMU may have a say in its fetching. */
function hasMoved(number: number): string {
  const page = `page${number}`;
  return `(frame = map[${MapRow.FETCH + number}]) !== ${page}.frame || stamps[frame >> 8] !== ${page}.stamp`;
}

/** The whole block is paid for at once, provided that its last instruction would begin in time. */
function emitBlock(block: Block, options: EmitOptions, goTo: (address: number) => string): string {
  const last = block[block.length - 1];
  let ahead = block.reduce((sum, { states }) => sum + states, 0);
  const lines = [
    `if (left <= ${ahead - last.states}) { pc = ${block[0].address}; break run; }`,
    `left -= ${ahead};`,
  ];
  for (const instruction of block) {
    lines.push(new InstructionEmitter(instruction, ahead, options, goTo).emit());
    ahead -= instruction.states;
  }
  if (fallsThrough(last)) lines.push(goTo(last.next));
  return lines.join('\n');
}
