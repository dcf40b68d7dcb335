/** Gives a function that does the work when it is first called, and keeps the result. */
export function once<Result extends object>(work: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= work());
}
