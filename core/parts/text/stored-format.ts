import { z } from 'zod';
import { decodeText } from './decode';
import { text } from './language';
import { Problem } from './problem';
import { parseJson, validate } from './validate';

const NEWER = text('written by a newer TeC7 Workbench', '新しい版の TeC7 Workbench で保存されたものです');

/** A JSON file of ours, marked with its kind and version so that later releases can still open it. */
export class StoredFormat<Contents> {
  constructor(
    private readonly format: string,
    private readonly version: number,
    private readonly schema: z.ZodType<Contents>,
    /** One for each earlier version, from 1: each makes the next version of it. */
    private readonly migrations: readonly ((stored: unknown) => unknown)[] = [],
  ) {}

  write(contents: Contents, indent?: number): string {
    return `${JSON.stringify({ format: this.format, version: this.version, ...contents }, null, indent)}\n`;
  }

  read(bytes: Uint8Array): Contents {
    const stored = parseJson(decodeText(bytes));
    const { version } = validate(
      z.object({ format: z.literal(this.format), version: z.int().min(1) }),
      stored,
    );
    if (version > this.version) throw new Problem(NEWER);
    const migrated = this.migrations.slice(version - 1).reduce((older, migrate) => migrate(older), stored);
    return validate(this.schema, migrated);
  }
}
