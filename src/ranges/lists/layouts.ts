/** A plain list as a matrix for each member, whose cells are read as those of any matrix are. */
import { LwaeError } from "../../core/error";
import { MAX_ITEMS } from "../../core/judgments";
import type { Position } from "../cells/grid";
import type { Findings } from "../findings";
import { type Label, Numbering } from "../labels";
import type { Layout } from "../layout/layout";
import { tooManyItems } from "../layout/remarks";
import { itemWords, quoted } from "../words";
import { type List, pairsOfList } from "./list";

const ASKED_TWICE = "If they are for different people or criteria, a column must say so. If not, correct one.";

export interface ListedMember {
  readonly name: Label;
  /** Reports a pair that is given twice in one direction with different judgments. */
  readonly layout: (findings: Findings) => Layout;
}

/** Every member has all the list's items, in the order of their first appearance. */
export function membersOf(list: List): { members: ListedMember[]; labels: readonly Label[] } {
  const { grid, judgment: column } = list;
  const { members, pairs } = pairsOfList(list);
  const items = new Numbering();
  const labelCells: Position[] = [];
  /** For each member: row, left item, right item, row, … */
  const answers = members.map((): number[] => []);
  for (const { row, member, left, right } of pairs) {
    const [item, other] = [items.indexOf(left), items.indexOf(right)];
    labelCells[item] ??= { row, column: list.left };
    labelCells[other] ??= { row, column: list.right };
    answers[member].push(row, item, other);
  }
  const labels = items.names;
  if (labels.length > MAX_ITEMS) throw new LwaeError(tooManyItems(labels.length).message);

  const layoutOf = (given: readonly number[], findings: Findings): Layout => {
    const rowOf = new Map<number, number>();
    for (let k = 0; k < given.length; k += 3) {
      const [row, pair] = [given[k], given[k + 1] * labels.length + given[k + 2]];
      const earlier = rowOf.get(pair);
      if (earlier === undefined || grid.isMissing(earlier, column)) {
        rowOf.set(pair, row);
      } else if (!grid.isMissing(row, column) && (grid.number(row, column) || NaN) !== grid.number(earlier, column)) {
        const cells = [earlier, row].map((row) => ({ row, column }));
        const said = cells.map((cell) => `${quoted(grid.text(cell.row, column))} (${grid.placeWords(cell)})`);
        const words = `${itemWords(labels, given[k + 1])} over ${itemWords(labels, given[k + 2])}`;
        const message = `${words} is given twice, as ${said.join(" and as ")}. ${ASKED_TWICE}`;
        findings.problem(() => ({ message, cells }));
      }
    }
    const cellOf = (item: number, other: number): Position | undefined => {
      const row = rowOf.get(item * labels.length + other);
      return row === undefined ? undefined : { row, column };
    };
    return { labels, cellOf, labelCellOf: (item) => labelCells[item] };
  };
  return {
    labels,
    members: answers.map((given, k) => ({ name: members[k], layout: (findings) => layoutOf(given, findings) })),
  };
}
