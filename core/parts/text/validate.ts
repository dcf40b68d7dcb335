import type { z } from 'zod';
import { compose, text, type Text } from './language';
import { excerpt, Problem } from './problem';

const TYPE_NAMES: Readonly<Record<string, Text | undefined>> = {
  int: text('a whole number', '整数'),
  number: text('a number', '数値'),
  string: text('a string', '文字列'),
  boolean: text('true or false', 'true か false'),
  array: text('an array', '配列'),
  object: text('an object', 'オブジェクト'),
  record: text('an object', 'オブジェクト'),
  tuple: text('an array', '配列'),
};

const WRONG_FORM = text('has the wrong form', '形式が正しくありません');

/** Checks data from outside against a schema. A mismatch is a `Problem` that names the place. */
export function validate<T>(schema: z.ZodType<T>, data: unknown, place = ''): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;

  const [issue] = result.error.issues;
  const steps = issue.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${excerpt(String(key))}`));
  const path = (place + steps.join('')).replace(/^\./, '');
  const problem = new Problem(describe(issue));
  throw path === '' ? problem : problem.at(path);
}

export function notOneOf(word: string, known: readonly string[]): Problem {
  const [shown, list] = [excerpt(word), known.join(', ')];
  return new Problem(
    text(`"${shown}" is not one of ${list}`, `「${shown}」は使えません。使えるのは ${list} です`),
  );
}

function describe(issue: z.core.$ZodIssue): Text {
  switch (issue.code) {
    case 'invalid_type': {
      const type = TYPE_NAMES[issue.expected] ?? compose(() => issue.expected);
      return text(`must be ${type.en}`, `${type.ja}でなければなりません`);
    }
    case 'invalid_value': {
      const list = issue.values.map(String).join(', ');
      return text(`must be one of ${list}`, `${list} のどれかでなければなりません`);
    }
    case 'too_big':
      return issue.origin === 'number' || issue.origin === 'int'
        ? text(`must be at most ${issue.maximum}`, `${issue.maximum} 以下でなければなりません`)
        : text(`is too long: the limit is ${issue.maximum}`, `長すぎます（上限は ${issue.maximum} です）`);
    case 'too_small':
      return issue.origin === 'number' || issue.origin === 'int'
        ? text(`must be at least ${issue.minimum}`, `${issue.minimum} 以上でなければなりません`)
        : text(`is too short: it needs ${issue.minimum}`, `短すぎます（${issue.minimum} 個必要です）`);
    case 'unrecognized_keys': {
      const key = excerpt(issue.keys[0]);
      return text(`unknown key "${key}"`, `「${key}」というキーはありません`);
    }
    case 'custom':
      return (issue.params?.text as Text | undefined) ?? WRONG_FORM;
    default:
      return WRONG_FORM;
  }
}
