import { LwaeError } from "./error";

/** A long calculation that pauses often, so that its caller can do other things in between. */
export type Work<Result> = Generator<undefined, Result>;

export function finished<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** As `attempt`, for work that pauses. */
export function* attempted<Result>(start: () => Work<Result>): Work<Result | LwaeError> {
  try {
    return yield* start();
  } catch (error) {
    if (error instanceof LwaeError) return error;
    throw error;
  }
}
