/** Univer has no A1#, so the function that Excel stores for it stands in. */
import {
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  FormulaDataModel,
  IFormulaRuntimeService,
} from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";

export function spillReference(injector: () => Injector): new (name: string) => BaseFunction {
  return class extends BaseFunction {
    override minParams = 1;
    override maxParams = 1;
    override needsReferenceObject = true;

    override calculate(given: BaseValueObject): BaseValueObject {
      if (!given.isReferenceObject()) return ErrorValueObject.create(ErrorType.REF);
      const cell = given as unknown as BaseReferenceObject;
      const [book, sheet, { startRow, startColumn }] = [cell.getUnitId(), cell.getSheetId(), cell.getRangePosition()];
      const running = injector().get(IFormulaRuntimeService);
      const isFresh = running.getUnitData()[book]?.[sheet]?.getValue(startRow, startColumn) !== undefined;
      const spills = isFresh ? running.getUnitArrayFormula() : injector().get(FormulaDataModel).getArrayFormulaRange();
      const spill = spills[book]?.[sheet]?.[startRow]?.[startColumn];
      if (!spill) return cell.getCellByPosition();
      const own = cell.getRangeData();
      cell.setRangeData(spill);
      const values = cell.toArrayValueObject(false);
      cell.setRangeData(own);
      return values;
    }
  };
}
