import type { Command } from 'commander';
import { readProgramFile } from '../../core/machines/program-file';
import { LIMITS } from '../../core/parts/text/limits';
import { tooLarge } from '../../core/parts/text/problem';
import { withoutRepeats } from '../../core/parts/text/warning';
import { candidateOf, readScript } from '../../core/tools/grading/judge';
import { ScriptRun } from '../../core/tools/grading/script-run';
import { readHeader } from '../../host/files/headers';
import { readProgram } from '../../host/files/read';
import type { GradeOptions } from '../../host/grading';
import { tr, warn } from '../language';
import { tellUnusedOptions, withMachineOptions } from '../machine-options';
import { examples, patienceOption } from '../usage';

const INPUT_NAME = 'stdin';

export function addScript(program: Command): void {
  withMachineOptions(program.command('script'))
    .description(tr('run a TCL script against a program', 'TCL スクリプトでプログラムを動かす'))
    .argument('<PROGRAM>', tr('a source, .bin or .mif file', 'ソース、.bin、.mif'))
    .argument('[SCRIPT]', tr('the script; without it, standard input', 'スクリプト。省略すると標準入力'))
    .addOption(patienceOption())
    .addHelpText('after', examples('tec7 script answer.t7 case1.in --revision v3 > case1.out'))
    .action(runScript);
}

async function runScript(
  path: string,
  scriptPath: string | undefined,
  options: GradeOptions,
  command: Command,
): Promise<void> {
  const candidate = candidateOf(
    readProgramFile(readProgram(path), { ...options, readHeader }, warn),
    options,
  );
  tellUnusedOptions(command, [candidate.machine]);
  const script = readScript(
    scriptPath === undefined ? { name: INPUT_NAME, bytes: await readInput() } : readProgram(scriptPath),
  );
  const onOutput = (piece: string): void => {
    process.stdout.write(piece, 'latin1');
  };
  new ScriptRun(candidate, { seconds: options.seconds, onOutput, warn: withoutRepeats(warn) }).play(script);
}

async function readInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LIMITS.programFileBytes)
      throw tooLarge(LIMITS.programFileBytes).at(INPUT_NAME);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
