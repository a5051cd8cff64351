/** A refusal of the input. Its message is for the analyst: the cause, the place and the remedy. */
export class LwaeError extends Error {
  override readonly name = "LwaeError";
}

/** All that the input lacks is more judgments. That is no fault, where the user is filling it in. */
export class Unfinished extends LwaeError {}

/** Refuses at once what would otherwise keep Excel waiting. */
export function requireAtMost(limit: number, items: number, what: string): void {
  if (items <= limit) return;
  const [most, given] = [limit, items].map((count) => count.toLocaleString("en-US"));
  throw new LwaeError(`${what} takes at most ${most} items, and this matrix has ${given}. Split it into smaller ones.`);
}

export function weightsOutOfRange(): LwaeError {
  return new LwaeError(
    "The judgments multiply along a chain of items to a ratio too large to calculate with (about 1E+280). " +
      "Use smaller judgments, or compare the ends of the chain directly.",
  );
}

/** A result that the caller can do without, or the reason why there is none. */
export function attempt<Result>(calculate: () => Result): Result | LwaeError {
  try {
    return calculate();
  } catch (error) {
    if (error instanceof LwaeError) return error;
    throw error;
  }
}

/** Runs a step on one of several inputs, so that a refusal starts by saying which. */
export function within<Result>(which: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof LwaeError)) throw error;
    throw new (error.constructor as typeof LwaeError)(`${which}: ${error.message}`);
  }
}
