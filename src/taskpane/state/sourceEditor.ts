/** Changes how a live study reads the user's own cells. */
import { regrown, SPARE_LINES, SPARE_RESPONDENTS } from "../../analysis/linking/room";
import { gather, Outgrown } from "../../analysis/sources/gather";
import { gatheredRange } from "../../analysis/sources/tables";
import { attempt, LwaeError } from "../../core/error";
import { indices } from "../../core/judgments";
import { type Form, tableOf } from "../../ranges/answers/roles";
import type { Cells } from "../../ranges/cells/grid";
import { areAlike } from "../../ranges/labels";
import type { Rename } from "../../study/edits/renames";
import { insteadOf, MOVED, readLinks } from "../../study/tables/links";
import { SOURCE_OUTGROWN } from "../../study/tables/mark";
import { renamingCriterion, type Swap } from "../../templates/study/measures";
import { atEdge, columnContents, scaleContents } from "../../templates/study/sources";
import { placeOf, referenceTo, widened } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import type { Area, Content, Writing } from "../../workbook/workbook";
import type { Collected, WrittenFormula } from "../subjects/collected";
import { readAreas } from "../subjects/ranges";
import type { StudySnapshot } from "../subjects/study";
import type { Pane } from "./pane";

type Live = StudySnapshot & { readonly collected: Collected };

const SPARE_ITEMS = 2;

export function setScale(pane: Pane, scale: string | Cells = "ratio"): Promise<void> {
  const contents = scaleContents(typeof scale === "string" ? [[scale]] : scale);
  return change(pane, JSON.stringify(scale), ({ collected }) => [replaced(collected.survey!.scale, contents)]);
}

export function setColumns(pane: Pane, { grid, columns }: Form): Promise<void> {
  const used = tableOf(columns.filter(({ role }) => role !== "ignored"));
  return change(pane, JSON.stringify(used), ({ collected: { survey } }) => [
    replaced(
      survey!.columns,
      columnContents({ area: survey!.table.area, isTransposed: grid.lineName !== "row", columns: used }),
    ),
  ]);
}

/** After a name was changed in the user's own cells: in all tables that say what stands under it. */
export function followRename(pane: Pane, { old, name }: Rename): Promise<void> {
  const renamed = ({ area, values }: Excerpt, headings: readonly unknown[] = []): Writing => {
    const header = values.findIndex((line) => line.some((value) => value !== ""));
    const holdsName = (row: number, column: number): boolean =>
      headings.length > 0 ? row > header && headings.includes(values[header][column]) : (row === header) === column > 0;
    const contents = values.map((line, row) =>
      line.map((value, column) => (holdsName(row, column) && areAlike(String(value), old) ? name : null)),
    );
    return { sheet: area.sheet, patches: [{ ...area, contents }] };
  };
  return change(pane, "rename", ({ tables: { outline, table }, collected: { links, survey, measures } }) => [
    renamed(outline as Excerpt, ["Item", "Under"]),
    ...(table?.area && !measures ? [renamed(table as Excerpt)] : []),
    ...(links ? [renamed(links, ["Under"])] : survey ? [renamed(survey.columns, ["Part"])] : []),
    ...(measures ?? []).flatMap((one) => (one ? rewritten(one, [renamingCriterion(old, name)]) : [])),
  ]);
}

/** In the formula of each column that mirrors the user's table. */
export function changeMeasures(pane: Pane, swap: Swap): Promise<void> {
  return change(pane, swap[1], ({ collected: { measures = [] } }) =>
    measures.flatMap((one) => (one && !one.text.includes(swap[1]) ? rewritten(one, [swap]) : [])),
  );
}

