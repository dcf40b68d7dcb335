// TacOS's process table, found by the names in its source. A student may have moved any field.
import type { Tac } from '../../machines/tec7/tac/tac';
import type { Image } from '../source-debug/image';
import { fieldOffset, PAGE_BYTES, physicalWord, tacosPageTable } from '../source-debug/page-tables';
import { SYSTEM_CALLS, type KernelTables, type ProcessRecord, type ProcessState } from './kernel-tables';

const FIELDS = ['sp', 'pid', 'stat', 'pageTable', 'textSiz', 'parent'] as const;
type Field = (typeof FIELDS)[number];
/** By `stat`. */
const STATES: readonly ProcessState[] = ['starting', 'ready', 'waiting', 'ended'];
/** The last word of a sound PCB, just below its kernel stack. */
const MAGIC = 0xabcd;
const MOST_PROCESSES = 64;
/** The kernel's own processes have their PCBs in arrays such as `fsMem`. */
const PCB_ARRAY = /^(.+)Mem$/;

export function tacosTables(tac: Tac, kernel: Image): KernelTables | undefined {
  const globals = globalsOf(kernel);
  const [table, current, heapEnd, bitmap] = ['procTbl', 'curProc', '_memSiz', 'bitmap'].map((name) =>
    globals.get(name),
  );
  const offsets = new Map(FIELDS.map((name) => [name, fieldOffset(kernel, 'PCB', name)]));
  if (table === undefined || current === undefined || [...offsets.values()].includes(undefined))
    return undefined;

  const word = (address: number): number => physicalWord(tac, address);
  const field = (process: number, name: Field): number => word(process + (offsets.get(name) ?? 0));
  const magic = fieldOffset(kernel, 'PCB', 'magic');
  const imageEnd = kernel.info.program.bytes.length;
  const arrays = [...globals].filter(([name]) => PCB_ARRAY.test(name));

  const recordAt = (address: number): ProcessRecord => {
    const state = STATES.at(field(address, 'stat')) ?? 'waiting';
    return {
      address,
      state: state === 'ready' && address === word(current) ? 'running' : state,
      parent: field(address, 'parent'),
      codePages: Math.ceil(field(address, 'textSiz') / PAGE_BYTES),
      savedSp: field(address, 'sp'),
      isDamaged: magic !== undefined && state !== 'starting' && word(address + magic) !== MAGIC,
    };
  };

  return {
    switchesByReti: true,
    imageEnd,
    heapEnd: () => (heapEnd === undefined ? imageEnd : word(heapEnd)),
    isTaken: (frame) =>
      bitmap !== undefined && (tac.memory.cells[word(bitmap) + (frame >> 3)] & (1 << (frame & 7))) !== 0,
    running: () => word(current),
    processes(): ProcessRecord[] {
      const length = Math.min((kernel.storageAt(word(table))?.size ?? 0) / 2, MOST_PROCESSES);
      const addresses = Array.from({ length }, (_, i) => word(word(table) + 2 * i));
      return [...new Set(addresses)].filter((address) => address !== 0).map(recordAt);
    },
    idOf: (process) => field(process, 'pid'),
    nameOf: (process) =>
      arrays.find(([, address]) => word(address) === process)?.[0].replace(PCB_ARRAY, '$1'),
    pageTableOf: (process) => tacosPageTable(tac, field(process, 'pageTable')),
    callName: (number) => SYSTEM_CALLS.at(number),
  };
}

/** The addresses of the variables, private ones too. */
function globalsOf({ info }: Image): Map<string, number> {
  return new Map(
    info.files.flatMap(({ addresses }) =>
      [...addresses].flatMap(([{ kind, name }, address]) => (kind === 'global' ? [[name, address]] : [])),
    ),
  );
}
