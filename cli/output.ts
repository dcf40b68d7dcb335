import { once } from 'node:events';

/** Writes to standard output, and waits if its reader is behind, so that output never piles up. */
export async function print(data: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(data)) await once(process.stdout, 'drain');
}
