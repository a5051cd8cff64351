import {
  CalculationMode,
  FormulaDataModel,
  IFormulaRuntimeService,
  PLUGIN_CONFIG_KEY_BASE,
  SetTriggerFormulaCalculationStartMutation,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationWords from "@univerjs/preset-sheets-data-validation/locales/en-US";
import {
  createUniver,
  type FUniver,
  IConfigService,
  type ILanguagePack,
  type Injector,
  LifecycleStages,
  LocaleType,
  mergeLocales,
} from "@univerjs/presets";
import { startTransition } from "react";
import type { Book } from "../files/book";
import type { CustomFunction } from "./addin";
import { SheetReader } from "./sheetReader";
import { StoredFormulas } from "./stored/storedFormulas";
import { styleOf } from "./styles";
import { toUniver } from "./toUniver";
import { executorsOf, univerDescription } from "./univerFunctions";

const CHANGES_CELLS = /^sheet\.mutation\.(?:set-range-values|insert-(?:row|col)|remove-|move-|reorder-range)/;
/** Univer sees a circle in a matrix whose mirror cells take INDEX of it, and would leave them as they are. */
const UNTIL_SETTLED = { iterativeCalculation: true, maxIterations: 20, maxChange: 1e-12 };
const CALCULATION_TIMEOUT_MILLISECONDS = 60_000;

/** Univer with the add-in's functions, and one workbook at a time. */
export class Spreadsheet {
  readonly api: FUniver;
  readonly injector: Injector;
  readonly rendered: Promise<void>;
  /** The formulas that the open workbook came with. */
  stored!: StoredFormulas;

  constructor(
    container: string,
    first: Book,
    readonly ours: readonly CustomFunction[],
  ) {
    const { univer, univerAPI: api } = createUniver({
      locale: LocaleType.EN_US,
      locales: { [LocaleType.EN_US]: mergeLocales(coreWords as ILanguagePack, validationWords) },
      presets: [
        UniverSheetsCorePreset({
          container,
          ribbonType: "simple",
          sheets: { disableForceStringAlert: true },
          formula: {
            function: executorsOf(ours, () => this.injector),
            description: ours.map(univerDescription),
          },
        }),
        UniverSheetsDataValidationPreset(),
      ],
    });
    this.api = api;
    this.injector = univer.__getInjector();
    this.rendered = new Promise((resolve) => {
      api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= LifecycleStages.Rendered && resolve());
    });
    api.addEvent(api.Event.CommandExecuted, ({ id, options }) => {
      if (CHANGES_CELLS.test(id) && !options?.onlyLocal && !options?.fromFormula) this.stored.isEdited = true;
    });
    api.setUIVisible(api.Enum.BuiltInUIPart.TOOLBAR, false);
    this.load(first);
    this.keepStoredResults();
  }

  /** The toolbar takes longer to draw than the sheet, so it starts hidden. As a transition, it gives way to input. */
  showToolbar(): void {
    startTransition(() => void this.api.setUIVisible(this.api.Enum.BuiltInUIPart.TOOLBAR, true));
  }

  async replace(book: Book): Promise<void> {
    this.stored.dispose();
    this.api.disposeUnit(this.api.getActiveWorkbook()!.getId());
    // Left to itself, Univer would calculate before it has the spills, and study every formula even if none is due.
    this.injector
      .get(IConfigService)
      .setConfig(PLUGIN_CONFIG_KEY_BASE, { initialFormulaComputing: CalculationMode.NO_CALCULATION }, { merge: true });
    this.load(book);
    const dirtyRanges = this.injector.get(FormulaDataModel).getFormulaDirtyRanges();
    if (dirtyRanges.length === 0) return;
    await this.api.executeCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges }, { onlyLocal: true });
    await this.calculated();
  }

  calculated(): Promise<void> {
    return this.api.getFormula().onCalculationResultApplied(CALCULATION_TIMEOUT_MILLISECONDS);
  }

  private load(book: Book): void {
    this.stored = new StoredFormulas(book, this.ours, this.injector);
    const { data, addSpills } = toUniver(book, this.ours, (entry, cell, sheet) => {
      if (cell.look || cell.format) entry.s = styleOf(cell.look, cell.format);
      this.stored.adopt(entry, cell, sheet);
    });
    this.api.createWorkbook(this.stored.lacksResults ? data : { ...data, calculationSettings: UNTIL_SETTLED });
    addSpills(this.injector);
  }

  /** Every result passes through setRuntimeData, before any other formula can see it. */
  private keepStoredResults(): void {
    const runtime = this.injector.get(IFormulaRuntimeService);
    const setResult = runtime.setRuntimeData.bind(runtime);
    runtime.setRuntimeData = (calculated): void => {
      const { currentRow: row, currentColumn: column, currentSubUnitId } = runtime;
      const sheet = this.api.getActiveWorkbook()?.getWorkbook().getSheetBySheetId(currentSubUnitId);
      const formula = sheet && new SheetReader(sheet, this.injector.get(FormulaDataModel)).formula(row, column);
      const origin = this.stored.originIn(sheet?.getCellRaw(row, column), formula);
      setResult(origin ? this.stored.settle(origin, calculated) : calculated);
    };
  }
}
