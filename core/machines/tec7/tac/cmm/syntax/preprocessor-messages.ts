import { text, verbatim, type Text } from '../../../../../parts/text/language';
import { LIMITS } from '../../../../../parts/text/limits';
import { excerpt } from '../../../../../parts/text/problem';
import { placeOf, type Position } from './position';

/** Adds a guess at what was meant, if there is one. */
export function guessing({ en, ja }: Text, guess: string | undefined): Text {
  return guess ? text(`${en}; did you mean ${guess}?`, `${ja}。${guess} のことですか？`) : text(en, ja);
}

export const say = {
  tooManyTokens: text(
    `the program comes to more than ${LIMITS.cmmTokens} tokens with its headers and macros`,
    `ヘッダとマクロを展開すると、トークンが ${LIMITS.cmmTokens} 個を超えます`,
  ),
  tooMuchIncluded: text(
    `the included files come to more than ${LIMITS.cmmCharacters} characters`,
    `インクルードしたファイルが合わせて ${LIMITS.cmmCharacters} 文字を超えます`,
  ),
  includesTooDeep: text(
    `#include goes more than ${LIMITS.cmmIncludeDepth} files deep; does a file include itself?`,
    `#include の深さが ${LIMITS.cmmIncludeDepth} を超えました。ファイルが自分自身をインクルードしていませんか？`,
  ),
  macrosTooDeep: text(
    `macros are nested more than ${LIMITS.cmmNesting} deep`,
    `マクロの入れ子が ${LIMITS.cmmNesting} 段を超えています`,
  ),
  conditionTooDeep: text(
    `the condition is nested more than ${LIMITS.cmmNesting} deep`,
    `条件の入れ子が ${LIMITS.cmmNesting} 段を超えています`,
  ),
  badParameters: text(
    "a macro's parameters are different names, with commas between them and a closing )",
    'マクロの引数には、異なる名前をコンマで区切って並べ、) で閉じます',
  ),
  loosePaste: text('## needs something on each side', '## の両側に語が必要です'),
  badPaste: (left: string, right: string): Text =>
    text(
      `## cannot make one token of ${excerpt(left)} and ${excerpt(right)}`,
      `## で ${excerpt(left)} と ${excerpt(right)} をつないでも 1 つのトークンになりません`,
    ),
  redefined: (name: string, earlier: Position): Text =>
    text(
      `the macro ${name} was defined differently at ${placeOf(earlier)}`,
      `マクロ ${name} は ${placeOf(earlier)} で別の内容に定義されています`,
    ),
  unclosedArguments: (name: string): Text =>
    text(
      `the arguments of the macro ${name} have no closing )`,
      `マクロ ${name} の引数を閉じる ) がありません`,
    ),
  argumentCount: (name: string, wanted: number, given: number): Text =>
    text(
      `the macro ${name} takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${given}`,
      `マクロ ${name} の引数は ${wanted} 個ですが、${given} 個あります`,
    ),
  badCondition: text('this is not a condition that #if can work out', '#if の条件として計算できません'),
  divisionByZero: text('division by zero', '0 で割っています'),
  noEndif: text('this #if has no #endif', 'この #if に対応する #endif がありません'),
  noIf: (directive: string): Text =>
    text(`this #${directive} has no #if`, `この #${directive} に対応する #if がありません`),
  afterElse: (directive: string): Text =>
    text(`#${directive} cannot follow #else`, `#else の後に #${directive} は書けません`),
  needsName: (directive: string): Text =>
    text(`#${directive} needs a name after it`, `#${directive} の後に名前が必要です`),
  own: (directive: string, words: string): Text => verbatim(`#${directive} ${words.slice(0, 200)}`),
  ignored: (directive: string): Text =>
    text(`this #${directive} is ignored`, `この #${directive} は無視します`),
  unknownDirective: (name: string, guess?: string): Text =>
    guessing(
      text(`there is no directive #${excerpt(name)}`, `#${excerpt(name)} というディレクティブはありません`),
      guess && `#${guess}`,
    ),
  badInclude: text(
    'write #include <stdio.hmm> or #include "mine.hmm"',
    '#include <stdio.hmm> か #include "mine.hmm" のように書きます',
  ),
  afterInclude: text("what follows the header's name is ignored", 'ヘッダの名前より後ろは無視します'),
  noHeader: (name: string, guess?: string): Text =>
    guessing(
      text(`the header ${excerpt(name)} was not found`, `ヘッダ ${excerpt(name)} が見つかりません`),
      guess && `<${guess}>`,
    ),
};
