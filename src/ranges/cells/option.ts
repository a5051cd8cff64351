import { LwaeError } from "../../core/error";
import { quoted } from "../words";
import { cellText } from "./value";

/** An option, in any letter case. The first of `choices` is the default: Excel sends null, or a blank cell as 0 or "". */
export function option<Choice extends string>(name: string, given: unknown, choices: readonly Choice[]): Choice {
  const text = given === 0 ? "" : cellText(given);
  const choice = text === "" ? choices[0] : choices.find((known) => known === text.toLowerCase());
  if (!choice) throw new LwaeError(`The ${name} ${quoted(text)} is unknown. Use one of: ${choices.join(", ")}.`);
  return choice;
}

export function positiveNumber(name: string, given: unknown, { whole = false } = {}): number {
  if (typeof given === "number" && given > 0 && (!whole || Number.isInteger(given))) return given;
  throw new LwaeError(`The ${name} is ${quoted(cellText(given))}. Give a positive ${whole ? "whole " : ""}number.`);
}
