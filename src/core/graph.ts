import { type Judgments, MISSING } from "./judgments";

const UNSEEN = -1;
const DONE = Infinity;

/**
 * The strongly connected components of a digraph, by Tarjan's method. No arc leads from a component to a later one.
 * The depth of the recursion is at most the number of items.
 */
export function strongComponents(successors: readonly (readonly number[])[]): number[][] {
  const reachedAt = successors.map(() => UNSEEN);
  const open: number[] = [];
  const components: number[][] = [];

  function visit(node: number): number {
    const position = open.push(node) - 1;
    let earliest = (reachedAt[node] = position);
    for (const next of successors[node]) {
      earliest = Math.min(earliest, reachedAt[next] === UNSEEN ? visit(next) : reachedAt[next]);
    }
    if (earliest === position) {
      const component = open.splice(position);
      for (const member of component) reachedAt[member] = DONE;
      components.push(component);
    }
    return earliest;
  }

  successors.forEach((_, node) => reachedAt[node] === UNSEEN && visit(node));
  return components;
}

/** The sets of items that chains of judgments link, each in the order that a search from its first item meets them. */
export function linkedSets({ size, values }: Judgments): number[][] {
  const seen = new Array<boolean>(size).fill(false);
  const sets: number[][] = [];
  for (let start = 0; start < size; start++) {
    if (seen[start]) continue;
    seen[start] = true;
    const set = [start];
    for (let next = 0; next < set.length && set.length < size; next++) {
      for (let other = 0; other < size; other++) {
        if (seen[other] || values[set[next] * size + other] === MISSING) continue;
        seen[other] = true;
        set.push(other);
      }
    }
    sets.push(set);
  }
  return sets;
}

/** The largest linked set, and then the islands that nothing links to it. */
export function mainAndIslands(judgments: Judgments): number[][] {
  return linkedSets(judgments).sort((a, b) => b.length - a.length);
}
