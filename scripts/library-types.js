// Writes the declarations of core/index.ts, and of only those modules that they mention.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { ROOT } from './checkout.js';

const [CORE, OUT] = [join(ROOT, 'core'), join(ROOT, 'dist/library')];
const ENTRY = join(CORE, 'index.ts');
const RELATIVE_IMPORT = /(?<=from ['"]|import\(['"])\.[^'"]*/g;

// `npm run typecheck` does the checking.
const program = ts.createProgram([ENTRY], {
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2023.d.ts'],
  types: [],
});
/** @type {Set<string>} */
const seen = new Set();

/**
 * @param {string} source
 * @returns {void}
 */
function declare(source) {
  if (seen.has(source)) return;
  seen.add(source);
  const file = program.getSourceFile(source);
  let text = '';
  if (file) program.emit(file, (_, written) => (text = written));
  if (!text) throw new Error(`No declarations for ${source}`);

  for (const [module] of text.matchAll(RELATIVE_IMPORT)) declare(join(dirname(source), `${module}.ts`));
  const path = join(OUT, relative(CORE, source).replace(/\.ts$/, '.d.ts'));
  mkdirSync(dirname(path), { recursive: true });
  // Under Node's own resolution an import needs its extension.
  writeFileSync(path, text.replace(RELATIVE_IMPORT, '$&.js'));
}

declare(ENTRY);
