import { Option, type Command } from 'commander';
import { extensionOf, withExtension } from '../../core/machines/languages';
import { outputOf, passWarningsOn } from '../../core/machines/program-file';
import { SourceProblem } from '../../core/parts/asm/source-problem';
import { unitOf } from '../../core/machines/tec7/tac/asm/build';
import { writeObjectFile } from '../../core/machines/tec7/tac/asm/object-file';
import { preprocessOnly } from '../../core/machines/tec7/tac/cmm/analyse';
import { buildCmm, type CmmOptions } from '../../core/machines/tec7/tac/cmm/build';
import { assemblyOf, compile } from '../../core/machines/tec7/tac/cmm/compile';
import { formatTokens } from '../../core/machines/tec7/tac/cmm/syntax/preprocessor';
import type { NamedFile, Source } from '../../core/parts/asm/assembly';
import { diagnosticText, type Diagnostic } from '../../core/parts/asm/diagnostics';
import { decodeText } from '../../core/parts/text/decode';
import { text } from '../../core/parts/text/language';
import { Problem, within } from '../../core/parts/text/problem';
import { readHeader } from '../../host/files/headers';
import { isSameFile, readProgram } from '../../host/files/read';
import { writeAtomically, type Output } from '../../host/files/write';
import { tr, warn } from '../language';
import { examples, UsageError } from '../usage';

interface Options {
  readonly output?: string;
  readonly S?: boolean;
  readonly c?: boolean;
  readonly E?: boolean;
  readonly K?: boolean;
  readonly P?: boolean;
  readonly I?: readonly string[];
  readonly D?: readonly string[];
  readonly O?: string;
  /** What is left of `-nostdinc`, which has one dash. */
  readonly n?: string;
}

const NOT_AN_INPUT = text(
  'tec7 cc takes .cmm, .s and .o files',
  'tec7 cc に渡せるのは .cmm、.s、.o のファイルです',
);

export function addCc(program: Command): void {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  program
    .command('cc')
    .description(
      tr(
        'compile C-- for the TaC, and link it to an .exe',
        'C-- を TaC 用にコンパイルし、リンクして .exe を作る',
      ),
    )
    .argument(
      '<FILE...>',
      tr('.cmm, .s and .o files, linked in this order', '.cmm、.s、.o のファイル。この順にリンクする'),
    )
    .option(
      '-o, --output <OUT>',
      tr('hello means hello.exe (default: a.exe)', 'hello なら hello.exe（省略時は a.exe）'),
    )
    .addOption(
      new Option('-S', tr('stop at a .s beside each source', '各ソースの隣に .s を作って止める')).conflicts([
        'c',
        'E',
      ]),
    )
    .addOption(
      new Option('-c', tr('stop at a .o beside each source', '各ソースの隣に .o を作って止める')).conflicts(
        'E',
      ),
    )
    .option('-E', tr('print the preprocessed text', 'プリプロセスした結果を表示する'))
    .option(
      '-K',
      tr(
        'kernel code; with -o NAME.bin, a binary for address 0 without the library',
        'カーネル用。-o NAME.bin なら、ライブラリなしで 0 番地用のバイナリを作る',
      ),
    )
    .option('-P', tr('an .exe with the right to use IN and OUT', 'I/O 特権付きの .exe を作る'))
    .option('-I <DIR>', tr('look for headers here too', 'ヘッダをここでも探す'), collect)
    .option('-D <NAME[=VALUE]>', tr('define a macro', 'マクロを定義する'), collect)
    .addOption(
      new Option(
        '-O <LEVEL>',
        tr('-O0 gives plain code, for reading', '-O0 は最適化せず、読みやすいコードにする'),
      ).choices(['0', '1', '2']),
    )
    .addOption(new Option('-n <ostdinc>').hideHelp())
    .addHelpText(
      'after',
      tr("  -nostdinc leaves out the library's headers.", '  -nostdinc は、ライブラリのヘッダを使いません。'),
    )
    .addHelpText(
      'after',
      examples(
        'tec7 cc -o hello hello.cmm',
        'tec7 cc -O0 -S hello.cmm',
        'tec7 cc -K -o kernel.bin start.s kernel.cmm',
      ),
    )
    .action(run);
}

