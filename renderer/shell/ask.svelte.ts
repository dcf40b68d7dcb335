import type { Text } from '../../core/parts/text/language';

export interface Question<Answer extends string = string> {
  readonly title: Text;
  readonly detail?: Text;
  /** The first is the one that Enter gives. Cancelling is always offered too. */
  readonly answers: Readonly<Record<Answer, Text>>;
  /** A line of text to fill in, and what is wrong with it, if anything. */
  readonly field?: { value: string; readonly fault: (value: string) => Text | undefined };
}

/** The question on screen. */
export const pending = $state<{
  current?: Question & { settle(answer: string | undefined, typed: string): void };
}>({});

/** Asks in a modal dialog. `undefined` means cancelled. */
export function ask<Answer extends string>(
  question: Question<Answer>,
): Promise<{ answer: Answer; typed: string } | undefined> {
  pending.current?.settle(undefined, '');
  return new Promise((resolve) => {
    pending.current = {
      ...question,
      settle: (answer, typed): void => {
        pending.current = undefined;
        resolve(answer === undefined ? undefined : { answer: answer as Answer, typed });
      },
    };
  });
}
