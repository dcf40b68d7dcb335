import type { AnswerBook } from './kit';

function program(main: string, before = ''): string {
  return `#include <stdio.hmm>
#include <stdlib.hmm>
char[] line = array(80);
int readNumber() { fgets(line, 80, stdin); return atoi(line); }
${before}
public int main() { ${main} return 0; }
`;
}

const prints = (words: string): string => program(`printf("${words}\\n");`);

export const CMM: AnswerBook = {
  'cmm-clock': {
    model: program('int n = readNumber(); printf("%d h %d min\\n", n / 60, n % 60);'),
    wrong: ['n / 60', 'n / 60 % 24'],
    hardCoded: prints('2 h 15 min'),
  },
  'cmm-scores': {
    model: program(`int low = 100, high = 0, total = 0;
      for (int left = readNumber(); left > 0; left = left - 1) {
        int score = readNumber();
        if (score < low) low = score;
        if (score > high) high = score;
        total = total + score;
      }
      printf("%d %d %d\\n", low, high, total);`),
    wrong: ['if (score > high)', 'else if (score > high)'],
    hardCoded: prints('45 90 267'),
  },
  'cmm-words': {
    model: program(`int words = 0, length = 0, longest = 0;
      fgets(line, 80, stdin);
      for (int i = 0; line[i] != '\\n'; i = i + 1) {
        if (line[i] == ' ') length = 0; else length = length + 1;
        if (length == 1) words = words + 1;
        if (length > longest) longest = length;
      }
      printf("%d %d\\n", words, longest);`),
    wrong: ['length == 1', 'i == 0 || length == 0'],
    hardCoded: prints('4 8'),
  },
  'cmm-factors': {
    model: program(`int n = readNumber(), d = 2;
      printf("%d = ", n);
      while (d * d <= n) {
        if (n % d == 0) { printf("%d * ", d); n = n / d; } else d = d + 1;
      }
      printf("%d\\n", n);`),
    wrong: ['d * d <= n', 'd * d < n'],
    hardCoded: prints('60 = 2 * 2 * 3 * 5'),
    other: program(`int n = readNumber();
      char[] sign = "=";
      printf("%d", n);
      for (int d = 2; n > 1; d = d + 1) {
        while (n % d == 0) { printf(" %s %d", sign, d); sign = "*"; n = n / d; }
      }
      putchar('\\n');`),
  },
  'cmm-hanoi': {
    model: program(
      `int discs = readNumber();
      fgets(line, 80, stdin);
      move(discs, line[0], line[1], chr('A' + 'B' + 'C' - line[0] - line[1]));`,
      `void move(int n, char from, char to, char spare) {
        if (n == 0) return;
        move(n - 1, from, spare, to);
        printf("%c>%c\\n", from, to);
        move(n - 1, spare, to, from);
      }`,
    ),
    wrong: ["chr('A' + 'B' + 'C' - line[0] - line[1])", "'B'"],
    hardCoded: prints('A>B\\nA>C\\nB>C'),
  },
};
