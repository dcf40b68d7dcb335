import { CONDITION_CODES, Mode, Op, Reg, TAKEN_WHEN } from '../isa/instructions';
import { OPS, STATES } from '../isa/ver10';
import { conditionCodes, operate } from './alu';
import { MapRow, type PageMap } from './mmu';

/**
 * By first word: its `Op` if `runBurst` may execute it, otherwise `UNDEFINED`. That leaves out all that
 * can trap, reach a device or change the mode, and any mention of USP or FLAG.
 */
const BURST_OPS = Uint8Array.from({ length: 0x10000 }, (_, word): Op => {
  const op: Op = OPS[word >> 8];
  const mode: Mode = (word >> 8) & 7;
  const rd: Reg = (word >> 4) & 15;
  const rx: Reg = word & 15;
  if (op > Op.NO || op === Op.DIV || op === Op.MOD) return Op.UNDEFINED;
  if (op === Op.POP && (mode !== Mode.REGISTER || rd === Reg.SP)) return Op.UNDEFINED;
  const usesRx = mode === Mode.INDEXED || mode === Mode.REGISTER || mode >= Mode.INDIRECT;
  return (rd >= Reg.USP && op !== Op.JUMP) || (rx >= Reg.USP && usesRx) ? Op.UNDEFINED : op;
});

/**
 * The hot loop: ordinary instructions, until `budget` states are spent. It stops before anything
 * unusual, having changed nothing for it, and leaves that to the `Executor`. Returns the states spent.
 *
 * A page that needs the MMU's attention is negative in `map`, so each access tests for that and for an
 * odd address together. Case labels and masks are literal so that the engine can build jump tables.
 */
export function runBurst(r: Uint16Array, cells: DataView, map: PageMap, budget: number): number {
  let pc = r[Reg.PC];
  let spent = 0;
  // The condition codes are worked out only when a jump wants them, from the last calculation.
  let codes = r[Reg.FLAG] & CONDITION_CODES;
  let lastOp = Op.UNDEFINED;
  let lastA = 0;
  let lastB = 0;
  let lastResult = 0;

  while (spent < budget) {
    const codePage = map[MapRow.FETCH + (pc >> 8)];
    // An instruction in a page's last word may have its second word in another page.
    if (codePage < 0 || pc & 1 || (pc & 0xff) === 0xfe) break;
    const at = codePage + (pc & 0xff);
    const word = cells.getUint16(at);
    const op: Op = BURST_OPS[word];
    const mode: Mode = (word >> 8) & 7;
    const rd = (word >> 4) & 15;
    let next = pc + 2;

    if (op <= Op.CALL) {
      if (op === Op.UNDEFINED) break;
      // The operand itself in modes 2, 4 and 5; otherwise its address.
      let value: number;
      let inMemory = true;
      switch (mode) {
        case Mode.DIRECT:
          value = cells.getUint16(at + 2);
          next += 2;
          break;
        case Mode.INDEXED:
          value = (cells.getUint16(at + 2) + r[word & 15]) & 0xffff;
          next += 2;
          break;
        case Mode.IMMEDIATE:
          value = cells.getUint16(at + 2);
          next += 2;
          inMemory = false;
          break;
        case Mode.FP_RELATIVE:
          value = (r[Reg.FP] + ((word << 28) >> 27)) & 0xffff;
          break;
        case Mode.REGISTER:
          value = r[word & 15];
          inMemory = false;
          break;
        case Mode.SHORT_IMMEDIATE:
          value = ((word << 28) >> 28) & 0xffff;
          inMemory = false;
          break;
        default:
          value = r[word & 15];
      }

      if (op < Op.ST) {
        if (inMemory) {
          const page = map[MapRow.READ + (value >> 8)];
          if (page < 0) break;
          if (mode === Mode.BYTE_INDIRECT) value = cells.getUint8(page + (value & 0xff));
          else if (value & 1) break;
          else value = cells.getUint16(page + (value & 0xff));
        }
        if (op === Op.LD) {
          r[rd] = value;
        } else {
          lastOp = op;
          lastA = r[rd];
          lastB = value;
          lastResult = operate(op, lastA, value);
          if (op !== Op.CMP) r[rd] = lastResult;
        }
      } else if (op === Op.JUMP) {
        if (lastOp !== Op.UNDEFINED) codes = conditionCodes(lastOp, lastA, lastB, lastResult);
        if ((TAKEN_WHEN[rd] >> codes) & 1) next = value;
      } else if (op === Op.ST) {
        const page = map[MapRow.WRITE + (value >> 8)];
        if (page < 0) break;
        if (mode === Mode.BYTE_INDIRECT) cells.setUint8(page + (value & 0xff), r[rd]);
        else if (value & 1) break;
        else cells.setUint16(page + (value & 0xff), r[rd]);
      } else {
        const top = (r[Reg.SP] - 2) & 0xffff;
        const page = map[MapRow.WRITE + (top >> 8)];
        if (page < 0 || top & 1) break;
        cells.setUint16(page + (top & 0xff), next);
        r[Reg.SP] = top;
        next = value;
      }
    } else if (op !== Op.NO) {
      const pushes = op === Op.PUSH;
      const top = pushes ? (r[Reg.SP] - 2) & 0xffff : r[Reg.SP];
      const page = map[(pushes ? MapRow.WRITE : MapRow.READ) + (top >> 8)];
      if (page < 0 || top & 1) break;
      if (pushes) cells.setUint16(page + (top & 0xff), r[rd]);
      else if (op === Op.POP) r[rd] = cells.getUint16(page + (top & 0xff));
      else next = cells.getUint16(page + (top & 0xff));
      r[Reg.SP] = pushes ? top : top + 2;
    }

    pc = next & 0xffff;
    spent += STATES[word >> 8];
  }

  if (lastOp !== Op.UNDEFINED) codes = conditionCodes(lastOp, lastA, lastB, lastResult);
  r[Reg.FLAG] = (r[Reg.FLAG] & ~CONDITION_CODES) | codes;
  r[Reg.PC] = pc;
  return spent;
}
