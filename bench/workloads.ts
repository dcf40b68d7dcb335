import { TAC_HERTZ } from '../core/machines/tec7/tac/tac';

export interface Job {
  readonly name: string;
  readonly machine: string;
  readonly source?: string;
  readonly card?: string;
  readonly script: readonly object[];
}

/** Boots, and gives each command about as long as it takes, so that little of the time is idle. */
function session(name: string, card: string, commands: Record<string, number>, times: number): Job {
  const run = (seconds: number): object => ({ run: Math.round(seconds * TAC_HERTZ) });
  const round = Object.entries(commands).flatMap(([command, seconds]) => [
    { serial: Buffer.from(command).toString('hex') },
    run(seconds),
  ]);
  return {
    name,
    machine: 'tac',
    card,
    script: [run(2), ...Array.from({ length: times }, () => round).flat()],
  };
}

export function demoCardJob(card: string): Job {
  return session('system-demo', card, { 'primes\r': 0.2, 'hello\r': 0.1, 'fault\r': 0.15 }, 60);
}

export function tacOsJob(card: string): Job {
  return session('system-tacos', card, { 'cp kernel.bin x\r': 9.5, 'rm x\r': 0.5 }, 3);
}

function rewriting(name: string, loop: string): Job {
  const source = `\tLD G1,#patch\nloop\tADD G0,#1\n${loop.replaceAll(' | ', '\n\t')}\n\tADD G4,G3\n\tJMP loop\n`;
  return { name: `rewrite-${name}`, machine: 'tac', source, script: [{ run: 150_000_000 }] };
}

/** Loops that change one of their own instructions in every round. */
export const REWRITING_JOBS: readonly Job[] = [
  rewriting('operand', '\tST G0,2,G1\npatch\tADD G3,#1000'),
  rewriting('opcode', '\tLD G2,G0 | AND G2,#15 | OR G2,#0x1d30 | ST G2,%G1\npatch\tNO'),
  rewriting('same', '\tLD G2,%G1 | ST G2,%G1\npatch\tADD G3,#1'),
];

/** The System view's worst case: C-- that misses the TLB at every turn of its loop. */
export const PAGING = `int[] pages = array(2560);
public int main() {
  for (int n = 0; true; n = (n + 1) % 20) pages[n * 128] = n;
  return 0;
}
`;
