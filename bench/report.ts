/** Prints a figure beside its target, and makes the benchmark fail if it misses. */
export function report(name: string, figure: string, target: string, met: boolean): void {
  console.log(`${name.padEnd(20)}${figure.padEnd(58)}${met ? 'meets' : 'MISSES'} ${target}`);
  if (!met) process.exitCode = 1;
}

export function median(readings: readonly number[]): number {
  return readings.toSorted((a, b) => a - b)[readings.length >> 1];
}

/** Seconds of CPU time that the whole process has used. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
