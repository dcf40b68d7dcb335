import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_REVISION, REVISIONS } from '../core/parts/board/setup';
import { text, type Text } from '../core/parts/text/language';
import { LIMITS } from '../core/parts/text/limits';
import { language, tr } from './language';

/** The command line itself is wrong. Exits with 2, where a `Problem` exits with 1. */
export class UsageError extends Error {}

export function ignoredWithout(needed: string): Text {
  return text(`this is ignored without ${needed}`, `${needed} がないので、無視します`);
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  const list = choices.join(', ');
  return new Option(flags, `${description}: ${list}`).argParser((value) => {
    if (choices.includes(value.toLowerCase())) return value.toLowerCase();
    throw new InvalidArgumentError(tr(`Choose from ${list}.`, `${list} から選んでください。`));
  });
}

export function revisionOption(): Option {
  return choice('--revision <R>', tr("the board's design", 'ボードの設計データ'), REVISIONS).default(
    DEFAULT_REVISION,
  );
}

export function patienceOption(): Option {
  const words = tr('board time that a program may take to halt', 'プログラムの停止を待つ、ボード上の秒数');
  return new Option('--seconds <S>', words).argParser(wholeNumber(1, LIMITS.scriptSeconds));
}

export function wholeNumber(least: number, most: number): (value: string) => number {
  return (value) => {
    const number = /^(\d+|0x[\da-f]+)$/i.test(value) ? Number(value) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(
      tr(
        `Give a whole number from ${least} to ${most}.`,
        `${least} から ${most} までの整数を指定してください。`,
      ),
    );
  };
}

export function examples(...lines: string[]): string {
  return `\n${tr('Examples:', '例:')}\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

const JAPANESE_TITLES: Readonly<Record<string, string | undefined>> = {
  'Usage:': '使い方:',
  'Arguments:': '引数:',
  'Options:': 'オプション:',
  'Commands:': 'コマンド:',
  'Global Options:': '共通オプション:',
};

const JAPANESE_ERRORS: readonly [RegExp, string][] = [
  [/error: unknown command '(.*)'/, '$1 というコマンドはありません'],
  [/error: unknown option '(.*)'/, '$1 というオプションはありません'],
  [/error: missing required argument '(.*)'/, '$1 を指定してください'],
  [/error: option '(.*)' argument missing/, '$1 には値が必要です'],
  [/error: option '(.*)' argument '(.*)' is invalid\. /, '$1 に $2 は指定できません。'],
  [/error: too many arguments.*/, '引数が多すぎます'],
  [/\(Did you mean (?:one of )?(.*)\?\)/, '（$1 の間違いではありませんか）'],
];

/** Commander has no translations of its own, so its fixed phrases are replaced on the way out. */
export function localize(program: Command): void {
  program
    .helpOption('-h, --help', tr('show this help', 'この説明を表示'))
    .helpCommand('help [command]', tr("show a command's help", 'コマンドの説明を表示'))
    .showHelpAfterError(tr('Add --help to see how it is used.', '--help を付けると使い方を表示します。'))
    .configureHelp({ showGlobalOptions: true });
  if (language !== 'ja') return;

  program.configureOutput({
    outputError: (message, write) =>
      write(
        JAPANESE_ERRORS.reduce((words, [pattern, japanese]) => words.replace(pattern, japanese), message),
      ),
  });
  program.configureHelp({
    showGlobalOptions: true,
    styleTitle: (title) => JAPANESE_TITLES[title] ?? title,
    styleOptionDescription: (description) => description.replace('(default: ', '(既定: '),
  });
}
