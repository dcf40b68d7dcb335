// tec7-project.json, which docs/projects.md describes.
import { z } from 'zod';
import { normalise } from '../../machines/tec7/tac/cmm/syntax/headers';
import { isShortName } from '../../parts/card/names';
import { text, type Text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { excerpt, Problem } from '../../parts/text/problem';
import { StoredFormat } from '../../parts/text/stored-format';
import type { Warn } from '../../parts/text/warning';
import { isInFolder, KERNEL_PATH, type Project } from './project';

const OUTSIDE = text(
  "must be a path inside the project's folder",
  'プロジェクトのフォルダの中のパスでなければなりません',
);
const NOT_A_SOURCE = text('must be a .cmm or a .s file', '.cmm か .s のファイルでなければなりません');
const NOT_ON_CARD = text(
  'must be a path of 8.3 names, such as bin/hello.exe',
  'bin/hello.exe のような、8.3 形式の名前のパスでなければなりません',
);
const NOT_A_DEFINE = text('must be NAME or NAME=VALUE', 'NAME か NAME=VALUE の形でなければなりません');
const twice = (path: string): Text =>
  text(`two files would be ${path} on the card`, `カード上の ${path} になるファイルが 2 つあります`);

const saying = (message: Text): { params: { text: Text } } => ({ params: { text: message } });
const listOf = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item).max(LIMITS.folderSources);

const path = z.string().max(1024).transform(normalise);
const inFolder = path.refine(isInFolder, saying(OUTSIDE));
const onCard = path
  .transform((whole) => whole.replace(/^\/+/, ''))
  .refine((whole) => whole.split('/').every(isShortName), saying(NOT_ON_CARD));
const sources = {
  files: listOf(inFolder.refine((name) => /\.(?:cmm|s)$/i.test(name), saying(NOT_A_SOURCE))).min(1),
  include: listOf(inFolder).default([]),
  defines: listOf(
    z.string().refine((one) => /^[A-Za-z_]\w*(?:=.*)?$/.test(one), saying(NOT_A_DEFINE)),
  ).default([]),
};

const FORMAT = new StoredFormat(
  'tec7-project',
  1,
  z.object({
    kernel: z.strictObject(sources),
    programs: z
      .array(z.strictObject({ path: onCard, ...sources, io: z.boolean().default(false) }))
      .max(LIMITS.projectPrograms)
      .default([]),
    copies: listOf(z.strictObject({ path: onCard, file: inFolder })).default([]),
  }),
);

export function readProjectFile(bytes: Uint8Array, warn?: Warn): Project {
  const { kernel, programs, copies } = FORMAT.read(bytes, warn);
  const targets = [
    { ...kernel, path: KERNEL_PATH, isKernel: true, io: false },
    ...programs.map((program) => ({ ...program, isKernel: false })),
  ];
  const taken = new Set<string>();
  for (const item of [...targets, ...copies]) {
    if (taken.has(item.path.toUpperCase())) throw new Problem(twice(excerpt(item.path)));
    taken.add(item.path.toUpperCase());
  }
  return { targets, copies };
}
