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

/** A process and all its descendants. Linux only. */
function treeOf(root: number): Usage[] {
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap(usageOf);
  const withChildren = (usage: Usage): Usage[] => [
    usage,
    ...all.filter(({ parent }) => parent === usage.pid).flatMap(withChildren),
  ];
  return all.filter(({ pid }) => pid === root).flatMap(withChildren);
}

export function treeCpuSeconds(root: number): number {
  return treeOf(root).reduce((sum, { seconds }) => sum + seconds, 0);
}

/** Resident memory, with shared pages counted once. */
export function treeMegabytes(root: number): number {
  const kilobytesOf = ({ pid }: Usage): number =>
    Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1]);
  return treeOf(root).reduce((sum, usage) => sum + kilobytesOf(usage) / 1024, 0);
}
