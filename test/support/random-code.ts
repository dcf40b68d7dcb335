// Random programs for the Ver.10 TaC that keep running: they loop, call, and store into their own code.
import fc from 'fast-check';
import { tacBinary, tacWith } from './boards';

/** The code crosses a page boundary. */
export const CODE = { min: 0xa0, max: 0x15f };

const register = fc.constantFrom(0, 1, 2, 3, 4, 5, 12, 13);
const inCode = fc.integer({ min: CODE.min / 2, max: CODE.max >> 1 }).map((word) => 2 * word);
const address = fc.oneof(inCode, { weight: 4, arbitrary: fc.nat(15).map((word) => 0x200 + 2 * word) });
const word = (opcode, mode, rd, rx) => (opcode << 11) | (mode << 8) | (rd << 4) | rx;
/** LD, ST, and ADD to SHRL. */
const opcode = fc.constantFrom(1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 16, 17, 18, 19);
const [JUMP, CALL, IN, OUT, PUSH, POP, RET] = [0xa000, 0xa800, 0xb000, 0xb800, 0xc000, 0xc400, 0xd000];

const instruction = fc.oneof(
  {
    weight: 12,
    arbitrary: fc
      .tuple(opcode, fc.nat(7), fc.nat(4), register, address)
      .map(([opcode, mode, rd, rx, second]) => [word(opcode, mode, rd, rx), ...(mode < 3 ? [second] : [])]),
  },
  { weight: 3, arbitrary: fc.tuple(fc.nat(15), inCode).map(([rd, to]) => [JUMP | (rd << 4), to]) },
  inCode.map((to) => [CALL, to]),
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constantFrom(PUSH, POP, RET), register).map(([op, rd]) => [op | (rd << 4)]),
  },
  fc
    .tuple(fc.constantFrom(IN, OUT), register, fc.integer({ min: 0x78, max: 0xaf }))
    .map(([op, rd, port]) => [op | (rd << 4), port]),
  fc.nat(0xf7ff).map((any) => [any]),
);

export const tacSetup = fc.record({
  words: fc.array(instruction, { minLength: 70, maxLength: 70 }).map((instructions) => instructions.flat()),
  registers: fc.array(fc.oneof({ weight: 4, arbitrary: address }, fc.nat(0xffff)), {
    minLength: 13,
    maxLength: 13,
  }),
  tlb: fc.array(fc.tuple(fc.nat(3), fc.constantFrom(7, 7, 7, 6, 5, 3), fc.nat(3)), { maxLength: 4 }),
  paged: fc.boolean(),
  flags: fc.nat(255),
});

const TO_START = tacBinary(`JMP ${CODE.min}`).subarray(-4);

/** Memory from address 0. Whatever runs off the code's end comes back to its start. */
export function codeOf({ words }) {
  const view = new DataView(new ArrayBuffer(0x200));
  words.forEach((value, i) => view.setUint16(CODE.min + 2 * i, value));
  const bytes = new Uint8Array(view.buffer);
  for (const at of [CODE.min - 4, CODE.max + 3]) bytes.set(TO_START, at);
  return bytes;
}

/** An exception skips a word. A TLB miss maps the page to itself, and tries again. */
export function randomTac(setup) {
  const tac = tacWith(`
    PUSH G0 | LD G0,4,SP | ADD G0,#2 | AND G0,#0x1fe | ST G0,4,SP | POP G0 | RETI
    PUSH G0 | PUSH G1 | IN G0,0xa6 | LD G1,G0 | AND G1,#1 | SHLL G1,#2 | ADD G1,#0x98 | OUT G0,%G1
    ADD G1,#2 | OR G0,#0x8700 | OUT G0,%G1 | POP G1 | POP G0 | RETI`);
  const { bytes, view } = tac.memory;
  bytes.copyWithin(0xf000, 0, 0x80);
  bytes.set(codeOf(setup));
  for (let vector = 0xffe0; vector < 0x10000; vector += 2)
    view.setUint16(vector, vector === 0xfff4 ? 0xf014 : 0xf000);
  setup.registers.forEach((value, i) => (tac.cpu.registers.values[i] = value));
  setup.tlb.forEach(([page, rights, frame], i) => {
    tac.ports.write(0x80 + 4 * i, page);
    tac.ports.write(0x82 + 4 * i, 0x8000 | (rights << 8) | frame);
  });
  tac.ports.write(0xa2, Number(setup.paged));
  for (const [name, value] of Object.entries({ PC: CODE.min, USP: 0x300, FLAG: setup.flags }))
    tac.cpu.writeRegister(name, value);
  return tac;
}
