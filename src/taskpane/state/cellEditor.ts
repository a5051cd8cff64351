import { attempt, LwaeError } from "../../core/error";
import type { Pair } from "../../core/judgments";
import { formatShows } from "../../ranges/cells/dates";
import { type Position, spanning } from "../../ranges/cells/grid";
import type { Fix } from "../../ranges/findings";
import type { SettlingRule } from "../../ranges/pairs/agreement";
import { inspectRange, type Matrix } from "../../ranges/read";
import { judgmentWords, listWords } from "../../ranges/words";
import { ERROR_FORMAT, FRACTION_FORMAT } from "../../templates/looks";
import { addressIn, areaIn } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import type { Area, Patch } from "../../workbook/workbook";
import { type MatrixSnapshot, optionsFor } from "../subjects/matrix";
import { type RangeSnapshot, sourcesOf } from "../subjects/snapshot";
import { type Cell, contentOf, editsForPair } from "./edits";
import type { Pane } from "./pane";

type Plan = (cellAt: (position: Position) => Cell) => readonly Fix[];

/** Changes judgments in the pane's subject. Excel's own Undo may not cover an add-in's writes, so each offers its own. */
export class CellEditor {
  constructor(private readonly pane: Pane) {}

  /** `seen` is what the user was looking at. If the cells have changed since, nothing is written. */
  applyFixes(seen: RangeSnapshot, fixes: readonly Fix[]): Promise<void> {
    return this.pane.store.write(JSON.stringify(fixes), () =>
      this.edit(
        seen,
        fixes.map(({ cell }) => cell),
        () => fixes,
      ),
    );
  }

  /** Settles all pairs that contradict each other, also those past the end of the pane's list. */
  settle(seen: MatrixSnapshot, rule: SettlingRule): Promise<void> {
    const { findings } = inspectRange(seen.values, { ...optionsFor(seen.area, seen.block), mostFindings: Infinity });
    return this.applyFixes(
      seen,
      findings.flatMap(({ settle }) => settle?.(rule) ?? []),
    );
  }

  /** `origin` says which of a decision's ranges the matrix is in. Gives whether the judgment was written. */
  async setPair(snapshot: RangeSnapshot, matrix: Matrix, pair: Pair, judgment: number, origin = 0): Promise<boolean> {
    const seen = sourcesOf(snapshot)[origin];
    let isWritten = false;
    await this.pane.store.write(JSON.stringify([origin, pair.row, pair.column]), async () => {
      await this.edit(
        seen,
        cellsOfPair(matrix, pair),
        (cellAt) => editsForPair(seen, matrix, pair, judgment, cellAt),
        origin,
      );
      isWritten = true;
    });
    return isWritten;
  }

  /** Selects the cell in which a pair is typed, and says what it would take there, which may be the reciprocal. */
  showPair(snapshot: RangeSnapshot, matrix: Matrix, pair: Pair, judgment: number, origin = 0): Promise<void> {
    return this.pane.store.run(async () => {
      const seen = sourcesOf(snapshot)[origin];
      const cells = cellsOfPair(matrix, pair);
      const cellAt = await this.cellsAmong(seen.area, cells);
      const fixes = attempt(() => editsForPair(seen, matrix, pair, judgment, cellAt));
      await this.pane.workbook.select(areaIn(seen.area, fixes instanceof LwaeError ? cells[0] : fixes[0].cell));
      if (fixes instanceof LwaeError) {
        return this.pane.store.update({ notice: { intent: "info", text: fixes.message } });
      }
      const entries = fixes.map((fix) => `${judgmentWords(fix.judgment)} in ${cellAt(fix.cell).address}`);
      const run = (): void => void this.setPair(snapshot, matrix, pair, judgment, origin);
      this.pane.store.update({
        notice: { intent: "info", text: `To try it, type ${listWords(entries)}.`, action: { label: "Apply", run } },
      });
      this.pane.workbook.focus?.();
    });
  }

  private async cellsAmong(area: Area, positions: readonly Position[]): Promise<(position: Position) => Cell> {
    const span = spanning(positions);
    const { values, formulas, formats } = await this.pane.workbook.read(areaIn(area, span));
    return ({ row, column }) => {
      const [i, j] = [row - span.row, column - span.column];
      return {
        address: addressIn(area, { row, column }),
        value: values[i][j],
        formula: formulas[i][j],
        format: formats[i][j],
      };
    };
  }

