/** The formula for a decision that is stated in tables, and those that collect its answers. */
import { gather as gathered } from "../../analysis/sources/gather";
import { readAnswerTable } from "../../analysis/sources/survey";
import { RESULT_HEADERS } from "../../analysis/stated";
import {
  combinedMatrix,
  findingsOf,
  fitRows,
  memberRows,
  rankingRows,
  type Row,
  treeRows,
} from "../../analysis/study/results";
import { within } from "../../core/error";
import { Grid } from "../../ranges/cells/grid";
import { isOmitted, option } from "../../ranges/cells/option";
import { cellText } from "../../ranges/cells/value";
import { countWords } from "../../ranges/words";
import { readLinks } from "../../study/tables/links";
import { checkTable, formula } from "../support/formula";
import { type SharedStudy, sharedStudy } from "../support/studies";

const RESULTS = {
  ranking: ({ evaluate }) => [RESULT_HEADERS.studyRanking, ...rankingRows(evaluate())],
  tree: ({ evaluate }) => [RESULT_HEADERS.studyTree, ...treeRows(evaluate(), { withGrades: true })],
  fit: ({ evaluate }) => [RESULT_HEADERS.studyFit, ...fitRows(evaluate())],
  members: ({ evaluate }) => [["Member", "Winner", "Without"], ...memberRows(evaluate())],
  matrix: ({ evaluate }, under) => combinedMatrix(evaluate(), isOmitted(under) ? undefined : cellText(under)),
  check: ({ reading, evaluate }) =>
    checkTable(findingsOf(reading, evaluate), () => {
      const { sets, study } = evaluate();
      return `${countWords(sets.size, "set")} and ${countWords(study.members.length, "member")}, with nothing missing.`;
    }),
} satisfies Record<string, (shared: SharedStudy, under: unknown) => Row[]>;

/**
 * The ranking of a decision that is stated in tables, by one person or many, or another of its results.
 * @customfunction STUDY LWAE.STUDY
 * @param outline The goal and its criteria, under the header Item, Under, and if wanted Weight, Better.
 * @param answers A row for each question under the header Under, Left, Right, and a column for each member.
 * @param [table] A row for each alternative, with any columns of measures or grades. Without it, the lowest items are ranked.
 * @param [result] "ranking" (default), "tree", "fit", "members", "matrix" or "check".
 * @param [settings] Rows of a name and a value: method, mode, rule and maxCR.
 * @param [memberWeights] Rows of a member's name and weight. A member who is not listed counts 1.
 * @param [under] For "matrix": the item whose set is wanted. The goal by default.
 */
export function study(
  outline: unknown[][],
  answers: unknown[][],
  table?: unknown[][],
  result?: string,
  settings?: unknown[][],
  memberWeights?: unknown[][],
  under?: unknown,
): unknown[][] {
  return formula(() => {
    const wanted = option("result", result, Object.keys(RESULTS) as (keyof typeof RESULTS)[]);
    const rows: readonly Row[] = RESULTS[wanted](
      sharedStudy({ outline, answers, table, settings, memberWeights }),
      under,
    );
    return rows.map((row) => [...row]);
  });
}

/**
 * A survey's export, with all its parts, as the answers of LWAE.STUDY.
 * @customfunction ANSWERS LWAE.ANSWERS
 * @param table The export, whole: with its headings and its other columns.
 * @param [scale] As for LWAE.PAIRS: a scale's name, a row of ratios, or a key of answers and their ratios.
 * @param [columns] What each column holds, in a table like that of LWAE.COLUMNS. Its Part is the answers' Under.
 */
export function answers(table: unknown[][], scale?: unknown[][], columns?: unknown[][]): unknown[][] {
  return formula(() => readAnswerTable(Grid.of(table), scale, columns).cells());
}

/**
 * Matrices from any sheets, of one person or many, as the answers of LWAE.STUDY.
 * @customfunction GATHER LWAE.GATHER
 * @param links A row for each range, under the header Range, Member, Under: its number, whose it is, and what it is about.
 * @param range In turn, the matrices that the links number from 1.
 */
export function gather(links: unknown[][], range: unknown[][][]): unknown[][] {
  return formula(() => {
    const ranges = (range ?? []).map((cells) => ({ cells: Array.isArray(cells) ? cells : [[cells]] }));
    return gathered(
      within("In links", () => readLinks(links)),
      ranges,
    ).cells();
  });
}
