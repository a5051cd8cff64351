/** The ranges that a study's formulas take of the user's cells: with room to grow, as far as the sheets have any. */
import { indices } from "../../core/judgments";
import { asksPair, readRoles } from "../../ranges/answers/roles";
import { spanning } from "../../ranges/cells/grid";
import type { Name } from "../../ranges/labels";
import { inspectRange } from "../../ranges/read";
import type { MeasureSource, Sources, SurveySource } from "../../study/sources";
import { widened } from "../../workbook/address";
import { type Excerpt, valuesIn } from "../../workbook/excerpt";
import type { Area, Values } from "../../workbook/workbook";
import { fills } from "../sources/gather";

export type AreaReader = (areas: readonly Area[]) => Promise<Excerpt[]>;

export const SPARE_RESPONDENTS = 200;
export const SPARE_LINES = 40;
/** Rows and columns past a matrix, the best first. A line of sums does as well as a blank one, if it is read as such. */
const MARGINS = [
  [2, 2],
  [1, 2],
  [2, 1],
  [1, 1],
  [0, 1],
  [1, 0],
];

export async function withRoom({ survey, matrices, links, measures }: Sources, read: AreaReader): Promise<Sources> {
  const first = Number(survey !== undefined);
  const isGroup = (k: number): boolean =>
    links!.some(({ range, member }) => range === first + k && member === undefined);
  const around = await read(matrices.map((area, k) => widened(area, 1, isGroup(k) ? SPARE_LINES : MARGINS[0][0])));
  const ranges = matrices.map((area, k) => (isGroup(k) ? aroundGroup : aroundMatrix)(area, around[k]));
  return {
    survey: survey && (await aroundSurvey(survey, read)),
    matrices: ranges.map(({ area }) => area),
    links: links?.map((link) => {
      if (link.range < first) return link;
      const [{ row, column }, { hasSpare, isUnlabelled }] = [matrices[link.range - first], ranges[link.range - first]];
      return { ...link, hasSpare, isAtEdge: isUnlabelled && row * column === 0 };
    }),
    measures: measures && (await aroundMeasures(measures, read)),
  };
}

interface Roomy {
  readonly area: Area;
  readonly hasSpare: boolean;
  readonly isUnlabelled?: boolean;
}

function aroundMatrix(bare: Area, around: Excerpt): Roomy {
  const readingOf = (range: Area): { same: string; hasSpare: boolean; isUnlabelled: boolean } => {
    const cells = valuesIn(around, range)!;
    const { matrix, unlinked = matrix } = inspectRange(cells, { mostFindings: 0, takesTriples: true });
    return {
      same: JSON.stringify([unlinked?.labels, unlinked?.judgments]),
      hasSpare: unlinked !== undefined && !fills(unlinked, cells),
      isUnlabelled: unlinked?.labels.every((label) => label === undefined) ?? false,
    };
  };
  const own = readingOf(bare);
  // Labels may yet be typed above it and before it.
  const withLabels = widened(bare, 1, 0);
  const area = own.isUnlabelled && readingOf(withLabels).same === own.same ? withLabels : bare;
  for (const [rows, columns] of MARGINS) {
    const range = widened(area, 0, rows, columns);
    // The next matrix's title would come and go with edits of its own.
    const reachesAnother =
      rows > 1 &&
      linesAfter(around, area, false)
        .slice(0, rows)
        .some((line, k, all) => k > 0 && isBlank(all[0]) && !isBlank(line));
    const { same, hasSpare } = readingOf(range);
    if (!reachesAnother && same === own.same) return { ...own, area: range, hasSpare };
  }
  return { ...own, area, hasSpare: false };
}

function aroundGroup(area: Area, around: Excerpt): Roomy {
  const blankCount = (lines: Values): number => [...lines, ["end"]].findIndex((line) => !isBlank(line));
  const rows = blankCount(linesAfter(around, area, false));
  const columns = blankCount(linesAfter(around, widened(area, 0, rows, 0), true));
  return { area: widened(area, 0, rows, columns), hasSpare: rows > 0 && columns > 0 };
}

