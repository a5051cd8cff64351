/** Shortest paths by the network simplex method (Ahuja, Magnanti and Orlin, Network Flows, pp. 425–430). */
import { type Network, NO_ARC } from "./network";

/** The two cases of Proposition 3.1. A cycle's arcs each lead to the tail of the one before. */
export type ShortestPaths = { readonly distances: number[] } | { readonly negativeCycle: number[] };

const SOURCE = 0;

/**
 * The basis is a tree of paths from the source, and the potentials are their lengths. An arc of negative reduced cost
 * enters and the tree arc into its head leaves, unless its tail hangs below its head: then it closes a negative cycle.
 */
export function shortestPaths(network: Network): ShortestPaths {
  const { size, length, shortestArc, tolerance } = network;
  const tree = firstTree(network);
  const { parent, distance } = tree;

  // Nodes are priced in turn, until a whole round has brought no pivot.
  for (let head = 0, sincePivot = 0; sincePivot < size; head = (head + 1) % size, sincePivot++) {
    let entering = -1;
    let least = distance[head];
    for (let tail = 0; tail < size; tail++) {
      const through = distance[tail] + length[tail * size + head];
      if (through >= least) continue;
      least = through;
      entering = tail;
    }
    if (entering < 0 || distance[head] - least <= tolerance * (1 + Math.abs(least) + Math.abs(distance[entering]))) {
      continue;
    }

    const cycle = [shortestArc[entering * size + head]];
    let node = entering;
    for (; node !== head && node !== SOURCE; node = parent[node]) cycle.push(shortestArc[parent[node] * size + node]);
    if (node === head) return { negativeCycle: cycle };
    pivot(network, tree, entering, head);
    // The round takes in this head again: another of its arcs may close a negative cycle.
    sincePivot = -1;
  }
  return { distances: distance };
}

interface Tree {
  readonly parent: number[];
  readonly children: number[][];
  readonly distance: number[];
}

/** Breadth first. With no pair missing, that is the star of the source's own arcs. */
function firstTree({ size, groups, length, shortestArc }: Network): Tree {
  const tree: Tree = { parent: groups.map(() => -1), children: groups.map(() => []), distance: groups.map(() => 0) };
  const reached = [SOURCE];
  for (const tail of reached) {
    for (let head = 1; head < size && reached.length < size; head++) {
      if (tree.parent[head] >= 0 || shortestArc[tail * size + head] === NO_ARC) continue;
      tree.parent[head] = tail;
      tree.children[tail].push(head);
      tree.distance[head] = tree.distance[tail] + length[tail * size + head];
      reached.push(head);
    }
  }
  return tree;
}

function pivot({ size, length }: Network, { parent, children, distance }: Tree, tail: number, head: number): void {
  const siblings = children[parent[head]];
  siblings.splice(siblings.indexOf(head), 1);
  children[tail].push(head);
  parent[head] = tail;
  const moved = [head];
  for (const node of moved) {
    distance[node] = distance[parent[node]] + length[parent[node] * size + node];
    for (const child of children[node]) moved.push(child);
  }
}
