/** The settings and the members' weights that a formula for groups states, as a study's. */
import { attempt, LwaeError, within } from "../../core/error";
import { RULES } from "../../core/group";
import { METHODS } from "../../core/methods";
import { type Cells, Grid } from "../../ranges/cells/grid";
import { isOmitted, option, positiveNumber } from "../../ranges/cells/option";
import { readMemberWeights } from "../../ranges/groups/memberWeights";
import { Findings } from "../../ranges/findings";
import { itemsFrom, type Study } from "../../study/model";
import { withWeights } from "../../study/tables/settings";
import { Table } from "../../study/tables/table";

/** `given` has the formula's arguments by their names. A `refusal` is the formula's own, of weights that no longer fit. */
export function asFormulaHasIt(
  study: Study,
  given: Partial<Record<string, unknown>>,
): { study: Study; refusal?: string } {
  const settings = {
    ...study.settings,
    rule: option("rule", given.rule, RULES),
    method: option("method", given.method, METHODS),
    maxCR: positiveNumber("CR limit", given.maxCR),
    limitsPlainCR: "maxCR" in given,
  };
  if (isOmitted(given.memberWeights)) return { study: { ...study, settings } };
  const cells = (Array.isArray(given.memberWeights) ? given.memberWeights : [[given.memberWeights]]) as Cells;
  // The formulas know only those who have answered.
  const questions = itemsFrom(study.goal).flatMap((item) => item.questions);
  const voices = study.members.filter((_, k) => questions.some(({ answers }) => answers[k] !== undefined));
  const weights = attempt(() =>
    within("In the members' weights", () =>
      readMemberWeights(
        cells,
        voices.map(({ name }) => name),
      ),
    ),
  );
  if (weights instanceof LwaeError) {
    const { members } = withWeights(new Table("memberWeights", Grid.of(cells), new Findings(0)), study.members);
    return { study: { ...study, settings, members }, refusal: weights.message };
  }
  const members = study.members.map((member) => ({ ...member, weight: weights[voices.indexOf(member)] ?? 1 }));
  return { study: { ...study, settings, members } };
}
