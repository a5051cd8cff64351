/** A study's results as plain data, for the library. */
import type { Label, Name } from "../../ranges/labels";
import { soundStudy, type StudyReading } from "../../study/tables/read";
import { Evaluation } from "./evaluation";
import { findingsOf, fitRows, memberRows, type Row, treeRows } from "./results";

export interface StudyResult {
  /** The alternatives, or else the lowest items, in the order of their table. */
  labels: (string | number)[];
  /** In the order of `labels`. */
  scores: number[];
  /** These three are the tables of LWAE.STUDY, with null for a blank. */
  tree: { item: string | number; under: string | number; local: number; global: number }[];
  fit: {
    under: string | number;
    member: string | number | null;
    pairs: number;
    z: number | null;
    cr: number | null;
    weight: number;
  }[];
  members: { member: string | number; winner: string | number | null; without: string | number | null }[];
  /** What is still open, or was left out. */
  notes: string[];
}

export function studyResult(reading: StudyReading): StudyResult {
  const evaluation = new Evaluation(soundStudy(reading));
  return {
    labels: [...evaluation.alternatives] as Name[],
    scores: evaluation.scores(),
    tree: records(treeRows(evaluation, { withGrades: true }), ["item", "under", "local", "global"]),
    fit: records(fitRows(evaluation), ["under", "member", "pairs", "z", "cr", "weight"]),
    members: records(memberRows(evaluation), ["member", "winner", "without"]),
    notes: findingsOf(reading, () => evaluation).map(({ message }) => message),
  };
}

function records<One>(rows: readonly Row[], keys: readonly (keyof One)[]): One[] {
  const valueOf = (cell: Label): Label | null => (cell === "" ? null : cell);
  return rows.map((row) => Object.fromEntries(keys.map((key, k) => [key, valueOf(row[k])])) as One);
}
