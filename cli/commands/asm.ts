import type { Command } from 'commander';
import type { Assembly } from '../../core/asm/assembly';
import { extensionOf, SOURCE_EXTENSIONS } from '../../core/asm/extensions';
import { outputOf, readProgramFile } from '../../core/asm/program-file';
import type { Revision } from '../../core/board/setup';
import type { MachineName } from '../../core/machine/names';
import { buildTac } from '../../core/tac/asm/build';
import { DEFAULT_STACK_BYTES } from '../../core/tac/asm/exe';
import { TAC_DESIGNS } from '../../core/tac/designs';
import { DEFAULT_PAGE } from '../../core/tec/asm/listing';
import { decodeText } from '../../core/text/decode';
import { hex } from '../../core/text/hex';
import { text } from '../../core/text/language';
import { Problem, within } from '../../core/text/problem';
import { isSameFile, readProgram, writeAtomically, type Output } from '../../host/files';
import { tell, tr } from '../language';
import { tellWarnings } from '../program-input';
import { examples, machineOption, revisionOption, UsageError, wholeNumber } from '../usage';

interface Options {
  readonly output?: string;
  readonly lines: number;
  readonly width: number;
  readonly address?: number;
  readonly bss?: number;
  readonly exe?: boolean;
  readonly io?: boolean;
  readonly stack?: number;
  readonly revision: Revision;
  readonly machine?: MachineName;
}

const OBJECT_EXTENSION = '.o';

export function addAsm(program: Command): void {
  const [count, address] = [wholeNumber(0, 1e9), wholeNumber(0, 0xffff)];
  program
    .command('asm')
    .description(
      tr(
        'assemble, and for the TaC link, to .bin and .lst',
        'アセンブル（TaC はリンクも）して .bin と .lst を作る',
      ),
    )
    .argument(
      '<FILE...>',
      tr('one .t7 for the TeC; .s and .o files for the TaC', 'TeC は .t7 を 1 つ、TaC は .s と .o'),
    )
    .option(
      '-o, --output <OUT>',
      tr('the binary; the other files go beside it', '出力先。ほかのファイルも同じ場所に作る'),
    )
    .option(
      '-l, --lines <N>',
      tr('TeC: lines on a page of the listing', 'TeC: リストの 1 ページの行数'),
      count,
      DEFAULT_PAGE.lines,
    )
    .option(
      '-w, --width <N>',
      tr('TeC: columns of the listing', 'TeC: リストの桁数'),
      count,
      DEFAULT_PAGE.columns,
    )
    .option(
      '--address <A>',
      tr('TaC: the load address, such as 0x1000', 'TaC: ロード番地（例: 0x1000）'),
      address,
    )
    .option(
      '--bss <A>',
      tr('TaC: put the BSS here, outside the file', 'TaC: BSS をこの番地に置き、ファイルに含めない'),
      address,
    )
    .option('--exe', tr('TaC: make a TacOS program', 'TaC: TacOS の実行形式を作る'))
    .option(
      '-P, --io',
      tr('TaC: like --exe, with the right to use IN and OUT', 'TaC: I/O 特権付きの実行形式を作る'),
    )
    .option(
      '--stack <N>',
      tr(
        `TaC v1 and v1-vga: an .exe's stack, in bytes (default: ${DEFAULT_STACK_BYTES})`,
        `TaC v1、v1-vga: 実行形式のスタックのバイト数（省略時は ${DEFAULT_STACK_BYTES}）`,
      ),
      address,
    )
    .addOption(revisionOption())
    .addOption(machineOption())
    .addHelpText(
      'after',
      examples(
        'tec7 asm hello.t7',
        'tec7 asm --address 0x1000 main.s lib.s',
        'tec7 asm --exe -o hello.exe libtac.o hello.s',
      ),
    )
    .action(assemble);
}

