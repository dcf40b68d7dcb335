// Writes every message, English beside Japanese, as one CSV file for proofreading: see docs/translating.md.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { parse as parseSvelte } from 'svelte/compiler';
import ts from 'typescript';
import { ROOT, tr } from './checkout.js';

/** @typedef {{ en: string, ja: string, offset: number }} Message */

const FOLDERS = ['renderer', 'core', 'host', 'electron', 'cli', 'scripts', 'bin', 'assets'];
const JAPANESE = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u;
/** Where Svelte's markup gives way to code that may hold a message. */
const CODE_NODES = ['CallExpression', 'ArrayExpression', 'ObjectExpression', 'TemplateLiteral', 'Literal'];

/**
 * A string as it is shown, with `{name}` for what is filled in.
 * @param {ts.Node} node
 * @returns {string}
 */
function wording(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isPropertyAssignment(node.parent) && node.parent.name === node) return node.getText();
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.map(({ expression, literal }) => wording(expression) + literal.text);
    return node.head.text + spans.join('');
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken && isString(node))
    return wording(node.left) + wording(node.right);
  return `{${node.getText().replace(/\s+/g, ' ')}}`;
}

/**
 * Whether words are written out here, and not only passed on.
 * @param {ts.Node} node
 * @returns {boolean}
 */
