// Runs an .exe file under our kernel, with no shell and no boot: the two are one image for memory.
import type { Revision } from '../../../parts/board/setup';
import { viewOf } from '../../../parts/card/disk';
import type { Machine, Program } from '../../../parts/machine/machine';
import { text, type Text } from '../../../parts/text/language';
import { LIMITS } from '../../../parts/text/limits';
import { Problem } from '../../../parts/text/problem';
import { exeKindOf, PAGE, readPagedHeader, roundUpToPage } from '../tac/asm/exe';
import { kernelAddress } from './addresses';
import { kernel } from './kernel.precomputed';

const VECTOR_PAGE = 0xff00;
/** A page table, the arguments and a page of stack. */
const LEAST_SPARE_BYTES = 4 * PAGE;
const ENVIRONMENT = ['PWD=/'];

export interface Launch {
  readonly revision: Revision;
  /** `argv`, with the program's name first. */
  readonly argv: readonly string[];
  /** Nothing is echoed, and no CR is sent before an LF. */
  readonly plainText?: boolean;
  /** Ctrl+C is a byte like any other. */
  readonly ignoresCtrlC?: boolean;
}

const NEEDS_AN_MMU = text(
  'this program needs the Ver.10 TaC: choose revision v2 or v3',
  'このプログラムの実行には Ver.10 の TaC が必要です。リビジョン v2 か v3 を選んでください',
);
const LONG_ARGUMENTS = text(
  `the arguments are too long: with the program's name they may have ${LIMITS.argumentBytes} bytes`,
  `引数が長すぎます。プログラム名と合わせて ${LIMITS.argumentBytes} バイトまでです`,
);

/** What to load for the kernel to run `exe` and then halt. Throws a `Problem` if it could not. */
export function withKernel(exe: Uint8Array, launch: Launch): Program {
  requireMmu(launch.revision);
  const { loaded } = readPagedHeader(exe);
  const { address, bytes: kernelBytes } = kernel().program;
  const fileAt = roundUpToPage(kernelBytes.length);
  const room = VECTOR_PAGE - LEAST_SPARE_BYTES - fileAt - PAGE;
  if (loaded > room) throw new Problem(doesNotFit(loaded, room));
  if (packed(launch.argv).length > LIMITS.argumentBytes) throw new Problem(LONG_ARGUMENTS);

  const bytes = new Uint8Array(fileAt + PAGE + loaded);
  bytes.set(kernelBytes);
  bytes.set(exe.subarray(0, PAGE + loaded), fileAt);
  const strings = packed([...launch.argv, ...ENVIRONMENT]);
  bytes.set(strings, kernelAddress('argumentText'));
  const words = {
    residentProgram: fileAt,
    argumentBytes: strings.length,
    argumentCount: launch.argv.length,
    variableCount: ENVIRONMENT.length,
    plainText: Number(launch.plainText ?? false),
    ignoresCtrlC: Number(launch.ignoresCtrlC ?? false),
  };
  for (const [name, value] of Object.entries(words)) viewOf(bytes).setUint16(kernelAddress(name), value);
  return { address, bytes };
}

export function requireMmu(revision: Revision): void {
  if (exeKindOf(revision) !== 'paged') throw new Problem(NEEDS_AN_MMU);
}

/** Says that all the input is on its way. Once the program has read that, its reads give nothing. */
export function endInput({ memory }: Machine): void {
  memory.write(kernelAddress('inputEnded') + 1, 1);
}

function packed(strings: readonly string[]): Uint8Array {
  return new TextEncoder().encode(strings.map((string) => `${string.replaceAll('\0', '')}\0`).join(''));
}

function doesNotFit(size: number, room: number): Text {
  return text(
    `the program's code and data take ${size} bytes, and only ${room} are free beside the kernel`,
    `プログラムのコードとデータは ${size} バイトありますが、カーネルを除いた空きは ${room} バイトです`,
  );
}