/** Gives new room to each of the user's ranges that has used its own up. */
export function widenSources(pane: Pane): Promise<void> {
  const grow = (area: Area, isTransposed: boolean, spare: number): Promise<Area> =>
    regrown(area, isTransposed, spare, (areas) => readAreas(pane.workbook, areas));
  return change(pane, "widen", async ({ tables, collected: { formula, ranges, links, survey, measures = [] } }) => {
    const [swaps, watches]: [Swap[], Writing[]] = [[], []];
    for (const [k, range] of ranges.entries()) {
      const { text, area } = formula!.references[k];
      if (range === survey?.table) {
        if (tables.answers!.values[0][0] !== SOURCE_OUTGROWN) continue;
        swaps.push([text, referenceTo(await grow(area, formula!.text.includes(",0,COLUMNS("), SPARE_RESPONDENTS))]);
        continue;
      }
      const own = readLinks(links!.values).flatMap((link) => (link.range === k ? { ...link, range: 0 } : []));
      if (!(attempt(() => gather(own, [gatheredRange(range)])) instanceof Outgrown)) continue;
      if (own[0].instead === MOVED) {
        const wider = widened(area, 1, 0);
        const instead = insteadOf(own[0].labels!.map(() => undefined));
        watches.push(inLink(links!, k, area.row * area.column === 0 ? atEdge(instead, wider) : instead));
        swaps.push([text, referenceTo(wider)]);
        continue;
      }
      const spare = own[0].member === undefined ? SPARE_LINES : SPARE_ITEMS;
      swaps.push([text, referenceTo(await grow(await grow(area, false, spare), true, spare))]);
    }
    const columns = measures.flatMap((one) => one ?? []);
    if (tables.table?.values[0][0] !== SOURCE_OUTGROWN) return [rewritten(formula!, swaps), ...watches];
    const [names] = columns[0].references;
    const { rowCount, columnCount } = await grow(names.area, names.area.columnCount > 1, SPARE_LINES);
    const longer = columns.map(
      ({ references: [{ text, area }] }) => [text, referenceTo({ ...area, rowCount, columnCount })] as const,
    );
    return [rewritten(formula!, swaps), ...watches, ...columns.map((one) => rewritten(one, longer))];
  });
}

/** In place of MOVED, in the link of a range from 0. */
function inLink({ area, values }: Excerpt, range: number, content: Content): Writing {
  const contents = values.map((line) =>
    line.map((value) => (value === MOVED && line.find((cell) => cell !== "") === range + 1 ? content : null)),
  );
  return { sheet: area.sheet, patches: [{ ...area, contents }] };
}

function change(
  { workbook, store, follower }: Pane,
  action: string,
  writingsFor: (live: Live) => Writing[] | Promise<Writing[]>,
): Promise<void> {
  return store.write(action, async () => {
    const snapshot = await follower.reload();
    if (snapshot?.kind !== "study" || !snapshot.collected) return;
    await workbook.write(...(await writingsFor(snapshot as Live)));
    await follower.reload();
  });
}

/** All of a table's range, so that nothing of what it held is left. */
function replaced({ area, values }: Excerpt, contents: readonly Content[][]): Writing {
  if (contents.length > values.length || (contents[0]?.length ?? 0) > area.columnCount) {
    throw new LwaeError(`${placeOf(area)} has no room for that, so nothing was changed. Insert rows within it.`);
  }
  const all = indices(area.rowCount).map((row) =>
    indices(area.columnCount).map((column) => contents[row]?.[column] ?? ""),
  );
  return { sheet: area.sheet, patches: [{ ...area, contents: all }] };
}

function rewritten({ cell, text }: WrittenFormula, swaps: readonly Swap[]): Writing {
  // $A$1:$A$4 is the start of $A$1:$A$40 too.
  const formula = swaps.reduce(
    (written, [old, now]) =>
      written.split(old).reduce((head, tail) => head + (/^\d/.test(tail) && /\d$/.test(old) ? old : now) + tail),
    text,
  );
  return { sheet: cell.sheet, patches: [{ ...cell, contents: [[{ formula }]] }] };
}
