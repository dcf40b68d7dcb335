import { LineError } from '../../../../parts/asm/diagnostics';
import type { Token } from '../../../../parts/asm/line-lexer';
import { explainLabelAsRegister } from '../../../../parts/asm/registers';
import { nearest } from '../../../../parts/asm/suggest';
import type { Text } from '../../../../parts/text/language';
import { excerpt } from '../../../../parts/text/problem';
import { REGISTER_NAMES } from '../isa/instructions';
import { hexLiteral } from './lexer';
import { say } from './messages';
import { REGISTER_NAMING } from './parser';

interface Definition {
  readonly line: number;
  /** Missing if the defining line had an error. */
  readonly value: number | undefined;
}

/** The symbol table, and the explanations for a name that is not in it. */
export class Labels {
  private readonly definitions = new Map<string, Definition>();
  private readonly used = new Set<string>();

  /** `declared` has every label of the source, so that "not yet" can be told from "never". */
  constructor(private readonly declared: ReadonlySet<string>) {}

  define(label: Token, line: number, value: number | undefined): void {
    const earlier = this.definitions.get(label.text);
    if (earlier) throw new LineError(label, say.redefined(excerpt(label.text), earlier.line));
    this.definitions.set(label.text, { line, value });
  }

  valueOf(label: Token): number | undefined {
    const definition = this.definitions.get(label.text);
    if (!definition) throw new LineError(label, this.explainMissing(label.text));
    this.used.add(label.text);
    return definition.value;
  }

  isUsed(name: string): boolean {
    return this.used.has(name);
  }

  private explainMissing(name: string): Text {
    const shown = excerpt(name);
    if (this.declared.has(name)) return say.definedLater(shown);
    if (REGISTER_NAMES.some((register) => register === name)) return say.registerAsValue(name);
    // The letter O for a leading zero, as in ODCH, is the same slip one step on.
    const digits = /^(?:O([\dA-F]+)H|([A-F][\dA-F]*)H|([A-F][\dA-F]))$/.exec(name)?.slice(1).find(Boolean);
    if (digits) return say.hexNeedsZero(shown, hexLiteral(excerpt(digits)));
    const guess = nearest(name, this.declared);
    if (guess) return say.undefinedLabel(shown, excerpt(guess));
    return explainLabelAsRegister(name, REGISTER_NAMING) ?? say.undefinedLabel(shown);
  }
}
