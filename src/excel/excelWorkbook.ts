/** The Workbook on Office.js. Nothing here needs more than ExcelApi 1.9, which the manifest requires. */
import { type Area, CellEditInProgress, REMEMBERED_NAME, type Workbook } from "../workbook/workbook";
import { applyPatch } from "./patches";

const POINTS_A_PIXEL = 0.75;
const CHART_COLOR = "#107C41";

export const excelWorkbook: Workbook = {
  selection: () => run((context) => areaOf(context, context.workbook.getSelectedRange())),

  regionAround: (cell) => run((context) => areaOf(context, rangeOf(context, cell).getSurroundingRegion())),

  select: (area) =>
    run(async (context) => {
      context.workbook.worksheets.getItem(area.sheet).activate();
      rangeOf(context, area).select();
      await context.sync();
    }),

  read: (area) =>
    run(async (context) => {
      const range = rangeOf(context, area);
      range.load(["values", "formulas", "numberFormat"]);
      await context.sync();
      const values = range.values as (string | number | boolean)[][];
      // For a typed cell, `formulas` repeats the value. That also tells the text "=1+1" from a formula.
      const formulas = (range.formulas as unknown[][]).map((line, row) =>
        line.map((formula, column) => (formula === values[row][column] ? null : String(formula))),
      );
      return { values, formulas, formats: range.numberFormat as string[][] };
    }),

  write: (sheet, patches) =>
    run(async (context) => {
      const worksheet = context.workbook.worksheets.getItem(sheet);
      for (const patch of patches) applyPatch(worksheet, patch);
      await context.sync();
    }),

  sheetNames: () =>
    run(async (context) => {
      const { worksheets } = context.workbook;
      worksheets.load("items/name");
      await context.sync();
      return worksheets.items.map(({ name }) => name);
    }),

  addSheet: (name, columnWidths) =>
    run(async (context) => {
      const worksheet = context.workbook.worksheets.add(name);
      columnWidths.forEach(
        (width, column) => (worksheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width * POINTS_A_PIXEL),
      );
      await context.sync();
    }),

  addChart: (title, data, place) =>
    run(async (context) => {
      const { charts } = context.workbook.worksheets.getItem(data.sheet);
      const chart = charts.add(Excel.ChartType.columnClustered, rangeOf(context, data), Excel.ChartSeriesBy.columns);
      chart.title.text = title;
      chart.legend.visible = false;
      chart.series.getItemAt(0).format.fill.setSolidColor(CHART_COLOR);
      const target = rangeOf(context, place);
      chart.setPosition(target.getCell(0, 0), target.getLastCell());
      await context.sync();
    }),

  remember: (area) =>
    run(async (context) => {
      const { names } = context.workbook;
      const earlier = names.getItemOrNullObject(REMEMBERED_NAME);
      await context.sync();
      if (!earlier.isNullObject) earlier.delete();
      names.add(REMEMBERED_NAME, rangeOf(context, area)).visible = false;
      await context.sync();
    }),

  recall: () =>
    run(async (context) => {
      const name = context.workbook.names.getItemOrNullObject(REMEMBERED_NAME);
      await context.sync();
      if (name.isNullObject) return undefined;
      const range = name.getRangeOrNullObject();
      await context.sync();
      // The range is asked for again, since it need not outlive a sync.
      return range.isNullObject ? "deleted" : areaOf(context, name.getRange());
    }),

  onChange: (listener) =>
    run(async (context) => {
      const { worksheets } = context.workbook;
      const cells = (): Promise<void> => Promise.resolve(listener("cells"));
      const position = (): Promise<void> => Promise.resolve(listener("position"));
      worksheets.onChanged.add(cells);
      // onChanged misses values that a formula changed.
      worksheets.onCalculated.add(cells);
      worksheets.onFormatChanged.add(cells);
      worksheets.onDeleted.add(cells);
      // Before ExcelApi 1.17 a rename raises no event, so it is noticed at the next click.
      worksheets.onSelectionChanged.add(position);
      if (Office.context.requirements.isSetSupported("ExcelApi", "1.17")) worksheets.onNameChanged.add(position);
      await context.sync();
    }),
};

async function run<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    const isEditing =
      error instanceof OfficeExtension.Error && error.code === String(Excel.ErrorCodes.invalidOperationInCellEditMode);
    throw isEditing ? new CellEditInProgress() : error;
  }
}

function rangeOf(context: Excel.RequestContext, { sheet, row, column, rowCount, columnCount }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rowCount, columnCount);
}

async function areaOf(context: Excel.RequestContext, range: Excel.Range): Promise<Area> {
  const { worksheet } = range;
  range.load(["rowIndex", "columnIndex", "rowCount", "columnCount"]);
  worksheet.load("name");
  await context.sync();
  return {
    sheet: worksheet.name,
    row: range.rowIndex,
    column: range.columnIndex,
    rowCount: range.rowCount,
    columnCount: range.columnCount,
  };
}
