// The instructions of a plain C-- program at which the checks have something to look at.
import type { InstructionInfo } from '../../../machines/tec7/tac/cmm/debug-info';
import { isLibraryFile, OWN_PREFIX } from '../../../machines/tec7/tac/cmm/library-files';
import type { Risk } from '../../../machines/tec7/tac/cmm/semantics/program';
import type { Image } from '../../source-debug/image';
import { decode, type Decoded } from '../../source-debug/stack-use';

const ALLOCATOR = `${OWN_PREFIX}lib/malloc.cmm`;
/** The kernel fills or reads a buffer for these. The number is its place among the arguments; its length is next. */
const TRANSFERS = new Map([
  ['read', 1],
  ['write', 1],
  ['ttyRead', 0],
  ['ttyWrite', 0],
]);

export interface RiskSite<Kind extends Risk['kind']> {
  readonly kind: Kind;
  readonly risk: Extract<Risk, { kind: Kind }>;
  readonly code: Decoded;
  readonly isSwapped: boolean;
}

/** `begun` is passed once by each process, with its heap empty. `derives` is a call of `_addrAdd`. */
export type Event = 'begun' | 'allocated' | 'frees' | 'freed' | 'derives' | 'stack-meets-heap';

export type Site =
  | RiskSite<'element'>
  | RiskSite<'field'>
  | RiskSite<'arithmetic'>
  | { readonly kind: 'transfers'; readonly argument: number }
  | { readonly kind: 'checks-stack' }
  | { readonly kind: Event };

/** By address. */
export function sitesOf({ info }: Image): Map<number, Site> {
  const { bytes } = info.program;
  const wordAt = (address: number): number => (bytes[address] << 8) | bytes[address + 1];
  return new Map(
    info.instructions.flatMap((instruction) => {
      const { address, at } = instruction;
      const site =
        riskSite(instruction, decode(wordAt(address), wordAt(address + 2))) ??
        (isLibraryFile(at.file) ? librarySite(instruction) : ownSite(instruction));
      return site ? [[address, site] as const] : [];
    }),
  );
}

/** The allocator reaches outside blocks on purpose, and the library knows that division has no sign. */
function riskSite({ line, at }: InstructionInfo, code: Decoded): Site | undefined {
  const { risk, isSwapped = false } = line ?? {};
  if (!risk || at.file === ALLOCATOR) return undefined;
  if (risk.kind === 'element') return { kind: risk.kind, risk, code, isSwapped };
  if (risk.kind === 'field') return { kind: risk.kind, risk, code, isSwapped };
  const isHarmless = isLibraryFile(at.file) || risk.written?.divisor === 1;
  return isHarmless ? undefined : { kind: risk.kind, risk, code, isSwapped };
}

function librarySite({ address, routine, text }: InstructionInfo): Site | undefined {
  const { name } = routine;
  const isEntry = address === routine.address;
  const argument = TRANSFERS.get(name);
  if (isEntry && argument !== undefined) return { kind: 'transfers', argument };
  if (name === '__start' && text === 'CALL _main') return { kind: 'begun' };
  if (name === 'malloc' && text === 'RET') return { kind: 'allocated' };
  if (name === 'free' && isEntry) return { kind: 'frees' };
  if (name === 'free' && text === 'RET') return { kind: 'freed' };
  if (name === '__stkChk' && isEntry) return { kind: 'checks-stack' };
  return name === '__stkChk' && text === 'SVC' ? { kind: 'stack-meets-heap' } : undefined;
}

function ownSite({ text }: InstructionInfo): Site | undefined {
  return text === 'CALL __addrAdd' ? { kind: 'derives' } : undefined;
}
