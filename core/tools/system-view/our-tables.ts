// Our own kernel's records, as its names.s and scheduler.s lay them out.
import type { Tac } from '../../machines/tec7/tac/tac';
import type { Image } from '../source-debug/image';
import { ourPageTable, physicalWord } from '../source-debug/page-tables';
import { AddressSpace } from '../source-debug/system';
import { SYSTEM_CALLS, type KernelTables, type ProcessRecord, type ProcessState } from './kernel-tables';

const RECORDS = 8;
const RECORD_BYTES = 256;
const Field = { STATE: 0, SAVED_SP: 2, PARENT: 4, CODE_PAGES: 12, CALLS: 20 } as const;
/** A record counts as free until its program has been loaded. */
const STATES: readonly ProcessState[] = ['starting', 'ready', 'waiting', 'ended'];
const Calls = { UNDECIDED: 0, SHORT: 2 } as const;
const SHORT_SERVICES: readonly string[] = ['exit', 'printChar', 'printNumber'];

export function ourTables(tac: Tac, { info }: Image): KernelTables | undefined {
  const [table, current] = ['processes', 'runningProcess'].map((label) => info.globalLabels.get(label));
  if (table === undefined || current === undefined) return undefined;
  const word = (address: number): number => physicalWord(tac, address);

  const recordAt = (address: number): ProcessRecord => {
    const state = STATES.at(word(address + Field.STATE)) ?? 'waiting';
    return {
      address,
      state: state === 'ready' && address === word(current) ? 'running' : state,
      parent: word(address + Field.PARENT),
      codePages: word(address + Field.CODE_PAGES),
      savedSp: word(address + Field.SAVED_SP),
      isDamaged: false,
    };
  };

  /** As short-services.s decides it, which is only after the first call has been entered. */
  const usesShortServices = (number: number, pc: number): boolean => {
    const calls = word(word(current) + Field.CALLS);
    if (calls !== Calls.UNDECIDED) return calls === Calls.SHORT;
    if (SYSTEM_CALLS[number] !== 'exit') return number < SHORT_SERVICES.length;
    return new AddressSpace(tac, undefined, ourPageTable(tac, word(current)), true).word(pc) !== 0;
  };

  const imageEnd = info.program.bytes.length;
  return {
    switchesByReti: false,
    imageEnd,
    heapEnd: () => imageEnd,
    isTaken: () => false,
    running: () => word(current),
    processes: () =>
      Array.from({ length: RECORDS }, (_, i) => recordAt(table + i * RECORD_BYTES)).filter(
        ({ state, address }) => state !== 'starting' || ourPageTable(tac, address),
      ),
    idOf: (process) => Math.floor((process - table) / RECORD_BYTES),
    nameOf: (process) => (process === table ? 'kernel' : undefined),
    pageTableOf: (process) => ourPageTable(tac, process),
    callName: (number, pc) => (usesShortServices(number, pc) ? SHORT_SERVICES : SYSTEM_CALLS).at(number),
  };
}
