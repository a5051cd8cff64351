import { LwaeError } from "../../core/error";
import { decisionTemplate } from "../../templates/decision";
import { EXAMPLE } from "../../templates/example";
import { LABEL_WIDTH } from "../../templates/looks";
import { type MatrixSpec, matrixWithResults } from "../../templates/matrix";
import { resultsTemplate } from "../../templates/results";
import { extentOf, FIRST_ENTRY, type Template } from "../../templates/template";
import { areaAddress, cellIn, SHEET_COLUMNS, SHEET_ROWS, sheetPrefix } from "../../workbook/address";
import type { Area, Block, Workbook } from "../../workbook/workbook";
import type { PaneStore } from "./paneStore";
import type { RangeFollower } from "./rangeFollower";

/** How far to the right of a matrix to look for room. */
const SEARCH_COLUMNS = 40;

/** Writes new matrices and results. It only ever writes into blank cells, and takes a new sheet where there are none. */
export class SheetWriter {
  constructor(
    private readonly workbook: Workbook,
    private readonly store: PaneStore,
    private readonly follower: RangeFollower,
  ) {}

  /** At the selected cell if there is room. */
  newMatrix(names: readonly string[]): Promise<void> {
    return this.store.run(async () => {
      const selection = await this.workbook.selection();
      const template = matrixWithResults({ names }, selection);
      const hasRoom = await this.isBlankAround({ sheet: selection.sheet, ...extentOf(template.patches) });
      await (hasRoom ? this.place(selection.sheet, template) : this.matrixOnNewSheet("Matrix", { names }));
    });
  }

  example(): Promise<void> {
    return this.store.run(() => this.matrixOnNewSheet("Example", EXAMPLE));
  }

  newDecision(criteria: readonly string[], alternatives: readonly string[]): Promise<void> {
    return this.store.run(async () => {
      const template = decisionTemplate({
        criteria: { names: criteria },
        children: criteria.map(() => ({ names: alternatives })),
      });
      const sheet = await this.addSheet("Decision", template.columnWidths);
      await this.place(sheet, template);
      await this.workbook.addChart?.("Ranking", { sheet, ...template.chartData }, { sheet, ...template.chartPlace });
    });
  }

  /** In the first free columns to the right of the matrix. */
  insertResults(): Promise<void> {
    return this.store.run(async () => {
      const analysis = (await this.follower.reload())?.analysis;
      const area = this.store.snapshot?.area;
      if (!analysis || !area) throw new LwaeError("There are no results to insert until the matrix can be read.");
      const row = Math.max(0, area.row + analysis.rows[0] - 1);
      const size = extentOf(resultsTemplate(area, analysis, { row: 0, column: 0 }));
      const column = await this.findRoom({
        ...size,
        sheet: area.sheet,
        row,
        column: area.column + area.columnCount + 1,
      });

      const sheet = column === undefined ? await this.addSheet("Results", [LABEL_WIDTH]) : area.sheet;
      const patches =
        column === undefined
          ? resultsTemplate(area, analysis, { row: 0, column: 0 }, sheetPrefix(area.sheet))
          : resultsTemplate(area, analysis, { row, column });
      await this.workbook.write(sheet, patches);
      const written = { sheet, ...extentOf(patches) };
      await this.workbook.select(written);
      this.store.update({
        notice: { intent: "success", text: `Live results are in ${sheet}!${areaAddress(written)}.` },
      });
    });
  }

  private async matrixOnNewSheet(name: string, spec: MatrixSpec): Promise<void> {
    const template = matrixWithResults(spec, { row: 0, column: 0 });
    await this.place(await this.addSheet(name, template.columnWidths), template);
  }

  private async place(sheet: string, { patches, matrix }: Template): Promise<void> {
    await this.workbook.write(sheet, patches);
    await this.workbook.select(cellIn({ sheet, ...matrix }, FIRST_ENTRY));
    await this.follower.follow({ sheet, ...matrix });
  }

  private async addSheet(wanted: string, columnWidths: readonly number[]): Promise<string> {
    const taken = new Set((await this.workbook.sheetNames()).map((name) => name.toLowerCase()));
    let name = wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted} ${number}`;
    await this.workbook.addSheet(name, columnWidths);
    return name;
  }

  /** The first column, from the area's own, at which it would have only blanks in and around it. */
  private async findRoom(area: Area): Promise<number | undefined> {
    const strip = withMargin({ ...area, columnCount: area.columnCount + SEARCH_COLUMNS });
    if (!strip) return undefined;
    const block = await this.workbook.read(strip);
    for (let shift = 0; shift <= SEARCH_COLUMNS; shift++) {
      if (isBlank(block, shift, shift + area.columnCount + 2)) return area.column + shift;
    }
    return undefined;
  }

  private async isBlankAround(area: Area): Promise<boolean> {
    const around = withMargin(area);
    return around !== undefined && isBlank(await this.workbook.read(around), 0, around.columnCount);
  }
}

/** A blank margin keeps a block from merging with its neighbours when one cell in it is analysed. */
function withMargin({ sheet, row, column, rowCount, columnCount }: Area): Area | undefined {
  const [top, left] = [Math.max(0, row - 1), Math.max(0, column - 1)];
  const [bottom, right] = [row + rowCount + 1, column + columnCount + 1];
  if (bottom > SHEET_ROWS || right > SHEET_COLUMNS) return undefined;
  return { sheet, row: top, column: left, rowCount: bottom - top, columnCount: right - left };
}

function isBlank({ values, formulas }: Block, start: number, end: number): boolean {
  return values.every((line, row) =>
    line.slice(start, end).every((value, k) => value === "" && formulas[row][start + k] === null),
  );
}
