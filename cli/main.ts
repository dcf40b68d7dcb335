import { Command, CommanderError } from 'commander';
import { SourceProblem } from '../core/parts/asm/source-problem';
import { LANGUAGES } from '../core/parts/text/language';
import { explain } from '../core/parts/text/problem';
import { errorCode } from '../host/files/errors';
import { version } from '../package.json';
import { addAsm } from './commands/asm';
import { addBatch } from './commands/batch';
import { addBuild } from './commands/build';
import { addCard } from './commands/card';
import { addCc } from './commands/cc';
import { addCopy } from './commands/copy';
import { addDisasm } from './commands/disasm';
import { addGrade } from './commands/grade';
import { addPorts } from './commands/ports';
import { addProbes } from './commands/probe';
import { addRun } from './commands/run';
import { addScript } from './commands/script';
import { addSend } from './commands/send';
import { addServe } from './commands/serve';
import { addTerm } from './commands/term';
import { t, tell, tr } from './language';
import { choice, examples, localize, UsageError } from './usage';

const EXIT = { badInput: 1, badUsage: 2 };

function buildProgram(): Command {
  const program = new Command('tec7')
    .description(
      tr(
        'TeC7 Workbench: an emulator of the TeC7 teaching computer, with its tools.',
        'TeC7 Workbench: 教育用コンピュータ TeC7 のエミュレータと開発ツールです。',
      ),
    )
    .version(version, '-V, --version', tr('show the version', 'バージョンを表示'))
    .addOption(choice('--lang <L>', tr('the language of messages', 'メッセージの言語'), LANGUAGES))
    .addHelpText('after', examples('tec7 serve', 'tec7 asm hello.t7', 'tec7 run hello.t7', 'tec7 help run'))
    .exitOverride();
  localize(program);
  for (const add of [
    addServe,
    addAsm,
    addCc,
    addBuild,
    addDisasm,
    addRun,
    addBatch,
    addScript,
    addGrade,
    addCard,
    addPorts,
    addSend,
    addCopy,
    addTerm,
    addProbes,
  ])
    add(program);
  return program;
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badUsage;
  if (error instanceof UsageError) {
    tell(`tec7: ${error.message}`);
    return EXIT.badUsage;
  }
  tell(error instanceof SourceProblem ? t(error.text) : `tec7: ${t(explain(error))}`);
  return EXIT.badInput;
}

// With the terminal gone there is nobody to tell, and a command may still have its files to finish.
process.stderr.on('error', () => undefined);
// A reader that has had enough, such as `head`, is no fault.
process.stdout.on('error', (error) => process.exit(errorCode(error) === 'EPIPE' ? 0 : report(error)));

buildProgram()
  // Without `from`, commander would expect Electron's arguments when the packaged app runs it.
  .parseAsync(process.argv, { from: 'node' })
  .catch((error: unknown) => {
    process.exitCode = report(error);
  });
