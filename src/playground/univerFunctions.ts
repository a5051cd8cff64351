/** The add-in's functions as Univer's, with arguments and results converted as Excel does it. */
import {
  type ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";
import { CellError, type CustomFunction, type Parameter } from "./addin";
import { spillReference } from "./spillReference";
import { variantOf } from "./stored/results";

/** Univer's error values carry no message, so the latest one of each cell is kept here. */
const messages = new Map<string, string>();

export function messageAt(sheetId: string, row: number, column: number): string | undefined {
  return messages.get([sheetId, row, column].join());
}

/** These would follow a link. */
export const REACH_OUT = ["IMAGE", "HYPERLINK", "WEBSERVICE", "RTD"];

type Scalar = string | number | boolean;
type Executor = [new (name: string) => BaseFunction, string];

/** What Univer is given beside its own functions, or in their place. */
export function executorsOf(ours: readonly CustomFunction[], injector: () => Injector): Executor[] {
  return [
    ...ours.map((entry): Executor => [univerFunction(entry), entry.name]),
    [spillReference(injector), "ANCHORARRAY"],
    ...REACH_OUT.map((name): Executor => [Unavailable, name]),
  ];
}

class Unavailable extends BaseFunction {
  override minParams = 1;
  override maxParams = 255;

  override calculate(): BaseValueObject {
    return ErrorValueObject.create(ErrorType.NAME);
  }
}

function univerFunction({ parameters, call }: CustomFunction): new (name: string) => BaseFunction {
  return class extends BaseFunction {
    override minParams = parameters.filter(({ optional }) => !optional).length;
    override maxParams = parameters.some(({ repeating }) => repeating) ? 255 : parameters.length;

    override calculate(...given: BaseValueObject[]): BaseValueObject {
      const cell = [this.subUnitId, this.row, this.column].join();
      const values = parameters.map((parameter, k) =>
        parameter.repeating ? given.slice(k).map((one) => argumentOf(parameter, one)) : argumentOf(parameter, given[k]),
      );
      try {
        const returned = call(...values) as Scalar | Scalar[][];
        const result = variantOf(
          (Array.isArray(returned) ? returned : [[returned]]).map((line) => line.map((value) => ({ value }))),
        );
        messages.delete(cell);
        return result;
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        // In nested calls, the innermost refusal names the cause.
        const passesOn = given.some((one) => one.isError()) && messages.has(cell);
        if (!passesOn) messages.set(cell, error.message);
        return ErrorValueObject.create(ErrorType.VALUE);
      }
    }
  };
}

export function univerDescription({ name, description, parameters }: CustomFunction): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.dimensionality === "matrix" ? "A1:E5" : "",
      require: parameter.optional ? 0 : 1,
      repeat: parameter.repeating ? 1 : 0,
    })),
  };
}

function argumentOf({ dimensionality }: Parameter, given: BaseValueObject | undefined): unknown {
  if (!given || given.isNull()) return null;
  const array = given.isArray() ? (given as ArrayValueObject) : undefined;
  if (dimensionality !== "matrix") return cellOf(array ? array.get(0, 0) : given);
  if (!array) return [[cellOf(given)]];
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => cellOf(array.get(row, column))),
  );
}

function cellOf(value: ReturnType<ArrayValueObject["get"]>): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? new CellError(String(value.getValue())) : value.getValue();
}
