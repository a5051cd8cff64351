/** Step 3 of Algorithm 4: fixing what binds at a solved level, given each group's weight. */
import { strongComponents } from "../graph";
import type { Arcs } from "./arcs";
import type { Contraction } from "./contraction";
import type { Root } from "./cycle";

/**
 * Joins the groups on a binding cycle, whose arcs each lead to the tail of the one before.
 * With no cycle, z is 0 and every group is fixed.
 */
export function joinCycle(
  contraction: Contraction,
  arcs: Arcs,
  cycle: readonly number[],
  { z, zLow }: Root,
  weight: Float64Array,
): void {
  // The level leaves weights right to within the tolerance; along the cycle they can be had to the last digit.
  for (let step = 1; step < cycle.length; step++) {
    const arc = cycle[step];
    weight[arcs.tail[arc]] = arcs.gain(arc, z, zLow) * weight[arcs.head[arc]];
  }
  contraction.join(cycle.length > 0 ? cycle.map((arc) => arcs.tail[arc]) : contraction.remainingGroups(), weight);
  arcs.contract(contraction);
}

/** Joins each strongly connected component of the binding arcs. */
export function joinBindingGroups(
  contraction: Contraction,
  arcs: Arcs,
  { z, zLow }: Root,
  weight: Float64Array,
  tolerance: number,
): void {
  const successors = Array.from({ length: contraction.size }, (): number[] => []);
  for (let arc = 0; arc < arcs.count; arc++) {
    const [tail, head] = [arcs.tail[arc], arcs.head[arc]];
    if (arcs.gain(arc, z, zLow) * weight[head] * (1 + tolerance) >= weight[tail]) successors[tail].push(head);
  }
  for (const component of strongComponents(successors)) if (component.length > 1) contraction.join(component, weight);
  arcs.contract(contraction);
}
