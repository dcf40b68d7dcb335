import { describe, expect, test } from 'vitest';
import { tacPortTable } from '../../core/machines/tec7/tac/common/port-table';
import { TEC_PORT_TABLE } from '../../core/machines/tec7/tec/port-table';
import { Button } from '../../core/parts/board/controls';
import { REVISIONS } from '../../core/parts/board/setup';
import type { BoardMachine } from '../../core/parts/machine/machine';
import type { PortRow } from '../../core/parts/machine/port-table';
import { hex } from '../../core/parts/text/hex';
import { boardWith, comparable } from '../support/boards';
import { tecWith } from '../support/machines';

/** The TaC's rotary switch at MA, where the panel has a function code to report. */
const AT_MA = 17;

function range(first: number, last: number, step: number): number[] {
  return Array.from({ length: (last - first) / step + 1 }, (_, i) => first + i * step);
}

function listed(table: readonly PortRow[], direction: 'read' | 'write', step: number): string[] {
  return table
    .filter((row) => row[direction])
    .flatMap(({ first, last = first }) => range(first, last, step).map((port) => hex(port)));
}

/** Leaves no zero in a state, so that a port which reads as zero is one that nothing is behind. */
function fill(state: object): void {
  for (const [name, value] of Object.entries(state)) {
    if (typeof value === 'number') state[name] = 3;
    else if (typeof value === 'boolean') state[name] = true;
    else if (value instanceof Uint8Array || value instanceof Uint16Array) value.fill(0xff);
    else if (value && typeof value === 'object' && !ArrayBuffer.isView(value)) fill(value);
  }
}

function takesWrites(machine: BoardMachine, port: number): boolean {
  const before = comparable(machine.state);
  machine.io.ports.write(port, 0xffff >> (16 - machine.wordBits));
  return comparable(machine.state) !== before;
}

describe.each(REVISIONS)('on %s', (revision) => {
  test("the TeC's table has the ports that answer, and no others", () => {
    const ports = range(0, 0x0f, 1);
    const tec = tecWith('', { revision });
    fill(tec.state);
    const read = ports.filter((port) => tec.ports.read(port) !== 0);
    const written = ports.filter((port) => takesWrites(tecWith('', { revision }), port));
    expect(listed(TEC_PORT_TABLE, 'read', 1)).toEqual(read.map((port) => hex(port)));
    expect(listed(TEC_PORT_TABLE, 'write', 1)).toEqual(written.map((port) => hex(port)));
  });

  test("the TaC's table has the ports that answer, and no others", () => {
    const ports = range(0, 0xfe, 2);
    const { board } = boardWith({ revision });
    const { tac } = board;
    board.setControls({ ...board.controls, held: Button.SETA });
    fill(board.tec.state);
    const read = ports.filter((port) => {
      // A read may clear what the next port shows.
      fill(tac.state);
      tac.panel.state.position = AT_MA;
      return tac.ports.read(port) !== 0;
    });
    const written = ports.filter((port) => takesWrites(boardWith({ revision }).board.tac, port));
    expect(listed(tacPortTable(revision), 'read', 2)).toEqual(read.map((port) => hex(port)));
    expect(listed(tacPortTable(revision), 'write', 2)).toEqual(written.map((port) => hex(port)));
  });
});
