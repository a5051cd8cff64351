/** A formula's result, as a file stores it and as Univer calculates it. */
import {
  ArrayValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  type FunctionVariantType,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import { indices } from "../../core/judgments";
import { type Cell, storedError } from "../../files/book";
import type { Rectangle } from "../../ranges/cells/grid";

export type Value = Pick<Cell, "value" | "isError">;
export type Result = readonly (readonly Value[])[];

export interface Tolerance {
  readonly relative: number;
  readonly absolute: number;
}

/** Google Sheets stores ten digits, and a difference of two such numbers has fewer. */
export const AS_STORED: Tolerance = { relative: 1e-8, absolute: 1e-9 };
export const EXACTLY: Tolerance = { relative: 1e-14, absolute: 0 };
const MISSING: Value = { value: "#N/A", isError: true };

export function resultOf(variant: FunctionVariantType): Result {
  const whole = variant.isReferenceObject()
    ? (variant as BaseReferenceObject).toArrayValueObject()
    : (variant as BaseValueObject);
  if (!whole.isArray()) return [[valueOf(whole)]];
  const array = whole as ArrayValueObject;
  return indices(array.getRowCount()).map((i) => indices(array.getColumnCount()).map((j) => valueOf(array.get(i, j))));
}

function valueOf(cell: ReturnType<ArrayValueObject["get"]>): Value {
  return !cell || cell.isNull() ? { value: 0 } : { value: cell.getValue(), isError: cell.isError() };
}

export function variantOf(result: Result): BaseValueObject {
  const calculateValueList = result.map((line) => line.map(cellOf));
  const shape = { rowCount: result.length, columnCount: result[0].length };
  if (shape.rowCount * shape.columnCount === 1) return calculateValueList[0][0];
  return ArrayValueObject.create({ calculateValueList, ...shape, unitId: "", sheetId: "", row: -1, column: -1 });
}

function cellOf({ value = "", isError }: Value): BaseValueObject {
  if (isError) return ErrorValueObject.create(value as ErrorType);
  if (typeof value === "string") return StringValueObject.create(value);
  return typeof value === "number" ? NumberValueObject.create(value) : BooleanValueObject.create(value);
}

/** As Excel fills an array formula of a fixed size: one row or column is repeated, and what is still missing is #N/A. */
export function fitted(result: Result, { rowCount, columnCount }: Rectangle): Result {
  const at = <Entry>(line: readonly Entry[] | undefined, k: number): Entry | undefined =>
    line?.[line.length === 1 ? 0 : k];
  return indices(rowCount).map((i) => indices(columnCount).map((j) => at(at(result, i), j) ?? MISSING));
}

export function agrees(one: Result, other: Result, tolerance: Tolerance): boolean {
  return (
    one.length === other.length &&
    one.every(
      (line, i) =>
        line.length === other[i].length && line.every((value, j) => isSameValue(value, other[i][j], tolerance)),
    )
  );
}

function isSameValue(
  { value: one = "", isError }: Value,
  { value: other = "", isError: isOtherError }: Value,
  { relative, absolute }: Tolerance,
): boolean {
  if (isError || isOtherError) {
    return Boolean(isError && isOtherError) && storedError(String(one)) === storedError(String(other));
  }
  if (typeof one !== "number" || typeof other !== "number") return one === other;
  return Math.abs(one - other) <= Math.max(absolute, relative * Math.abs(one));
}
