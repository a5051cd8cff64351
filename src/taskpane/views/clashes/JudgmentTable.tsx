import { Link } from "@fluentui/react-components";
import { type ReactElement, useContext } from "react";
import type { Pair } from "../../../core/judgments";
import { judgmentWords } from "../../../ranges/words";
import type { Analysis } from "../../subjects/matrix";
import { figure } from "../format";
import { usePane } from "../paneContext";
import { DataTable } from "../parts/DataTable";
import { type Speaker, SpeakerContext } from "./speaker";

/** Past this many items, tables take the place of drawings. */
export const MOST_DRAWN_ITEMS = 20;

export interface FittedCell extends Pair {
  readonly judgment: number;
  readonly fitted: number;
  /** In place of `judgment`, for a triple. */
  readonly said?: string;
}

/** What names a matrix's cells, and finds them in the sheet. */
export type NamedCells = Pick<Analysis, "names" | "cellOf">;

const saidIn = ({ said, judgment }: FittedCell): string => said ?? judgmentWords(judgment);

export function cellWords(names: readonly string[], cell: FittedCell, { words }: Speaker): string {
  return `${names[cell.row]} over ${names[cell.column]}: ${words} ${saidIn(cell)}, the weights give ${figure(cell.fitted)}`;
}

export function isSameCell(one: Pair, other?: Pair): boolean {
  return one.row === other?.row && one.column === other.column;
}

interface Props {
  readonly name: string;
  readonly analysis: NamedCells;
  readonly cells: readonly FittedCell[];
  readonly chosen?: Pair;
  readonly onChoose?: (cell: Pair) => void;
}

/** Choosing a row selects its cell. */
export function JudgmentTable({ name, analysis, cells, chosen, onChoose }: Props): ReactElement {
  const { follower } = usePane();
  const { heading } = useContext(SpeakerContext);
  const { names } = analysis;
  const choose = onChoose ?? ((cell: Pair): void => void follower.selectPair(analysis, cell));
  const rows = cells.map((cell) => ({
    key: `${cell.row} ${cell.column}`,
    chosen: isSameCell(cell, chosen),
    cells: [...pairAndSaid(names, cell, saidIn(cell), choose), figure(cell.fitted)],
  }));
  return <DataTable name={name} headings={["Judgment", heading, "Weights give"]} rows={rows} />;
}

/** The first two cells of a judgment's row. */
export function pairAndSaid(
  names: readonly string[],
  pair: Pair,
  said: string,
  onChoose: (pair: Pair) => void,
): ReactElement[] {
  return [
    <Link key="pair" onClick={() => onChoose(pair)}>
      {names[pair.row]} over {names[pair.column]}
    </Link>,
    <span key="said" style={{ whiteSpace: "nowrap" }}>
      {said}
    </span>,
  ];
}
