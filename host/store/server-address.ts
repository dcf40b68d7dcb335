import * as fs from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { LIMITS } from '../../core/parts/text/limits';
import { StoredFormat } from '../../core/parts/text/stored-format';
import { readLimited } from '../files/read';

const addressSchema = z.object({
  port: z.int().min(1).max(0xffff),
  token: z.string().regex(/^[\da-f]{32}$/),
});
export type ServerAddress = z.output<typeof addressSchema>;

const FORMAT = new StoredFormat('tec7-server', 1, addressSchema);

/**
 * server.json: the address of a `tec7 serve` that a page may still be waiting for, so that the next one can take
 * it up. Without the file a page only fails to reconnect, so no trouble with it is reported.
 */
export class StoredAddress {
  private readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, 'server.json');
  }

  read(): ServerAddress | undefined {
    try {
      return FORMAT.read(readLimited(this.path, LIMITS.settingsFileBytes));
    } catch {
      return undefined;
    }
  }

  /** With nothing, forgets it. */
  write(address: ServerAddress | undefined): void {
    try {
      fs.rmSync(this.path, { force: true });
      // The token is for this user alone.
      if (address) fs.writeFileSync(this.path, FORMAT.write(address), { mode: 0o600, flag: 'wx' });
    } catch {
      // See above.
    }
  }
}
