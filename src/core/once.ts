/** A result that is worked out when first asked for, and then kept. */
export function once<Result>(calculate: () => Result): () => Result {
  let kept: { readonly result: Result } | undefined;
  return () => (kept ??= { result: calculate() }).result;
}
