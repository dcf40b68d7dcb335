import type { Command } from 'commander';
import { extensionOf } from '../../core/asm/extensions';
import { outputOf } from '../../core/asm/program-file';
import type { Revision } from '../../core/board/setup';
import type { MachineName } from '../../core/machine/catalog';
import { DEFAULT_PAGE } from '../../core/tec/asm/listing';
import { hex } from '../../core/text/hex';
import { text } from '../../core/text/language';
import { Problem } from '../../core/text/problem';
import { isSameFile, writeAtomically } from '../../host/files';
import { tell, tr } from '../language';
import { readProgramArgument } from '../program-input';
import { examples, machineOption, revisionOption, UsageError, wholeNumber } from '../usage';

interface Options {
  readonly output?: string;
  readonly lines: number;
  readonly width: number;
  readonly revision: Revision;
  readonly machine?: MachineName;
}

export function addAsm(program: Command): void {
  program
    .command('asm')
    .description(tr('assemble a source file to .bin and .lst', 'ソースをアセンブルして .bin と .lst を作る'))
    .argument('<FILE>', tr('the source: .t7', 'ソースファイル（.t7）'))
    .option(
      '-o, --output <OUT>',
      tr('the binary; the listing goes beside it', '出力先。リストも同じ場所に作る'),
    )
    .option(
      '-l, --lines <N>',
      tr('lines on a page of the listing', 'リストの 1 ページの行数'),
      wholeNumber(0, 1e9),
      DEFAULT_PAGE.lines,
    )
    .option(
      '-w, --width <N>',
      tr('columns of the listing', 'リストの桁数'),
      wholeNumber(0, 1e9),
      DEFAULT_PAGE.columns,
    )
    .addOption(revisionOption())
    .addOption(machineOption())
    .addHelpText('after', examples('tec7 asm hello.t7', 'tec7 asm -l 0 -w 120 -o out/hello.bin hello.t7'))
    .action(assemble);
}

function assemble(path: string, { output, lines, width, revision, machine }: Options): void {
  const file = readProgramArgument(path, { machine, revision, pageLines: lines, pageColumns: width });
  if (file.kind === 'binary') {
    throw new Problem(
      text(
        'this is a binary already; "tec7 disasm" shows its source',
        'すでにバイナリです。ソースは "tec7 disasm" で見られます',
      ),
    ).at(path);
  }

  const { program, binary, listing } = outputOf(file.assembly);
  const binaryPath = output ?? withExtension(path, '.bin');
  const listingPath = withExtension(binaryPath, '.lst');
  if (binaryPath === listingPath || isSameFile(path, binaryPath) || isSameFile(path, listingPath)) {
    throw new UsageError(
      tr(
        `${binaryPath}: the output would overwrite the source or the listing`,
        `${binaryPath}: ソースかリストを上書きしてしまいます`,
      ),
    );
  }
  writeAtomically({ path: binaryPath, contents: binary }, { path: listingPath, contents: listing });

  const [size, address] = [program.bytes.length, hex(program.address)];
  tell(
    tr(
      `Wrote ${binaryPath} (${size} bytes at ${address}H) and ${listingPath}`,
      `${binaryPath}（${address}H 番地から ${size} バイト）と ${listingPath} を作りました`,
    ),
  );
}

function withExtension(path: string, extension: string): string {
  return path.slice(0, path.length - extensionOf(path).length) + extension;
}
