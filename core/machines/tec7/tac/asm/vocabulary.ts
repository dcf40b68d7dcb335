import { explainRegister, type RegisterNaming } from '../../../../parts/asm/registers';
import { nearest } from '../../../../parts/asm/suggest';
import type { Text } from '../../../../parts/text/language';
import { excerpt } from '../../../../parts/text/problem';
import { Reg, type Instruction, type InstructionSet } from '../isa/instructions';
import { V1_SET } from '../isa/v1';
import { say } from './messages';

export const DIRECTIVES = ['EQU', 'STRING', 'DW', 'DB', 'WS', 'BS'] as const;

export const REGISTER_NAMING: RegisterNaming = { prefix: 'G', count: 12 };

/** The reserved words of one dialect, in any letter case, and what to say of a word that is not among them. */
export class Vocabulary {
  private readonly instructions = new Map<string, Instruction[]>();
  private readonly mnemonics: ReadonlySet<string>;
  private readonly registers: ReadonlyMap<string, Reg>;

  constructor(private readonly set: InstructionSet) {
    for (const instruction of set.instructions) {
      const { mnemonic } = instruction;
      this.instructions.set(mnemonic, [...(this.instructions.get(mnemonic) ?? []), instruction]);
    }
    this.mnemonics = new Set([...this.instructions.keys(), ...DIRECTIVES]);
    this.registers = new Map([...set.registers.map((name, i) => [name, i] as const), ['G12', Reg.FP]]);
  }

  instructionsCalled(mnemonic: string): readonly Instruction[] | undefined {
    return this.instructions.get(mnemonic);
  }

  registerCalled(word: string): Reg | undefined {
    return this.registers.get(word.toUpperCase());
  }

  /** FLAG is reserved even where it has no number. */
  isRegisterName(word: string): boolean {
    return this.registerCalled(word) !== undefined || word.toUpperCase() === 'FLAG';
  }

  isReserved(word: string): boolean {
    return this.mnemonics.has(word.toUpperCase()) || this.isRegisterName(word);
  }

  explainUnknown(word: string): Text {
    const name = word.toUpperCase();
    return V1_SET.instructions.some(({ mnemonic }) => mnemonic === name)
      ? say.olderOnly(name)
      : say.unknownMnemonic(excerpt(word), nearest(name, this.mnemonics));
  }

  explainNoRegister(word: string): Text {
    const name = word.toUpperCase();
    if (name === 'FLAG') return say.flagIsNoRegister;
    if (name === 'PC') return say.olderOnly(name);
    return explainRegister(word, REGISTER_NAMING) ?? say.registerExpected(this.set.registers[15]);
  }
}
