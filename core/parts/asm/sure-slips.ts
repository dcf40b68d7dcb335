import { Action, Addressing, FLAGS, goesStraightOn, mayGoOn, type CodeReader } from '../machine/effects';
import { hex } from '../text/hex';
import type { Text } from '../text/language';
import type { PlacedLine, Source } from './assembly';
import type { Diagnostics } from './diagnostics';
import { ProgramText } from './program-text';
import { sayOfSlip } from './slip-messages';

export type SureKind = 'missing-hash' | 'store-into-code' | 'no-halt' | 'no-stack' | 'stale-flags';

export interface Assembled {
  readonly lines: readonly PlacedLine[];
  readonly sources: readonly Source[];
  readonly code: CodeReader;
  readonly entry: number;
  readonly addressDigits: number;
  /** Nothing gives the program a stack unless it does so itself. */
  readonly startsWithoutStack?: boolean;
}

type Found = readonly [kind: SureKind, address: number, message: Text];

/** Warns of the slips that are certain from the text alone. The rest are left to a run. */
export function warnOfSureSlips(program: Assembled, files: readonly Diagnostics[]): void {
  const source = new ProgramText(program.lines, program.sources);
  const reached = [...walk(program, source, { intoCalls: true })];
  const found = [
    ...wrongOperands(program, source, reached),
    ...missingHalts(program, source, reached),
    ...staleFlags(program, source),
    ...missingStack(program, source, reached),
  ];
  for (const [kind, address, message] of found) {
    const line = source.lineAt(address);
    if (!line || source.isExcused(address)) continue;
    files.find(({ file }) => file === line.file)?.warn(line.line, source.spanOf(line), message, kind);
  }
}

/** The instructions that the entry leads to without a computed jump, the nearest first. */
function walk(
  { code, entry }: Assembled,
  source: ProgramText,
  { intoCalls }: { intoCalls: boolean },
): Set<number> {
  const reached = new Set(source.isCode(entry) ? [entry] : []);
  for (const address of reached) {
    const effects = code.effectsAt(address);
    const follows = !goesStraightOn(effects) && (intoCalls || effects.action !== Action.CALL);
    const next = mayGoOn(effects) ? [address + effects.size] : [];
    if (follows && effects.addressing === Addressing.DIRECT) next.push(code.fieldAt(address));
    for (const place of next) if (source.isCode(place)) reached.add(place);
  }
  return reached;
}

function wrongOperands({ code, addressDigits }: Assembled, source: ProgramText, reached: number[]): Found[] {
  const placeOf = (address: number): string => `${hex(address, addressDigits)}H`;
  const stores = reached.filter((address) => {
    const { action, addressing } = code.effectsAt(address);
    return action === Action.STORE && addressing === Addressing.DIRECT;
  });
  const variables = new Set(stores.map((address) => code.fieldAt(address)));
  const found: Found[] = [];
  for (const address of stores) {
    const target = code.fieldAt(address);
    if (source.isCode(target) && !source.isExcused(target))
      found.push(['store-into-code', address, sayOfSlip.storeIntoCode(placeOf(target))]);
  }
  for (const address of reached) {
    const message = source.missingHash(address, code, placeOf);
    if (message && !variables.has(code.fieldAt(address))) found.push(['missing-hash', address, message]);
  }
  return found;
}

/**
 * A conditional jump may always be taken, and a call may never return, so neither is sure to go on. And a
 * source that simply ends may be a piece of a program, or unfinished.
 */
function missingHalts({ code }: Assembled, source: ProgramText, reached: number[]): Found[] {
  return reached.flatMap((address): Found[] => {
    const effects = code.effectsAt(address);
    const next = address + effects.size;
    const meetsData =
      goesStraightOn(effects) && source.lineAt(next)?.kind === 'data' && !source.isExcused(next);
    return meetsData ? [['no-halt', address, sayOfSlip.runsIntoData(code.idiom)]] : [];
  });
}

function staleFlags({ code, entry }: Assembled, source: ProgramText): Found[] {
  for (let address = entry; source.isCode(address);) {
    const effects = code.effectsAt(address);
    if (effects.action === Action.BRANCH) return [['stale-flags', address, sayOfSlip.staleFlags(code.idiom)]];
    if (effects.writes & FLAGS || !goesStraightOn(effects)) break;
    address += effects.size;
  }
  return [];
}

function missingStack(program: Assembled, source: ProgramText, reached: number[]): Found[] {
  const { code, lines, startsWithoutStack } = program;
  const actionAt = (address: number): Action => code.effectsAt(address).action;
  const setsStack = ({ kind, address }: PlacedLine): boolean =>
    kind === 'code' && (code.effectsAt(address).writes & code.stackRegister) !== 0;
  if (!startsWithoutStack || lines.some(setsStack)) return [];
  // A source that is only a subroutine runs on its caller's stack.
  const outermost = [...walk(program, source, { intoCalls: false })].map(actionAt);
  if (outermost.includes(Action.RETURN) || outermost.includes(Action.RESUME)) return [];
  const first = reached.find((address) => [Action.CALL, Action.PUSH].includes(actionAt(address)));
  return first === undefined ? [] : [['no-stack', first, sayOfSlip.noStack(code.idiom)]];
}