function assemble(paths: string[], options: Options): void {
  const extension = extensionOf(paths[0]);
  const machine = options.machine ?? (extension === OBJECT_EXTENSION ? 'tac' : SOURCE_EXTENSIONS[extension]);
  const assembly = machine === 'tac' ? link(paths, options) : assembleAlone(paths, options);
  tellWarnings(assembly);
  const { program, binary, listing, map } = outputOf(assembly);

  const firstSource = paths.find((path) => extensionOf(path) !== OBJECT_EXTENSION) ?? paths[0];
  const binaryPath =
    options.output ?? withExtension(firstSource, options.exe || options.io ? '.exe' : '.bin');
  const outputs: Output[] = [
    { path: binaryPath, contents: binary },
    { path: withExtension(binaryPath, '.lst'), contents: listing },
    ...(map === undefined ? [] : [{ path: withExtension(binaryPath, '.map'), contents: map }]),
  ];
  const clash = outputs.find(
    ({ path }, i) => (i > 0 && path === binaryPath) || paths.some((input) => isSameFile(input, path)),
  );
  if (clash)
    throw new UsageError(
      tr(`${clash.path} would be overwritten by another file`, `${clash.path} を上書きしてしまいます`),
    );
  writeAtomically(...outputs);

  const [size, address, names] = [
    program.bytes.length,
    hex(program.address),
    outputs.map(({ path }) => path).join(', '),
  ];
  tell(
    tr(
      `Wrote ${names} (${size} bytes at ${address}H)`,
      `${names} を作りました（${address}H 番地から ${size} バイト）`,
    ),
  );
}

function assembleAlone([path, ...others]: string[], options: Options): Assembly {
  const { machine, revision, lines, width, address, bss, exe, io, stack } = options;
  if (others.length > 0 || [address, bss, exe, io, stack].some((given) => given !== undefined)) {
    throw new UsageError(
      tr(
        'several files, --address, --bss and --exe are for the TaC only',
        '複数のファイル、--address、--bss、--exe は TaC でだけ使えます',
      ),
    );
  }
  const file = readProgramFile(readProgram(path), {
    machine,
    revision,
    pageLines: lines,
    pageColumns: width,
  });
  if (file.kind === 'source') return file.assembly;
  throw new Problem(
    text(
      'this is a binary already; "tec7 disasm" shows its source',
      'すでにバイナリです。ソースは "tec7 disasm" で見られます',
    ),
  ).at(path);
}

function link(
  paths: string[],
  { address, bss, exe, io = false, stack, revision, machine }: Options,
): Assembly {
  if ((exe || io) && (address ?? bss) !== undefined) {
    throw new UsageError(
      tr('an .exe has no --address or --bss', '.exe に --address や --bss は指定できません'),
    );
  }
  if (stack !== undefined && !((exe || io) && TAC_DESIGNS[revision].exeFormat === 'relocatable')) {
    throw new UsageError(
      tr(
        '--stack goes with --exe and --revision v1 or v1-vga',
        '--stack は --exe と --revision v1（v1-vga）と一緒に使います',
      ),
    );
  }
  if ((address ?? 0) % 2 !== 0 || (bss ?? 0) % 2 !== 0)
    throw new UsageError(tr('an address must be even', '番地は偶数にしてください'));

  const inputs = paths.map((name) => {
    const extension = extensionOf(name);
    const file = readProgram(name);
    if (extension === OBJECT_EXTENSION) return file;
    if ((machine ?? SOURCE_EXTENSIONS[extension]) === 'tac')
      return { name, text: within(name, () => decodeText(file.bytes)) };
    throw new Problem(text('only .s and .o files can be linked', 'リンクできるのは .s と .o だけです')).at(
      name,
    );
  });
  return buildTac(inputs, {
    revision,
    address,
    bssAddress: bss,
    exe: exe || io ? { io, stackBytes: stack } : undefined,
  });
}

function withExtension(path: string, extension: string): string {
  return path.slice(0, path.length - extensionOf(path).length) + extension;
}
