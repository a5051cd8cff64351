/** Both steps of reading a survey, with the arguments of LWAE.PAIRS. */
import { LwaeError, within } from "../../core/error";
import { type Cells, Grid } from "../cells/grid";
import { isOmitted } from "../cells/option";
import { answersIn, listOf } from "./answers";
import { surveyOf } from "./byRoles";
import { propose } from "./proposals/propose";
import type { Proposal } from "./proposals/proposal";
import { type Form, formWith, readRoles } from "./roles";
import { readScale, type Scale } from "./scale";
import { chosenPart, type Survey } from "./survey";

export function exportAsList(cells: Cells, scale: unknown, part: unknown, columns?: Cells | null): unknown[][] {
  const meanings = readScale(scale);
  const survey = readSurvey(Grid.of(cells), meanings, columns);
  return listOf(survey, answersIn(survey, chosenPart(survey, part), meanings));
}

export function readSurvey(grid: Grid, scale: Scale, columns?: Cells | null): Survey {
  return surveyOf(isOmitted(columns) ? beyondDoubt(propose(grid, scale)) : statedForm(grid, columns), scale);
}

export function statedForm(grid: Grid, columns: Cells): Form {
  return formWith(
    grid,
    within("In columns", () => readRoles(columns)),
  );
}

export function beyondDoubt(proposal: Proposal): Form {
  if (proposal.doubt === undefined) return proposal;
  throw new LwaeError(`${proposal.doubt} Set the columns' roles in the pane, or from LWAE.COLUMNS.`);
}