/** A note under the answers does not end the room, unless it stands in one of their columns. */
async function aroundSurvey(survey: SurveySource, read: AreaReader): Promise<SurveySource> {
  const { area, isTransposed } = survey;
  const spare = Math.max(SPARE_RESPONDENTS, Math.ceil((isTransposed ? area.columnCount : area.rowCount) / 4));
  const [around] = await read([longer(lastLineOf(area, isTransposed), spare, isTransposed)]);
  const lines = linesAfter(around, area, isTransposed);
  const asking = readRoles(survey.columns).filter(({ role }) => asksPair(role));
  const end = lines.findIndex((line) => asking.some(({ place }) => line[place] !== ""));
  const room = lines.slice(0, end < 0 ? undefined : end).findLastIndex(isBlank) + 1;
  return { ...survey, area: longer(area, room, isTransposed), isWatched: room > 0 };
}

/** The ranges take in the lines right after the alternatives, such as Total, so that a line can be inserted before them. */
async function aroundMeasures({ columns, isTransposed }: MeasureSource, read: AreaReader): Promise<MeasureSource> {
  const areas = columns.map(({ area }) => area);
  const whole = { sheet: areas[0].sheet, ...spanning(areas) };
  const [around] = await read([longer(whole, SPARE_LINES, isTransposed)]);
  const after = areas.map((area) => linesAfter(around, area, isTransposed).flat());
  const lines = after[0].map((_, k) => after.map((column) => column[k]));
  const gap = [...lines, []].findIndex(isBlank);
  const next = lines.findIndex((line, k) => k > gap && !isBlank(line));
  const room = next < 0 ? lines.length : next;
  return {
    isTransposed,
    isWatched: room > gap,
    columns: columns.map(({ head, area }) => ({ head, area: longer(area, room, isTransposed) })),
    leftOut: [...new Set(after[0].slice(0, gap) as Name[])],
  };
}

function isBlank(line: Values[0]): boolean {
  return line.every((value) => value === "");
}

function longer(area: Area, lines: number, isTransposed: boolean): Area {
  return isTransposed ? widened(area, 0, 0, lines) : widened(area, 0, lines, 0);
}

function lastLineOf(area: Area, isTransposed: boolean): Area {
  const { row, column, rowCount, columnCount } = area;
  return isTransposed
    ? { ...area, column: column + columnCount - 1, columnCount: 1 }
    : { ...area, row: row + rowCount - 1, rowCount: 1 };
}

/** The rows under an area, or the columns to its right, as far as `around` has them. */
function linesAfter({ area: outer, values }: Excerpt, area: Area, isTransposed: boolean): Values {
  const [row, column] = [area.row - outer.row, area.column - outer.column];
  if (!isTransposed) {
    return values.slice(row + area.rowCount).map((line) => line.slice(column, column + area.columnCount));
  }
  const rows = values.slice(row, row + area.rowCount);
  return indices(outer.columnCount)
    .slice(column + area.columnCount)
    .map((k) => rows.map((line) => line[k]));
}

/** For a range whose last line is filled: with the filled lines after it, and then `spare` blank ones if there are so many. */
export async function regrown(area: Area, isTransposed: boolean, spare: number, read: AreaReader): Promise<Area> {
  for (let reach = 2 * spare; ; reach *= 4) {
    const [around] = await read([longer(lastLineOf(area, isTransposed), reach, isTransposed)]);
    const lines = linesAfter(around, area, isTransposed);
    const gap = [...lines, []].findIndex(isBlank);
    if (gap + spare > lines.length && lines.length === reach) continue;
    const next = [...lines, ["end"]].findIndex((line, k) => k >= gap && !isBlank(line));
    return longer(area, Math.min(next, gap + spare), isTransposed);
  }
}
