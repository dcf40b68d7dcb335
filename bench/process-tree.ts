import { readdirSync, readFileSync } from 'node:fs';

/** /proc counts time in these, whatever the kernel's own rate. */
const TICKS_A_SECOND = 100;

interface Usage {
  readonly pid: number;
  readonly parent: number;
  readonly seconds: number;
}

function usageOf(pid: string): Usage[] {
  try {
    const status = readFileSync(`/proc/${pid}/stat`, 'utf8');
    // The name in brackets may itself hold spaces.
    const [, parent, ...rest] = status.slice(status.lastIndexOf(')') + 2).split(' ');
    // User and system time: its own, then that of its children that have ended.
    const ticks = rest.slice(9, 13).reduce((sum, field) => sum + Number(field), 0);
    return [{ pid: Number(pid), parent: Number(parent), seconds: ticks / TICKS_A_SECOND }];
  } catch {
    // It ended after it was listed.
    return [];
  }
}

/** CPU time used so far by a process and all its descendants. Linux only. */
export function treeCpuSeconds(root: number): number {
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap(usageOf);
  const total = (found: Usage[]): number =>
    found.reduce((sum, { pid, seconds }) => sum + seconds + total(all.filter((p) => p.parent === pid)), 0);
  return total(all.filter(({ pid }) => pid === root));
}
