import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { SourceProblem } from '../../core/parts/asm/source-problem';
import { diagnosticText } from '../../core/parts/asm/diagnostics';
import { cardWith } from '../../core/parts/card/contents';
import { toSparse } from '../../core/parts/card/sparse-image';
import { text } from '../../core/parts/text/language';
import { Problem, within } from '../../core/parts/text/problem';
import { findProject } from '../../core/tools/project/find-project';
import { PROJECT_FILE } from '../../core/tools/project/project';
import { ProjectBuilder } from '../../core/tools/project/project-builder';
import { stampNow } from '../../host/card/folders';
import { writeImage } from '../../host/card/image-file';
import { filesUnder, readerOf } from '../../host/files/folder-files';
import { tell, tr, warn } from '../language';
import { examples } from '../usage';
import { EXISTS } from './card';

interface Options {
  readonly output: string;
  readonly O?: string;
  readonly force?: boolean;
}

const NO_PROJECT = text(
  `this folder is no project: it has no ${PROJECT_FILE}, and is not TacOS's source`,
  `このフォルダはプロジェクトではありません。${PROJECT_FILE} がなく、TacOS のソースでもありません`,
);

export function addBuild(program: Command): void {
  program
    .command('build')
    .description(
      tr(
        "build an operating system's kernel and programs onto a card image",
        'OS のカーネルとプログラムをビルドして、カードのイメージを作る',
      ),
    )
    .argument(
      '<FOLDER>',
      tr(
        `TacOS's source, or a folder with a ${PROJECT_FILE}`,
        `TacOS のソースか、${PROJECT_FILE} のあるフォルダ`,
      ),
    )
    .requiredOption('-o, --output <IMAGE>', tr('the image file', 'イメージファイル'))
    .addOption(
      new Option(
        '-O <LEVEL>',
        tr('-O0 gives plain code, as in the window', '-O0 は最適化しない（ウィンドウと同じ）'),
      ).choices(['0', '1', '2']),
    )
    .option('--force', tr('replace an existing file', '既存のファイルを置き換える'))
    .addHelpText('after', examples('tec7 build TacOS -o os.img'))
    .action(run);
}

function run(folder: string, { output, O: level, force }: Options): void {
  if (existsSync(output) && !force) throw new Problem(EXISTS).at(output);
  const read = readerOf(filesUnder(folder));
  const project = within(folder, () => findProject(read, warn));
  if (!project) throw new Problem(NO_PROJECT).at(folder);

  const { diagnostics, built } = new ProjectBuilder(level === '0').build(project, read);
  const placed = diagnostics.map((found) => ({ ...found, file: join(folder, found.file) }));
  if (!built) throw new SourceProblem(placed);
  for (const warning of placed) warn(diagnosticText(warning));
  writeImage(output, toSparse(within(output, () => cardWith(built.items, undefined, stampNow()))));
  const [bytes, programs] = [built.kernel.program.bytes.length, project.targets.length - 1];
  tell(
    tr(
      `${output}: a kernel of ${bytes} bytes; programs: ${programs}`,
      `${output}: カーネル ${bytes} バイト、プログラム ${programs} 個`,
    ),
  );
}
