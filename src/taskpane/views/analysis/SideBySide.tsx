import type { ReactElement } from "react";
import type { Weights } from "../../../core/judgments";
import { heaviestFirst, ranks } from "../../../core/weights";
import { listWords } from "../../../ranges/words";
import { percent } from "../format";
import { DataTable } from "../parts/DataTable";
import { Sentence } from "../parts/text";

interface Props {
  readonly name: string;
  readonly names: readonly string[];
  readonly headings: readonly string[];
  /** The first sets the order of the rows. */
  readonly columns: readonly Weights[];
}

/** Several methods' weights, with the ranks that depend on the method. */
export function SideBySide({ name, names, headings, columns }: Props): ReactElement {
  const rankings = columns.map((weights) => ranks(weights));
  const differs = (item: number): boolean => rankings.some((ranking) => ranking[item] !== rankings[0][item]);
  const order = heaviestFirst(columns[0]);
  const moved = order.filter(differs).map((item) => names[item]);
  const rows = order.map((item) => ({
    key: item,
    cells: [
      names[item],
      ...columns.map((weights, method) => (
        <span key={method}>
          {percent(weights[item])} {differs(item) && <strong>#{rankings[method][item]}</strong>}
        </span>
      )),
    ],
  }));
  return (
    <>
      {columns.length > 1 && (
        <Sentence>
          {moved.length === 0
            ? "All methods give the same ranking."
            : `The rank of ${listWords(moved)} depends on the method.`}
        </Sentence>
      )}
      <DataTable name={name} headings={["Item", ...headings]} rows={rows} />
    </>
  );
}
