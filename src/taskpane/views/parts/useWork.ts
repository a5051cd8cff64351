import { useEffect, useState } from "react";
import type { Work } from "../../../core/work";

const SLICE_MILLISECONDS = 15;

/** The result of long work, which is done between other tasks so that it never holds up typing. Nothing until then. */
export function useWork<Result>(start: () => Work<Result>): Result | undefined {
  const [done, setDone] = useState<{ readonly start: () => Work<Result>; readonly result: Result }>();
  useEffect(() => {
    const work = start();
    const advance = (): void => {
      for (const end = performance.now() + SLICE_MILLISECONDS; performance.now() < end;) {
        const step = work.next();
        if (step.done) return setDone({ start, result: step.value });
      }
      timer = setTimeout(advance);
    };
    let timer = setTimeout(advance);
    return () => clearTimeout(timer);
  }, [start]);
  return done?.start === start ? done.result : undefined;
}
