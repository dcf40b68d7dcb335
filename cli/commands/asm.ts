import type { Command } from 'commander';
import { extensionOf, languageOfFile, machineOfFile, withExtension } from '../../core/machines/languages';
import { outputOf, passWarningsOn } from '../../core/machines/program-file';
import { buildTac } from '../../core/machines/tec7/tac/asm/build';
import { DEFAULT_STACK_BYTES, exeKindOf } from '../../core/machines/tec7/tac/asm/exe';
import { writeTecBinary } from '../../core/machines/tec7/tec/asm/binary';
import { DEFAULT_PAGE } from '../../core/machines/tec7/tec/asm/listing';
import { assemblerFor, describeExtent } from '../../core/machines/toolchains';
import { nameRightMachine } from '../../core/machines/wrong-machine';
import type { AssemblyOutput } from '../../core/parts/asm/assembly';
import { decodeText } from '../../core/parts/text/decode';
import { text } from '../../core/parts/text/language';
import { Problem, within } from '../../core/parts/text/problem';
import { isSameFile, readProgram } from '../../host/files/read';
import { writeAtomically, type Output } from '../../host/files/write';
import { tell, tr, warn } from '../language';
import { tellUnusedOptions, withMachineOptions, type MachineOptions } from '../machine-options';
import { readProgramFiles } from '../program-input';
import { isTune } from '../tune-input';
import { examples, UsageError, wholeNumber } from '../usage';

interface Options extends MachineOptions {
  readonly output?: string;
  readonly lines: number;
  readonly width: number;
  readonly address?: number;
  readonly bss?: number;
  readonly exe?: boolean;
  readonly io?: boolean;
  readonly stack?: number;
}

/** What is written. A tune has no listing. */
type Built = Pick<AssemblyOutput, 'program' | 'binary' | 'map'> & { readonly listing?: string };

const OBJECT_EXTENSION = '.o';

export function addAsm(program: Command): void {
  const [count, address] = [wholeNumber(0, 1e9), wholeNumber(0, 0xffff)];
  withMachineOptions(program.command('asm'))
    .description(
      tr(
        'assemble and link to .bin (Group22: .mif) and .lst',
        'アセンブル、リンクして .bin（Group22 は .mif）と .lst を作る',
      ),
    )
    .argument(
      '<FILE...>',
      tr(
        'one .t7, .simple or .tune; CASL files for COMET; or .s and .o files for the TaC',
        '.t7、.simple、.tune は 1 つ。CASL のファイルと、TaC の .s と .o は複数も可',
      ),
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
    .addHelpText(
      'after',
      examples(
        'tec7 asm hello.t7',
        'tec7 asm main.cas lib.cas',
        'tec7 asm --address 0x1000 main.s lib.s',
        'tec7 asm --exe -o hello.exe libtac.o hello.s',
      ),
    )
    .action(assemble);
}

function assemble(paths: string[], options: Options, command: Command): void {
  const compiled = options.machine ? undefined : paths.find((path) => languageOfFile(path) === 'cmm');
  if (compiled !== undefined)
    throw new UsageError(
      tr(`${compiled} is C--: use "tec7 cc"`, `${compiled} は C-- のソースです。"tec7 cc" を使ってください`),
    );
  const machine =
    options.machine ?? (extensionOf(paths[0]) === OBJECT_EXTENSION ? 'tac' : machineOfFile(paths[0]));
  const { program, binary, listing, map } =
    machine === 'tac' ? linkTac(paths, options) : build(paths, options);
  tellUnusedOptions(command, [machine ?? 'tec']);

  const firstSource = paths.find((path) => extensionOf(path) !== OBJECT_EXTENSION) ?? paths[0];
  const binaryPath =
    options.output ??
    withExtension(
      firstSource,
      options.exe || options.io ? '.exe' : assemblerFor(machine ?? 'tec').binaryExtension,
    );
  const outputs: Output[] = [
    { path: binaryPath, contents: binary },
    ...(listing === undefined ? [] : [{ path: withExtension(binaryPath, '.lst'), contents: listing }]),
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

  const names = outputs.map(({ path }) => path).join(', ');
  const extent = describeExtent(program, machine ?? 'tec', options);
  tell(tr(`Wrote ${names} (${extent.en})`, `${names} を作りました（${extent.ja}）`));
}

function build(paths: string[], options: Options): Built {
  const { machine, revision, comet, lines, width, address, bss, exe, io, stack } = options;
  if ([address, bss, exe, io, stack].some((given) => given !== undefined)) {
    throw new UsageError(
      tr(
        '--address, --bss, --exe and --stack are for the TaC only',
        '--address、--bss、--exe、--stack は TaC でだけ使えます',
      ),
    );
  }
  const file = readProgramFiles(paths, {
    machine,
    revision,
    comet,
    pageLines: lines,
    pageColumns: width,
  });
  if (file.kind === 'source') return outputOf(file.assembly);
  if (isTune(paths[0])) return { program: file.program, binary: writeTecBinary(file.program) };
  throw new Problem(
    text(
      'this is a binary already; "tec7 disasm" shows its source',
      'すでにバイナリです。ソースは "tec7 disasm" で見られます',
    ),
  ).at(paths[0]);
}

function linkTac(
  paths: string[],
  { address, bss, exe, io = false, stack, revision, machine }: Options,
): Built {
  if ((exe || io) && (address ?? bss) !== undefined) {
    throw new UsageError(
      tr('an .exe has no --address or --bss', '.exe に --address や --bss は指定できません'),
    );
  }
  if (stack !== undefined && !((exe || io) && exeKindOf(revision) === 'relocatable')) {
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
    if ((machine ?? machineOfFile(name)) === 'tac')
      return { name, text: within(name, () => decodeText(file.bytes)) };
    throw new Problem(text('only .s and .o files can be linked', 'リンクできるのは .s と .o だけです')).at(
      name,
    );
  });
  const linked = buildTac(inputs, {
    revision,
    address,
    bssAddress: bss,
    exe: exe || io ? { io, stackBytes: stack } : undefined,
  });
  const [only] = inputs;
  const assembly = inputs.length === 1 && 'text' in only ? nameRightMachine('tac', only, linked) : linked;
  passWarningsOn(assembly, warn);
  return outputOf(assembly);
}
