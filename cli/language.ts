import { languageOf, type Language, type Text } from '../core/parts/text/language';

/** Needed before the arguments are parsed, since it decides the words of the help and of usage errors. */
function chooseLanguage(): Language {
  const { env } = process;
  // What follows `--` is not for us.
  const argv = process.argv.slice(0, process.argv.includes('--') ? process.argv.indexOf('--') : undefined);
  const flag = argv.findLast((argument, i) => argument.startsWith('--lang=') || argv[i - 1] === '--lang');
  const locale = flag?.replace('--lang=', '') ?? (env.TEC7_LANG || env.LC_ALL || env.LC_MESSAGES || env.LANG);
  return languageOf(locale || Intl.DateTimeFormat().resolvedOptions().locale);
}

export const language = chooseLanguage();

export function t(words: Text): string {
  return words[language];
}

/** For words that only the command line says. */
export function tr(en: string, ja: string): string {
  return t({ en, ja });
}

export function tell(message: string): void {
  process.stderr.write(`${message}\n`);
}

export function warn(message: Text): void {
  tell(t(message));
}