  private async reread(origin: number): Promise<Excerpt | undefined> {
    const snapshot = await this.pane.follower.reload();
    return snapshot && sourcesOf(snapshot).at(origin);
  }

  private async edit(seen: Excerpt, concerned: readonly Position[], plan: Plan, origin = 0): Promise<void> {
    if (concerned.length === 0) throw new LwaeError("The list has no row for this pair. Add one in the sheet.");
    const before = await this.reread(origin);
    if (!before || JSON.stringify(before.values) !== JSON.stringify(seen.values)) {
      throw new LwaeError("The matrix has changed in the meantime, so nothing was written. Please look again.");
    }
    const { area } = before;
    const cellAt = await this.cellsAmong(area, concerned);
    const fixes = plan(cellAt);
    for (const { cell } of fixes) await this.requireOutsideResults(before, cell, cellAt(cell));

    await this.pane.workbook.write({
      sheet: area.sheet,
      patches: fixes.map(({ cell, judgment }) => ({ ...areaIn(area, cell), ...entryOf(judgment, cellAt(cell)) })),
    });
    const after = await this.reread(origin);
    const text = `${listWords(fixes.map(({ cell, judgment }) => `${cellAt(cell).address} is now ${judgmentWords(judgment)}`))}.`;
    const undo = (): void => void this.pane.store.write("undo", () => this.undo(after, fixes, cellAt, origin));
    this.pane.store.update({ notice: { intent: "success", text, action: { label: "Undo", run: undo } } });
  }

  /** A missing pair in a formula's result looks like a blank cell, and an entry there would block the whole result. */
  private async requireOutsideResults(
    { area }: Excerpt,
    position: Position,
    { address, value, formula }: Cell,
  ): Promise<void> {
    const mayBeSpilled = value === "" && formula === null;
    const holdsResults = async (): Promise<boolean> =>
      (
        await this.pane.workbook.read(areaIn(area, { ...position, column: 0, columnCount: area.columnCount }))
      ).formulas[0].includes("");
    if (
      formula === "" ||
      (mayBeSpilled && ((await this.pane.workbook.formulaBehind(areaIn(area, position))) || (await holdsResults())))
    ) {
      throw new LwaeError(`${address} is part of a formula's result. Change the judgment at its source.`);
    }
  }

  private async undo(
    after: Excerpt | undefined,
    fixes: readonly Fix[],
    was: (position: Position) => Cell,
    origin: number,
  ): Promise<void> {
    const now = await this.reread(origin);
    const valueAt = (snapshot: Excerpt | undefined, { row, column }: Position): unknown =>
      snapshot?.values[row]?.[column];
    const sameShape =
      now && now.area.rowCount === after?.area.rowCount && now.area.columnCount === after.area.columnCount;
    if (!sameShape || fixes.some(({ cell }) => valueAt(now, cell) !== valueAt(after, cell))) {
      throw new LwaeError("Those cells have changed since, so they were left alone.");
    }
    const patches = fixes.map(({ cell, judgment }): Patch => {
      const { format } = was(cell);
      return {
        ...areaIn(now.area, cell),
        contents: [[contentOf(was(cell))]],
        format: entryOf(judgment, was(cell)).format && format,
        isFormatOptional: true,
      };
    });
    await this.pane.workbook.write({ sheet: now.area.sheet, patches });
    await this.pane.follower.reload();
    this.pane.store.update({ notice: { intent: "info", text: "The change was taken back." } });
  }
}

/** A date's or a text's format would disguise a number. */
function disguises(format: string): boolean {
  return format === "@" || formatShows(format) !== undefined;
}

/** With no format of its own, 1/3 would show as 0.333333333333. */
function entryOf(judgment: number, { format }: Cell): Pick<Patch, "contents" | "format" | "isFormatOptional"> {
  if (!disguises(format) && (format !== "General" || Number.isInteger(judgment))) return { contents: [[judgment]] };
  const isStep = judgmentWords(judgment).startsWith("1/") || Number.isInteger(judgment);
  return {
    contents: [[judgment]],
    format: isStep ? FRACTION_FORMAT : ERROR_FORMAT,
    isFormatOptional: !disguises(format),
  };
}

function cellsOfPair({ cellOf }: Matrix, { row, column }: Pair): Position[] {
  return [cellOf(row, column), cellOf(column, row)].filter((cell) => cell !== undefined);
}
