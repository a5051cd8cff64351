/** Linking as plain data, for the library. */
import { LwaeError } from "../../core/error";
import { indices } from "../../core/judgments";
import { surveyOf } from "../../ranges/answers/byRoles";
import { beyondDoubt } from "../../ranges/answers/read";
import { readScale } from "../../ranges/answers/scale";
import { type Cells, widthOf } from "../../ranges/cells/grid";
import { option } from "../../ranges/cells/option";
import { areAlike, type Name } from "../../ranges/labels";
import type { Values } from "../../workbook/workbook";
import { search, type Searched } from "../searched";
import type { ReadSurvey } from "../sources/survey";
import { isGuess, isLinked, NO_CHOICES } from "./links";
import { measuresOn } from "./measures";
import { pieceOfPart, piecesOn } from "./pieces";
import { planStudy } from "./plan";
import { proposeLinks } from "./proposal";

export interface LinkOptions {
  /** For a survey, as in LWAE.PAIRS. */
  readonly scale?: string | readonly (readonly unknown[])[];
  /** By the headings of a table of measures, where it does not say so itself. */
  readonly better?: Readonly<Record<string, "max" | "min">>;
}

export interface LinkResult {
  outline: (string | number)[][];
  answers: (string | number)[][];
  table: (string | number)[][];
  /** For each matrix or part. `under` is null for the top, and for one that was left out. */
  links: { place: string; isUsed: boolean; under: string | number | null; isGuess: boolean }[];
}

export function linkResult(
  sheets: readonly { name: string; cells: Cells }[],
  { scale, better = {} }: LinkOptions,
): LinkResult {
  const searched = sheets.map(({ name, cells }) => {
    const places = indices(widthOf(cells));
    const values = cells.map((line) => places.map((k) => (line[k] ?? "") as Values[0][0]));
    return search(
      { area: { sheet: name, row: 0, column: 0, rowCount: values.length, columnCount: places.length }, values },
      readScale(scale),
    );
  });
  const survey = surveyOn(searched, scale);
  const pieces = [...(survey?.survey.parts.map((_, k) => pieceOfPart(survey, k)) ?? []), ...piecesOn(searched)];
  const proposed = proposeLinks(pieces, measuresOn(searched, pieces), NO_CHOICES);
  const columns = proposed.columns.map((column, k) => {
    const [, given] =
      Object.entries(better).find(([heading]) => areAlike(heading, proposed.table!.columns[k].heading)) ?? [];
    return given === undefined ? column : { ...column, direction: option("direction", given, ["max", "min"]) };
  });
  const { tables } = planStudy({ ...proposed, columns }, survey);
  const [outline, answers, table] = [tables.outline!, tables.answers!, tables.table!].map(
    ({ values }) => values as Name[][],
  );
  const links = [...proposed.links, ...proposed.mirrored].map((link) => ({
    place: link.piece.place,
    isUsed: isLinked(link),
    under: proposed.criteria.find(({ id }) => id === link.parent)?.label ?? null,
    isGuess: isGuess(link),
  }));
  return { outline, answers, table, links };
}

function surveyOn(sheets: readonly Searched[], givenScale?: string | Cells): ReadSurvey | undefined {
  const [first, ...others] = sheets.flatMap(({ things }) => things.filter((thing) => thing.kind === "group"));
  if (others.some(({ area }) => area !== first.area)) {
    throw new LwaeError("The sheets hold several surveys. Give those of one.");
  }
  if (!first) return undefined;
  const { area, proposal, scale } = first;
  return { area, form: proposal, givenScale, scale, survey: surveyOf(beyondDoubt(proposal), scale) };
}
