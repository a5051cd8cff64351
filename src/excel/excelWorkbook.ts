/** The Workbook on Office.js. */
import { type Anchor, type Area, type Change, REMEMBERED_NAME, type Workbook } from "../workbook/workbook";
import { areaOf, rangeOf, run, supports, unlessGone } from "./batch";
import { readBlock, readValues } from "./reading";

/** A pane that only looks does without it. */
const writing = (): Promise<typeof import("./writing")> => import(/* webpackChunkName: "writing" */ "./writing");

export const excelWorkbook: Workbook = {
  read: readBlock,
  values: readValues,
  write: async (...writings) => (await writing()).write(...writings),
  insertRows: async (area) => (await writing()).insertRows(area),

  selection: () => run((context) => areaOf(context, context.workbook.getSelectedRange())),

  usedArea: (sheet) => run((context) => areaOf(context, context.workbook.worksheets.getItem(sheet).getUsedRange(true))),

  resolve: async (name, sheet) =>
    (await unlessGone(run((context) => areaOf(context, context.workbook.worksheets.getItem(sheet).getRange(name))))) ??
    namedArea(name),

  select: (area) =>
    run(async (context) => {
      context.workbook.worksheets.getItem(area.sheet).activate();
      rangeOf(context, area).select();
      await context.sync();
    }),

  async formulaBehind(cell) {
    const formulaIn = async (area: Area): Promise<string | null> => (await readBlock(area)).formulas[0][0];
    const own = await formulaIn(cell);
    if (own) return { formula: own, isOwn: true };
    const parent = supports("1.12") ? await spillParentOf(cell) : undefined;
    const formula = parent ? await formulaIn(parent) : own;
    return formula === null ? undefined : { formula, isOwn: false };
  },

  takesSpills: (area) =>
    run(async (context) => {
      const range = rangeOf(context, area);
      const tableCount = range.getTables(false).getCount();
      const merged = supports("1.13") ? range.getMergedAreasOrNullObject() : undefined;
      if (supports("1.12")) range.load("hasSpill");
      await context.sync();
      // eslint-disable-next-line office-addins/load-object-before-read -- A ClientResult needs no load.
      if (tableCount.value > 0) return false;
      // hasSpill is null where only some cells are in a result.
      return (merged?.isNullObject ?? true) && (!supports("1.12") || range.hasSpill === false);
    }),

  sheets: () =>
    run(async (context) => {
      const { worksheets } = context.workbook;
      worksheets.load("items/id,items/name,items/visibility");
      await context.sync();
      return worksheets.items.map(({ id, name, visibility }) => ({ id, name, isHidden: visibility !== "Visible" }));
    }),

  anchor: (area) =>
    run(async (context): Promise<Anchor> => {
      const worksheet = context.workbook.worksheets.getItem(typeof area === "string" ? area : area.sheet);
      worksheet.load("id");
      // Excel moves a tracked range with its cells, and keeps it in memory alone.
      const range = typeof area === "string" ? undefined : rangeOf(context, area).track();
      await context.sync();
      const sheetId = worksheet.id;
      const options = { previousObjects: range };
      const rangeNow = ({ workbook }: Excel.RequestContext): Excel.Range =>
        range ?? workbook.worksheets.getItem(sheetId).getUsedRange(true);
      return {
        sheetId,
        locate: () => unlessGone(run((later) => areaOf(later, rangeNow(later)), options)),
        release: async () =>
          void (range && (await unlessGone(run((later) => (range.untrack(), later.sync()), options)))),
      };
    }),

  recall: () => namedArea(REMEMBERED_NAME),

  listen: (listener) =>
    run(async (context) => {
      const { worksheets } = context.workbook;
      const report = (kind: Change["kind"]) => (event: { worksheetId: string }) =>
        Promise.resolve(listener({ kind, sheetId: event.worksheetId }));
      const handlers = [
        worksheets.onChanged.add(report("cells")),
        // onChanged misses values that a formula changed.
        worksheets.onCalculated.add(report("cells")),
        worksheets.onFormatChanged.add(report("cells")),
        worksheets.onDeleted.add(report("cells")),
        // Before ExcelApi 1.17 a rename raises no event, so it is noticed at the next click.
        supports("1.17")
          ? worksheets.onNameChanged.add(report("position"))
          : worksheets.onSelectionChanged.add(report("position")),
      ];
      await context.sync();
      // A handler can be removed only in the context in which it was added.
      return () =>
        run((same) => (handlers.forEach((handler) => handler.remove()), same.sync()), { previousObjects: context });
    }),
};

function namedArea(name: string): Promise<Area | undefined> {
  return unlessGone(
    run(async (context) => {
      const item = context.workbook.names.getItemOrNullObject(name);
      await context.sync();
      if (item.isNullObject) return undefined;
      const range = item.getRangeOrNullObject();
      await context.sync();
      // The range is asked for again, since it need not outlive a sync.
      return range.isNullObject ? undefined : areaOf(context, item.getRange());
    }),
  );
}

function spillParentOf(cell: Area): Promise<Area | undefined> {
  return run(async (context) => {
    const parent = rangeOf(context, cell).getSpillParentOrNullObject();
    await context.sync();
    return parent.isNullObject ? undefined : areaOf(context, rangeOf(context, cell).getSpillParent());
  });
}
