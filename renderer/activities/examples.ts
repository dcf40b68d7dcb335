import counter from '../../assets/examples/counter.t7?raw';
import echo from '../../assets/examples/echo.t7?raw';
import hello from '../../assets/examples/hello.t7?raw';
import lamps from '../../assets/examples/lamps.s?raw';
import { text, type Text } from '../../core/text/language';

export interface Example {
  readonly name: string;
  readonly source: string;
  readonly summary: Text;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: 'hello.t7',
    source: hello,
    summary: text('Greets you in the terminal', 'ターミナルにあいさつを表示'),
  },
  {
    name: 'counter.t7',
    source: counter,
    summary: text('Counts on the lamps with the timer', 'タイマを使ってランプで数える'),
  },
  {
    name: 'echo.t7',
    source: echo,
    summary: text('Answers your typing in capitals', '入力した文字を大文字で返す'),
  },
  {
    name: 'lamps.s',
    source: lamps,
    summary: text('The 16-bit TaC, with no OS', '16 ビットの TaC を OS なしで'),
  },
];
