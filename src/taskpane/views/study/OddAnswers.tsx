import { type ReactElement, useMemo } from "react";
import { attempt } from "../../../core/error";
import { statedForm } from "../../../ranges/answers/read";
import { readScale } from "../../../ranges/answers/scale";
import { judgmentWords } from "../../../ranges/words";
import { itemsFrom, type Study } from "../../../study/model";
import type { StudyFinding } from "../../../study/tables/table";
import { cellOfTable, type StudyTable } from "../../../analysis/sources/tables";
import { placeOf } from "../../../workbook/address";
import { gridOf } from "../../../workbook/excerpt";
import type { Collected } from "../../subjects/collected";
import { Sentence } from "../parts/text";
import { Findings } from "./Problems";
import { useStudy } from "./studyContext";

/** Saaty's scale ends at 9, and 0.11 is typed for 1/9. */
const STRONGEST = 9.5;
/** More than one in so many show a longer scale. */
const RARE = 10;

/** What came in from the user's own cells, and may not mean what it counts as. */
export function OddAnswers(): ReactElement {
  const { snapshot, study } = useStudy();
  const { collected, tables } = snapshot;
  const [isCollected, survey] = [collected !== undefined, collected?.survey];
  const slips = useMemo(() => (isCollected ? offTheScale(study, tables.answers!) : []), [isCollected, study, tables]);
  const hasZeros = useMemo(() => survey && attempt(() => holdsBareZeros(survey)), [survey]);
  return (
    <>
      <Findings name="Answers off the scale" snapshot={snapshot} findings={slips} />
      {hasZeros === true && <Sentence>The survey has answers of 0, which do not count. See Source.</Sentence>}
    </>
  );
}

function offTheScale({ goal, members }: Study, table: StudyTable): StudyFinding[] {
  const pairs = itemsFrom(goal).flatMap(({ questions }) => questions.filter(({ right }) => right !== undefined));
  const slips = pairs.flatMap(({ row, answers }) =>
    answers.flatMap((answer, k) => {
      const strength = answer === undefined ? 1 : Math.max(answer, 1 / answer);
      return strength > STRONGEST ? { strength, cell: { row: row!, column: members[k].place! } } : [];
    }),
  );
  return (slips.length > Math.max(1, (pairs.length * members.length) / RARE) ? [] : slips).map(({ strength, cell }) => {
    const area = cellOfTable(table, cell);
    const message = `${area ? placeOf(area) : "An answer"} counts as ${judgmentWords(strength)} to 1, past the usual 9.`;
    return { kind: "Note", message, cells: [cell], table: "answers" };
  });
}

function holdsBareZeros({ table, scale, columns }: NonNullable<Collected["survey"]>): boolean {
  const { key } = readScale(scale.values);
  if (key?.ratios.has("0") || key?.sides.has("0")) return false;
  const { grid, columns: roles } = statedForm(gridOf(table), columns.values);
  const places = roles.flatMap(({ role, place }) => (role === "answer" ? place : []));
  return grid.filledLines().some((line) => places.some((place) => grid.content(line, place) === 0));
}
