import { text, type Text } from '../../../parts/text/language';

/** TacOS's errors, from −1 down. The library ends a program with one when it cannot go on. */
const ERRORS: readonly (readonly [name: string, en: string, ja: string])[] = [
  ['ENAME', 'invalid file name', 'ファイル名が正しくない'],
  ['ENOENT', 'no such file or folder', 'ファイルがない'],
  ['EEXIST', 'the file exists', '同じ名前のファイルがある'],
  ['EOPENED', 'the file is open', 'すでにオープンされている'],
  ['ENFILE', 'too many files are open in the system', 'システム全体でオープンしすぎ'],
  ['EBADF', 'bad file descriptor', 'ファイル記述子が正しくない'],
  ['ENOSPC', 'the card is full', 'カードに空きがない'],
  ['EPATH', 'bad path', 'パスが正しくない'],
  ['EMODE', 'wrong mode', 'モードが合わない'],
  ['EFATTR', 'wrong kind of file', 'ファイルの属性が合わない'],
  ['ENOTEMP', 'the folder is not empty', 'ディレクトリが空でない'],
  ['EINVAL', 'invalid argument', '引数が正しくない'],
  ['EMPROC', 'too many processes', 'プロセスが多すぎる'],
  ['ENOEXEC', 'bad .exe file', '.exe ファイルが正しくない'],
  ['EMAGIC', 'bad magic number', 'マジック番号が正しくない'],
  ['EMFILE', 'too many open files', 'ファイルをオープンしすぎ'],
  ['ECHILD', 'no child process', '子プロセスがない'],
  ['ENOZOMBIE', 'no child has ended', '終了した子プロセスがない'],
  ['ENOMEM', 'not enough memory', 'メモリが足りない'],
  ['EAGAIN', 'try again', '再実行が必要'],
  ['ESYSNUM', 'no such system call', 'システムコール番号が正しくない'],
  ['EZERODIV', 'division by zero', '0 での割り算'],
  ['EPRIVVIO', 'privilege violation', '特権違反'],
  ['EILLINST', 'undefined instruction', '未定義の命令'],
  ['EMEMVIO', 'memory violation', 'メモリ保護違反'],
  ['EUSTK', 'stack overflow', 'スタックオーバーフロー'],
  ['EUMODE', 'the stream was not opened for that', 'ストリームのモードと使い方が合わない'],
  ['EUBADF', 'not an open stream', 'ストリームが正しくない'],
  ['EUEOF', 'read past the end of a file', 'ファイルの終わりを越えて読んだ'],
  ['EUNFILE', 'too many open streams', 'ストリームをオープンしすぎ'],
  ['EUSTDIO', 'a standard stream cannot be closed', '標準入出力はクローズできない'],
  ['EUFMT', 'bad conversion in a format', '書式の変換指定が正しくない'],
  ['EUNOMEM', 'malloc found no room', 'malloc の領域が足りない'],
  ['EUBADA', 'free was given what malloc did not make', 'malloc していない領域を free した'],
];

export function errorText(status: number): Text | undefined {
  const error = status < 0 ? ERRORS.at(-status - 1) : undefined;
  return error && text(`${error[0]}: ${error[1]}`, `${error[0]}: ${error[2]}`);
}
