import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REVISIONS } from '../../core/parts/board/setup';
import { blankDisk } from '../../core/parts/card/disk';
import { runJob } from '../../core/tools/jobs/run-job';
import { expand } from '../support/source';

/** Each prints, takes interrupts from two devices, and writes to memory; the TaC's uses the card too. */
const PROGRAMS = {
  tec: `LD SP,#0DCH | LD G0,#0 | OUT G0,4 | LD G0,#81H | OUT G0,5 | LD G0,#40H | OUT G0,3 | EI
    L: ADD G1,#1 | ST G1,80H | OUT G1,7 | IN G0,3 | AND G0,#80H | JZ L | OUT G1,2 | JMP L
    T: IN G2,2 | ST G2,81H | RETI | ORG 0DCH | DC T,T`,
  tac: `LD G0,#1 | OUT G0,0xa0 | OUT G0,0xf0 | LD SP,#0x4000 | LD G0,#t | ST G0,0xffe0 | ST G0,0xffe8 | LD G0,#0 | OUT G0,0 | LD G0,#0x8001 | OUT G0,2
    LD G0,#0x40 | OUT G0,0x0a | LD G0,#0x1000 | OUT G0,0x12 | LD G0,#l | PUSH G0 | LD G0,#0xc0 | PUSH G0 | RETI
    l: ADD G1,#1 | IN G0,0x10 | CMP G0,#0 | JZ l | LD G0,0x1000 | ADD G0,G1 | ST G0,0x1000 | OUT G1,8
    LD G0,G1 | SHRL G0,#2 | AND G0,#1 | ADD G0,#1 | OUT G0,0x10 | JMP l
    t: IN G2,8 | RETI`,
};

const subject = fc.record({
  machine: fc.constantFrom('tec', 'tac'),
  revision: fc.constantFrom(...REVISIONS),
});
const files = {
  readProgram: undefined,
  openCard: () => Object.assign(blankDisk(4), { close: () => undefined }),
};
const run = ({ machine, revision }, script) =>
  runJob({ machine, revision, source: expand(PROGRAMS[machine]), card: 'x', script }, files);

const prelude = fc.array(
  fc.oneof(
    fc.record({ run: fc.nat(60_000) }),
    fc.record({ step: fc.nat(30) }),
    fc.record({ wait: fc.nat(3) }),
    fc.constantFrom({ serial: '4142' }, { data: 5 }, { in: 2 }, { pins: 3 }),
  ),
  { maxLength: 5 },
);

test('going forward, back and forward again equals going straight', () => {
  fc.assert(
    fc.property(
      subject,
      prelude,
      fc.integer({ min: 1, max: 4000 }),
      fc.nat(4000),
      (which, before, steps, some) => {
        const back = some % (steps + 1);
        const after = [{ step: 3000 }, { wait: 2 }];
        const rewound = [...before, { step: steps }, { back }];
        const straight = back === steps ? before : [...before, { step: steps - back }];
        expect(run(which, rewound)).toEqual(run(which, straight));
        expect(run(which, [...rewound, ...after])).toEqual(run(which, [...straight, ...after]));
      },
    ),
    { numRuns: 60 },
  );
});

test('steps are undone across other actions, which are undone with them', () => {
  const which = { machine: 'tec', revision: 'v2' };
  const detour = [
    { step: 5 },
    { step: 2 },
    { out: [7, 255] },
    { wait: 50 },
    { run: 1 },
    { back: 2 },
    { back: 1 },
  ];
  expect(run(which, detour)).toEqual(run(which, [{ step: 5 }]));
  expect(run(which, [{ step: 5 }, { back: 99 }])).toEqual(run(which, []));
});

test('a halt is undone, and so are steps in a skipped idle loop', () => {
  const job = (memory, script) => runJob({ machine: 'tec', memory: { '00': memory }, script }, files);
  expect(job('00FF', [{ run: 100 }, { back: 1 }])).toMatchObject({
    stop: null,
    states: 3,
    registers: { PC: 1 },
  });
  expect(job('00A000', [{ run: 8e9 }, { back: 3 }])).toMatchObject({
    states: 8e9 - 13,
    registers: { PC: 1 },
  });
});
