import { LwaeError } from "../../core/error";
import { quoted } from "../words";
import { cellText } from "./value";

/** Excel sends null for an omitted argument, and a blank cell in its place as null, "" or 0, alone or as a range. */
export function isOmitted(given: unknown): given is null | undefined {
  if (Array.isArray(given)) return given.length === 1 && isOmitted(given[0]);
  return given === 0 || cellText(given) === "";
}

/** An option, in any letter case. The first of `choices` is the default. */
export function option<Choice extends string>(name: string, given: unknown, choices: readonly Choice[]): Choice {
  const text = isOmitted(given) ? "" : cellText(given);
  const choice = text === "" ? choices[0] : choices.find((known) => known === text.toLowerCase());
  if (!choice) throw new LwaeError(`The ${name} ${quoted(text)} is unknown. Use one of: ${choices.join(", ")}.`);
  return choice;
}

export function positiveNumber(name: string, given: unknown, { whole = false } = {}): number | undefined {
  if (isOmitted(given)) return undefined;
  if (typeof given === "number" && given > 0 && (!whole || Number.isInteger(given))) return given;
  throw new LwaeError(`The ${name} is ${quoted(cellText(given))}. Give a positive ${whole ? "whole " : ""}number.`);
}
