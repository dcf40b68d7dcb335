import { z } from 'zod';
import { decodeText } from './decode';
import { parseJson } from './json';
import { text, type Text } from './language';
import { excerpt, Problem } from './problem';
import { validate } from './validate';
import { IGNORE_WARNINGS, type Warn } from './warning';

const NEWER = text('written by a newer TeC7 Workbench', '新しい版の TeC7 Workbench で保存されたものです');

/** A JSON file of ours, marked with its kind and version so that later releases can still open it. */
export class StoredFormat<Contents extends object> {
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

  /** A key that we do not know is only warned of, since such files have always opened. */
  read(bytes: Uint8Array, warn: Warn = IGNORE_WARNINGS): Contents {
    const stored = parseJson(decodeText(bytes), warn);
    const { version } = validate(
      z.object({ format: z.literal(this.format), version: z.int().min(1) }),
      stored,
    );
    if (version > this.version) throw new Problem(NEWER);
    const migrated = this.migrations.slice(version - 1).reduce((older, migrate) => migrate(older), stored);
    const contents = validate(this.schema, migrated);
    const known = new Set(['format', 'version', ...Object.keys(contents)]);
    const unknown = Object.keys(migrated as object).filter((key) => !known.has(key));
    if (unknown.length > 0) warn(unknownKeys(unknown));
    return contents;
  }
}

function unknownKeys(keys: readonly string[]): Text {
  const list = excerpt(keys.map((key) => `"${key}"`).join(', '));
  return text(
    `unknown ${keys.length === 1 ? 'key' : 'keys'} ${list} ignored`,
    `${list} というキーはないので、無視しました`,
  );
}
