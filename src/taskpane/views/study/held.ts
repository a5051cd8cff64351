/** A study's settings and weights live in its cells. Where it has none for them, the pane holds them. */
import { useCallback } from "react";
import type { Settings, Study } from "../../../study/model";
import { usePick } from "../parts/usePick";

export interface Held {
  /** The study with what is held. */
  readonly applied: (study: Study) => Study;
  readonly holdSettings: (changes: Partial<Settings>) => void;
  readonly holdWeight: (member: string, weight: number) => void;
}

export function useHeld(key: string, isOverFormula: boolean): Held {
  const [{ settings, weights }, pick] = usePick<{ settings: Partial<Settings>; weights: Map<string, number> }>(
    `held ${key}`,
    isOverFormula,
  );
  const applied = useCallback(
    (study: Study): Study => ({
      ...study,
      settings: { ...study.settings, ...settings },
      members: weights
        ? study.members.map((one) => ({ ...one, weight: weights.get(String(one.name)) ?? one.weight }))
        : study.members,
    }),
    [settings, weights],
  );
  return {
    applied,
    holdSettings: (changes) => pick({ settings: { ...settings, ...changes } }),
    holdWeight: (member, weight) => pick({ weights: new Map(weights).set(member, weight) }),
  };
}