function isString(node) {
  if (ts.isConditionalExpression(node)) return isString(node.whenTrue) || isString(node.whenFalse);
  if (ts.isBinaryExpression(node)) return isString(node.left) || isString(node.right);
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

/**
 * Tables have helpers of their own, so an entry is known by its shape: English, and then Japanese.
 * @param {readonly ts.Node[]} nodes
 * @returns {ts.Node[][]}
 */
function neighbours(nodes) {
  return nodes
    .slice(1)
    .map((ja, i) => [nodes[i], ja])
    .filter(([en]) => isString(en) || ts.isRegularExpressionLiteral(en))
    .filter(([en]) => wording(en) !== '' && !JAPANESE.test(wording(en)))
    .filter(([, ja]) => isJapanese(ja));
}

/**
 * @param {ts.Node} node
 * @returns {boolean}
 */
function isJapanese(node) {
  return isString(node) && JAPANESE.test(wording(node));
}

/**
 * The pairs of English and Japanese among a node's own children.
 * @param {ts.Node} node
 * @returns {ts.Node[][]}
 */
function pairsIn(node) {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const given = [...(node.arguments ?? [])];
    const isMessage = /(^|\.)(text|tr)$/.test(node.expression.getText()) && given.length === 2;
    return isMessage && given.some(isString) ? [given] : neighbours(given);
  }
  if (ts.isArrayLiteralExpression(node)) return neighbours(node.elements);
  if (!ts.isObjectLiteralExpression(node)) return [];

  const properties = node.properties.filter(ts.isPropertyAssignment);
  const [en, ja] = ['en', 'ja'].map(
    (key) => properties.find(({ name }) => name.getText().replace(/['"]/g, '') === key)?.initializer,
  );
  if (en && ja) return isString(ja) ? [[en, ja]] : [];
  // A library's own phrases are translated by a table whose keys are the English.
  return properties
    .map(({ name, initializer }) => [name, initializer])
    .filter(([, value]) => isJapanese(value));
}

/**
 * Japanese that has no English beside it is listed too, so that none escapes the proofreader.
 * @param {ts.SourceFile} tree
 * @param {number} start Where in its file the tree's text begins.
 * @returns {Message[]}
 */
function messagesInTree(tree, start) {
  /** @type {Message[]} */
  const messages = [];
  /** @type {Set<ts.Node>} */
  const paired = new Set();
  /** @type {(node: ts.Node, isListed: boolean) => void} */
  const visit = (node, isListed) => {
    for (const [en, ja] of pairsIn(node)) {
      messages.push({ en: wording(en), ja: wording(ja), offset: start + en.getStart() });
      paired.add(en).add(ja);
    }
    const isLiteral = ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
    const isAlone = isLiteral && !isListed && !paired.has(node) && JAPANESE.test(ownWords(node));
    if (isAlone) messages.push({ en: '', ja: wording(node), offset: start + node.getStart() });
    ts.forEachChild(node, (child) => visit(child, isListed || isAlone || paired.has(node)));
  };
  visit(tree, false);
  return messages;
}

/**
 * @param {ts.StringLiteralLike | ts.TemplateExpression} node
 * @returns {string}
 */
function ownWords(node) {
  if (!ts.isTemplateExpression(node)) return node.text;
  return node.head.text + node.templateSpans.map(({ literal }) => literal.text).join('');
}

/**
 * @param {string} code
 * @param {number} start
 * @returns {Message[]}
 */
function messagesInCode(code, start = 0) {
  return messagesInTree(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true), start);
}

/**
 * @param {string} json
 * @returns {Message[]}
 */
function messagesInJson(json) {
  return messagesInCode(`(${json})`, -1);
}

/**
 * Svelte's parser only says where the code is. TypeScript's reads it.
 * @param {string} source
 * @returns {Message[]}
 */
function messagesInSvelte(source) {
  /** @type {(value: unknown) => Message[]} */
  const visit = (value) => {
    if (typeof value !== 'object' || value === null) return [];
    const { type, start, end, data } =
      /** @type {{ type: string, start: number, end: number, data: string }} */ (value);
    if (type === 'Program') return messagesInCode(source.slice(start, end), start);
    if (CODE_NODES.includes(type)) return messagesInCode(`(${source.slice(start, end)})`, start - 1);
    if (type === 'Text') return JAPANESE.test(data) ? [{ en: '', ja: data.trim(), offset: start }] : [];
    return Object.values(value).flatMap(visit);
  };
  const { module, instance, fragment } = parseSvelte(source, { modern: true });
  return visit([module, instance, fragment]);
}

/**
 * Examples and tunes have titles of the form `English / Japanese`.
 * @param {string} source
 * @param {RegExp} pattern
 * @returns {Message[]}
 */
function titleIn(source, pattern) {
  const found = pattern.exec(source);
  return found ? [{ en: found[1], ja: found[2], offset: found.index }] : [];
}

/**
 * @param {string} file
 * @returns {((source: string) => Message[]) | undefined}
 */
function readerFor(file) {
  if (file.startsWith('assets/examples/')) return (source) => titleIn(source, /^(?:;|\/\/) (.*?) \/ (.*)/);
  switch (extname(file)) {
    case '.ts':
    case '.js':
      return messagesInCode;
    case '.svelte':
      return messagesInSvelte;
    case '.lesson':
      return messagesInJson;
    case '.tune':
      return (source) => titleIn(source, /"title": "(.*?) \/ (.*)"/);
    default:
      return undefined;
  }
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    )
    .sort();
}

/**
 * @param {string} file
 * @returns {string[][]}
 */
function rowsOf(file) {
  const read = readerFor(file);
  if (!read) return [];
  const source = readFileSync(join(ROOT, file), 'utf8');
  return read(source)
    .sort((a, b) => a.offset - b.offset)
    .map(({ en, ja, offset }) => [en, ja, `${file}:${source.slice(0, offset).split('\n').length}`]);
}

/**
 * A spreadsheet would take a cell that starts with one of these signs for a formula.
 * @param {string} words
 * @returns {string}
 */
function cell(words) {
  const guarded = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(words) ? `'${words}` : words;
  return `"${guarded.replaceAll('"', '""')}"`;
}

const rows = FOLDERS.flatMap(filesIn).flatMap(rowsOf);
const lines = [['English', 'Japanese', 'File:line'], ...rows].map((row) => `${row.map(cell).join(',')}\r\n`);
// npm runs a script in the project's folder, and says in INIT_CWD where the user was.
const path = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? 'messages.csv');
try {
  // Without the byte order mark, Excel in Japan reads the file as Shift_JIS.
  writeFileSync(path, `\uFEFF${lines.join('')}`);
  console.log(tr(`Wrote ${rows.length} messages to ${path}`, `${rows.length} 件を ${path} に書き出しました`));
} catch (error) {
  console.error(
    tr(
      `Cannot write ${path}. If it is open in a spreadsheet, close it. (${error})`,
      `${path} に書き込めません。表計算ソフトで開いている場合は閉じてください。（${error}）`,
    ),
  );
  process.exitCode = 1;
}
