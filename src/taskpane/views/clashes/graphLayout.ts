/**
 * Items stand one under another, which leaves room for long labels in a narrow pane.
 * Arcs that lead down curve on the right and arcs that lead up on the left, so a cycle reads as a loop.
 */
import type { BindingArc } from "../../../core/optimum/bindingArcs";

export const NODE_HEIGHT = 26;
export const SIDE_WIDTH = 58;
const NODE_PITCH = 34;
const BOX_TITLE = 24;
const BOX_GAP = 8;
const ARROW = 7;

export interface Node {
  readonly item: number;
  readonly top: number;
  /** Items without arcs need no room at their sides, so many of them stand in two columns. */
  readonly half?: "leftHalf" | "rightHalf";
}

export interface Box {
  readonly title: string;
  readonly isGroup: boolean;
  readonly top: number;
  readonly height: number;
  readonly nodes: readonly Node[];
}

/** Drawn outwards from x = 0, the edge of the items. */
export interface Curve {
  readonly arc: BindingArc;
  readonly side: "left" | "right";
  readonly line: string;
  readonly arrowhead: string;
}

export function layOutGraph(
  groups: readonly number[][],
  cells: readonly BindingArc[],
): { boxes: Box[]; curves: Curve[]; height: number } {
  // Where both cells of a pair bind one arc, it is drawn once.
  const arcs = [...new Map(cells.map((arc) => [`${arc.from} ${arc.to}`, arc])).values()];
  const joined = groups.filter((group) => group.length > 1);
  const free = groups.filter((group) => group.length === 1).flat();
  const contents = joined.map((group, index) => ({
    title: `${joined.length > 1 ? `Group ${index + 1}` : "Group"}: ratios fixed`,
    isGroup: true,
    items: alongArcs(group, arcs),
  }));
  if (free.length > 0) contents.push({ title: "Free to move", isGroup: false, items: free });

  let height = 0;
  const boxes = contents.map(({ title, isGroup, items }): Box => {
    const top = height;
    const columns = !isGroup && items.length > 3 ? 2 : 1;
    const nodes = items.map((item, place): Node => ({
      item,
      top: top + BOX_TITLE + Math.floor(place / columns) * NODE_PITCH,
      half: columns === 1 ? undefined : place % 2 === 0 ? "leftHalf" : "rightHalf",
    }));
    height += BOX_TITLE + Math.ceil(items.length / columns) * NODE_PITCH + BOX_GAP;
    return { title, isGroup, top, height: height - BOX_GAP - top, nodes };
  });
  const middleOf = new Map(
    boxes.flatMap(({ nodes }) => nodes.map(({ item, top }) => [item, top + NODE_HEIGHT / 2] as const)),
  );
  const spanOf = ({ from, to }: BindingArc): number => middleOf.get(to)! - middleOf.get(from)!;
  const longest = Math.max(3 * NODE_PITCH, ...arcs.map((arc) => Math.abs(spanOf(arc))));
  const curves = arcs.map((arc) => curveOf(arc, middleOf.get(arc.from)!, spanOf(arc), longest));
  return { boxes, curves, height: height - BOX_GAP };
}

/** Follows arcs as far as they lead to new items, so that most arcs are short. */
function alongArcs(group: readonly number[], arcs: readonly BindingArc[]): number[] {
  const order = new Set<number>();
  function visit(item: number): void {
    if (order.has(item)) return;
    order.add(item);
    for (const { from, to } of arcs) if (from === item) visit(to);
  }
  group.forEach(visit);
  return [...order];
}

function curveOf(arc: BindingArc, fromY: number, span: number, longest: number): Curve {
  // An arc leaves on the half of an item that faces its target and arrives likewise, so no arrowhead covers a start.
  const inset = 5 * Math.sign(span);
  const [start, end] = [fromY + inset, fromY + span - inset];
  const reach = 14 + (SIDE_WIDTH - 6) * (Math.abs(span) / longest) ** 0.7;
  return {
    arc,
    side: span > 0 ? "right" : "left",
    line: `M0 ${start}C${reach} ${start} ${reach} ${end} ${ARROW} ${end}`,
    arrowhead: `M1 ${end}l${ARROW} -3.5v7z`,
  };
}
