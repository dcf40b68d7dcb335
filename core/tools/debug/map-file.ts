import type { Label, NamedFile } from '../../parts/asm/assembly';
import { decodeText, splitLines } from '../../parts/text/decode';
import { text } from '../../parts/text/language';
import { excerpt, Problem, within } from '../../parts/text/problem';
import { explainSlipIn } from '../../parts/text/stray-character';

/** The labels in a .map file: a hexadecimal address, a section and a name on each line. */
export function readMapFile({ name, bytes }: NamedFile): Label[] {
  return within(name, () =>
    splitLines(decodeText(bytes)).flatMap((line, i) => {
      const fields = line.trim().split(/\s+/);
      if (fields[0] === '' || fields[2]?.startsWith('@')) return [];
      if (fields.length === 3 && /^[\da-f]{1,4}$/i.test(fields[0]))
        return { name: fields[2], address: parseInt(fields[0], 16) };
      const found = excerpt(line.trim());
      throw new Problem(
        explainSlipIn(line) ??
          text(
            `"${found}" is not an address, a section and a name`,
            `「${found}」は「番地 セクション 名前」の形ではありません`,
          ),
      ).onLine(i + 1);
    }),
  );
}
