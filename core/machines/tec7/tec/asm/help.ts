import { directive, SUMMARIES, type Dialect, type Help } from '../../../../parts/asm/help';
import type { Revision } from '../../../../parts/board/setup';
import { bitsOf } from '../../../../parts/machine/inspector';
import { text, type Text } from '../../../../parts/text/language';
import { INSTRUCTIONS, Mode, Op, REGISTER_NAMES, type Instruction } from '../isa/instructions';
import { TEC_DESIGNS, type TecDesign } from '../isa/revisions';

export const TEC_SUMMARIES: Readonly<Record<string, Text>> = {
  ...SUMMARIES,
  PUSHF: text('Pushes the flags onto the stack.', 'フラグをスタックに積みます。'),
  POPF: text('Pops the stack into the flags.', 'スタックから値を取り出してフラグに入れます。'),
  EI: text('Enables interrupts.', '割込みを許可します。'),
  DI: text('Disables interrupts.', '割込みを禁止します。'),
};

const DIRECTIVES: Readonly<Record<string, Help>> = {
  EQU: directive('NAME EQU value', 'Gives a value a name.', '値に名前を付けます。'),
  ORG: directive('ORG address', 'Goes on from this address.', 'ここから先を、指定した番地から置きます。'),
  DC: directive('DC value,"text",…', 'Puts these bytes in memory.', 'データを主記憶に置きます。'),
  DS: directive('DS count', 'Reserves so many bytes, as zeros.', '指定したバイト数の領域を確保します。'),
};

const OPERANDS = ['A', 'A,G1', 'A,G2', '#A'];

export function tecDialect(revision: Revision): Dialect {
  const instructions = INSTRUCTIONS.map(
    (instruction) => [instruction.mnemonic, helpFor(instruction, TEC_DESIGNS[revision])] as const,
  );
  return {
    help: new Map([...instructions, ...Object.entries(DIRECTIVES)]),
    registers: REGISTER_NAMES,
    labelsIgnoreCase: true,
  };
}

function helpFor({ mnemonic, opcode, op, form, states, condition }: Instruction, design: TecDesign): Help {
  const forms = (form.modes.length > 0 ? form.modes : [undefined]).map((mode) => {
    const first = bitsOf(opcode + (mode ?? 0), 8);
    const count = states[design.model];
    const taken = typeof count === 'number' ? count : count?.[mode ?? Mode.DIRECT];
    const mayFallThrough = condition?.[0] && taken !== design.untakenJumpStates;
    return {
      syntax:
        `${mnemonic} ${[form.register && 'r', mode !== undefined && OPERANDS[mode]].filter(Boolean).join(',')}`.trim(),
      encoding: `${first.slice(0, 4)} ${form.register ? 'rr' : first.slice(4, 6)}${first.slice(6)}${mode === undefined ? '' : '  AAAA AAAA'}`,
      states: `${mayFallThrough ? `${design.untakenJumpStates}/` : ''}${taken ?? '–'}`,
    };
  });
  return { summary: TEC_SUMMARIES[mnemonic], forms, flags: flagsChanged(op, design) };
}

function flagsChanged(op: Op, { entrySavesFlags }: TecDesign): string {
  if (op >= Op.ADD && op <= Op.SHRL) return 'C S Z';
  if (op === Op.POPF || (op === Op.RETI && entrySavesFlags)) return 'E C S Z';
  return op === Op.EI || op === Op.DI || op === Op.RETI ? 'E' : '';
}
