/** C's, loosest first. */
// prettier-ignore
const LEVELS = [
  ['||'], ['&&'], ['|'], ['^'], ['&'], ['==', '!='], ['<', '<=', '>', '>='], ['<<', '>>'], ['+', '-'],
  ['*', '/', '%'],
] as const;

export type BinaryOperator = (typeof LEVELS)[number][number];

const OPERATORS = new Map<string, { operator: BinaryOperator; level: number }>(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, { operator, level }] as const)),
);

export function binaryOperator(text: string): { operator: BinaryOperator; level: number } | undefined {
  return OPERATORS.get(text);
}
