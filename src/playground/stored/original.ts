/** The file as it was opened, in an engine of its own that no edit reaches. It calculates one formula at a time. */
import {
  AstTreeBuilder,
  generateAstNode,
  IDefinedNamesService,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  Interpreter,
  Lexer,
  UniverFormulaEnginePlugin,
} from "@univerjs/preset-sheets-core";
import { type Injector, type IWorkbookData, Univer, UniverInstanceType, type Workbook } from "@univerjs/presets";
import type { Book } from "../../files/book";
import type { Position } from "../../ranges/cells/grid";
import type { CustomFunction } from "../addin";
import { toUniver } from "../toUniver";
import { executorsOf } from "../univerFunctions";
import { type Result, resultOf } from "./results";

export class Original {
  readonly injector: Injector;
  readonly workbook: Workbook;
  private readonly univer = new Univer();

  constructor(book: Book, ours: readonly CustomFunction[]) {
    const { data, names, addSpills } = toUniver(book, ours);
    this.injector = this.univer.__getInjector();
    this.univer.registerPlugin(UniverFormulaEnginePlugin, { function: executorsOf([], () => this.injector) });
    this.workbook = this.univer.createUnit<IWorkbookData, Workbook>(UniverInstanceType.UNIVER_SHEET, data);
    this.injector.get(IDefinedNamesService).registerDefinedNames(data.id, names);
    addSpills(this.injector);
    this.injector.get(IFormulaCurrentConfigService).loadDataLite();
  }

  /** From the stored values of its inputs, so a fault shows in the formula that has it, and in no other. Nothing if it fails. */
  calculate(formula: string, sheetIndex: number, { row, column }: Position): Result | undefined {
    const { injector, workbook } = this;
    const sheet = workbook.getSheets()[sheetIndex];
    const [bookId, sheetId] = [workbook.getUnitId(), sheet.getSheetId()];
    injector
      .get(IFormulaRuntimeService)
      .setCurrent(row, column, sheet.getRowCount(), sheet.getColumnCount(), sheetId, bookId);
    try {
      const [lexer, builder, data] = [
        injector.get(Lexer),
        injector.get(AstTreeBuilder),
        injector.get(IFormulaCurrentConfigService),
      ];
      const node = generateAstNode(bookId, formula, lexer, builder, data, sheetId, column, row);
      const result = resultOf(injector.get(Interpreter).execute({ node, refOffsetX: 0, refOffsetY: 0 }));
      node.resetCalculationState();
      return result;
    } catch {
      return undefined;
    }
  }

  dispose(): void {
    this.univer.dispose();
  }
}
