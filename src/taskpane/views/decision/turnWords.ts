import type { Sensitivity } from "../../../core/decisions/sensitivity";
import { listWords } from "../../../ranges/words";

/** The winners in turn, as a weight rises from 0. */
export function turnWords({ winner, below, above }: Sensitivity, names: readonly string[]): string {
  const winners = [
    ...below.map(({ alternative }) => alternative).reverse(),
    winner,
    ...above.map(({ alternative }) => alternative),
  ];
  if (winners.length === 1) return `${names[winner]} wins at any weight.`;
  const changes = [...[...below].reverse(), ...above].map(
    ({ weight }, k) => `${names[winners[k + 1]]} from ${(100 * weight).toFixed(1)}%`,
  );
  return `${listWords([`${names[winners[0]]} wins at first`, ...changes], 8)}.`;
}
