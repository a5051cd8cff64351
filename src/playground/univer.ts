import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import validationWords from "@univerjs/preset-sheets-data-validation/locales/en-US";
import {
  createUniver,
  type FUniver,
  type ILanguagePack,
  type Injector,
  type IWorksheetData,
  LifecycleStages,
  LocaleType,
  mergeLocales,
} from "@univerjs/presets";
import type { CustomFunction } from "./addin";
import type { Sample } from "./samples";
import { univerDescription, univerFunction } from "./univerFunctions";

export function blankSheet(columnWidths: readonly number[]): Partial<IWorksheetData> {
  return {
    rowCount: 500,
    columnCount: 60,
    columnData: Object.fromEntries(columnWidths.map((w, column) => [column, { w }])),
  };
}

/** A workbook with one blank sheet and the add-in's functions. */
export async function startUniver(
  container: string,
  { name, columnWidths }: Sample,
  functions: readonly CustomFunction[],
): Promise<{ api: FUniver; injector: Injector }> {
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreWords as ILanguagePack, validationWords) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true },
        formula: {
          function: functions.map((entry) => [univerFunction(entry), entry.name]),
          description: functions.map(univerDescription),
        },
      }),
      UniverSheetsDataValidationPreset(),
    ],
  });
  const rendered = new Promise<void>((resolve) => {
    univerAPI.addEvent(univerAPI.Event.LifeCycleChanged, ({ stage }) => stage >= LifecycleStages.Rendered && resolve());
  });
  univerAPI.createWorkbook({
    name: "LWAE playground",
    sheetOrder: ["first"],
    sheets: { first: { id: "first", name, ...blankSheet(columnWidths) } },
  });
  await rendered;
  return { api: univerAPI, injector: univer.__getInjector() };
}
