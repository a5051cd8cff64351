import { type KeyboardEvent, useState } from "react";

interface StopProps {
  readonly tabIndex: number;
  readonly "data-stop": number;
  readonly onFocus: () => void;
}

interface RovingFocus {
  /** The stop that last had the focus. */
  readonly current?: number;
  readonly onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
  readonly stopProps: (stop: number) => StopProps;
}

/**
 * Makes many controls one tab stop, with the arrow keys between them. `stops` are ascending numbers, and those one
 * under another differ by `rowLength`. Fluent's own hook for this adds hidden focusable elements, which fail axe-core.
 */
export function useRovingFocus(stops: readonly number[], rowLength = 1): RovingFocus {
  const [focused, setFocused] = useState<number>();
  const current = stops.find((stop) => stop === focused);
  const from = current ?? stops[0];
  const steps: Record<string, number | undefined> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -rowLength,
    ArrowDown: rowLength,
  };
  return {
    current,
    stopProps: (stop) => ({ tabIndex: stop === from ? 0 : -1, "data-stop": stop, onFocus: () => setFocused(stop) }),
    onKeyDown(event) {
      const step = steps[event.key];
      if (!step) return;
      event.preventDefault();
      const ahead = stops.filter((stop) => (stop - from) * step > 0 && (stop - from) % step === 0);
      const next = step > 0 ? ahead[0] : ahead[ahead.length - 1];
      event.currentTarget.querySelector<HTMLElement>(`[data-stop="${next}"]`)?.focus();
    },
  };
}