function run(paths: string[], options: Options): void {
  if (options.n !== undefined && options.n !== 'ostdinc')
    throw new UsageError(
      tr(`unknown option '-n${options.n}'`, `-n${options.n} というオプションはありません`),
    );
  const inputs = paths.map(readInput);
  const settings: CmmOptions = {
    readHeader,
    includeFolders: options.I,
    withoutStandardHeaders: options.n !== undefined,
    defines: options.D,
    isKernel: options.K,
    plain: options.O === '0',
    io: options.P,
  };
  const stopsEarly = options.S ?? options.c ?? options.E;
  const outputs = stopsEarly
    ? translateEach(inputs, options, settings)
    : link(inputs, options.output ?? 'a.exe', settings);
  const clash = outputs.find(({ path }) => paths.some((input) => isSameFile(input, path)));
  if (clash)
    throw new UsageError(tr(`${clash.path} would be overwritten`, `${clash.path} を上書きしてしまいます`));
  writeAtomically(...outputs);
}

function readInput(name: string): Source | NamedFile {
  const extension = extensionOf(name);
  if (!['.cmm', '.s', '.o'].includes(extension)) throw new Problem(NOT_AN_INPUT).at(name);
  const file = readProgram(name);
  return extension === '.o' ? file : { name, text: within(name, () => decodeText(file.bytes)) };
}

function link(inputs: readonly (Source | NamedFile)[], name: string, settings: CmmOptions): Output[] {
  const flat = extensionOf(name) === '.bin';
  if (flat && !settings.isKernel)
    throw new UsageError(tr('a .bin needs -K', '.bin を作るには -K が必要です'));
  const assembly = buildCmm(inputs, { ...settings, flat });
  passWarningsOn(assembly, warn);
  const { binary, map = '' } = outputOf(assembly);
  const path = flat || extensionOf(name) === '.exe' ? name : `${name}.exe`;
  return [
    { path, contents: binary },
    { path: withExtension(path, '.map'), contents: map },
  ];
}

/** For -E, -S and -c. A file that is past that stage already is passed over with a word. */
function translateEach(
  inputs: readonly (Source | NamedFile)[],
  options: Options,
  settings: CmmOptions,
): Output[] {
  const sources = inputs.filter((input): input is Source => {
    const hasWork =
      extensionOf(input.name) === '.cmm' || (extensionOf(input.name) === '.s' && options.c === true);
    if (!hasWork)
      warn(
        text(
          `${input.name}: there is nothing to do for this file`,
          `${input.name}: このファイルには、することがありません`,
        ),
      );
    return hasWork;
  });
  if (options.output !== undefined && sources.length > 1)
    throw new UsageError(
      tr('with -S, -c or -E, -o takes one source', '-S、-c、-E と -o を一緒に使うとき、ソースは 1 つです'),
    );

  const results = sources.map((source) => translate(source, options, settings));
  const diagnostics = results.flatMap((result) => result.diagnostics);
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new SourceProblem(diagnostics);
  for (const warning of diagnostics) warn(diagnosticText(warning));
  if (options.E && options.output === undefined) {
    for (const { contents } of results) process.stdout.write(contents);
    return [];
  }
  return results.map(({ contents }, i) => ({
    path: options.output ?? withExtension(sources[i].name, options.S ? '.s' : '.o'),
    contents,
  }));
}

function translate(
  source: Source,
  options: Options,
  settings: CmmOptions,
): { diagnostics: readonly Diagnostic[]; contents: string | Uint8Array } {
  if (options.E) {
    const { report, preprocessed } = preprocessOnly(source, settings);
    return { diagnostics: report.list(), contents: formatTokens(preprocessed?.tokens ?? []) };
  }
  const isAssembly = extensionOf(source.name) === '.s';
  const { file, diagnostics } = isAssembly ? { file: undefined, diagnostics: [] } : compile(source, settings);
  const assembly = isAssembly ? source.text : file && assemblyOf(file).text;
  if (options.S || assembly === undefined) return { diagnostics, contents: assembly ?? '' };
  const unit = unitOf({ name: withExtension(source.name, '.s'), text: assembly });
  return {
    diagnostics: [...diagnostics, ...unit.diagnostics.list()],
    contents: within(source.name, () => writeObjectFile(unit.module)),
  };
}
