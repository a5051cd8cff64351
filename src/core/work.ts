/** A long calculation that pauses often, so that its caller can do other things in between. */
export type Work<Result> = Generator<undefined, Result>;

export function finished<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
