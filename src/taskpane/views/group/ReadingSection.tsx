import { Input } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { attempt, LwaeError } from "../../../core/error";
import { type Answer, distinctAnswers } from "../../../ranges/answers/answers";
import type { ScaleName } from "../../../ranges/answers/scale";
import { chosenPart, partWords, type Survey } from "../../../ranges/answers/survey";
import { parseCell } from "../../../ranges/cells/value";
import { countWords, judgmentWords, nameWords, quoted } from "../../../ranges/words";
import { addressIn } from "../../../workbook/address";
import type { GroupSnapshot, SurveyOptions, ReadAnswers } from "../../subjects/group";
import { Choice } from "../parts/Choice";
import { DataTable } from "../parts/DataTable";
import { Caption, Section, Sentence } from "../parts/text";

const SCALES: [ScaleName | "" | "key", string][] = [
  ["", "As they stand"],
  ["ratio", "ratio: 3, or 1/3"],
  ["left-negative", "left-negative: −3 is for the left"],
  ["left-positive", "left-positive: 3 is for the left"],
  ["17-point", "17-point: positions 1 to 17"],
  ["9-point", "9-point: positions 1 to 9"],
  ["key", "A ratio for each answer…"],
];

interface Props {
  readonly snapshot: GroupSnapshot;
  readonly survey: ReadAnswers;
  readonly reading: SurveyOptions;
  readonly onChange: (reading: SurveyOptions) => void;
}

/** How the table is read, in words that the user can hold against the form. */
export function ReadingSection({ snapshot, survey: { table, answers = [] }, reading, onChange }: Props): ReactElement {
  const { scale } = reading;
  const part = table && attempt(() => chosenPart(table, reading.part ?? 1));
  // One that favours each side shows the direction.
  const examples = [answers.find(({ judgment }) => judgment > 1), answers.find(({ judgment }) => judgment < 1)].filter(
    (answer) => answer !== undefined,
  );
  return (
    <Section
      title={answers.length > 0 ? `${countWords(answers.length, "answer")}, read like this` : "How to read the answers"}
    >
      {table &&
        examples.map((answer) => (
          <div key={answer.judgment}>
            <Sentence>{answerWords(table, answer)}</Sentence>
            <Caption>
              From{" "}
              {[answer.winner ?? [], answer.cell]
                .flat()
                .map((cell) => `${quoted(table.grid.text(cell.row, cell.column))} in ${addressIn(snapshot.area, cell)}`)
                .join(" and ")}
            </Caption>
          </div>
        ))}
      {table && part && table.parts.length > 1 && (
        <Choice
          label="Part"
          value={String(part instanceof LwaeError ? 1 : table.parts.indexOf(part) + 1)}
          options={table.parts.map((one, k) => [String(k + 1), `${k + 1}: ${partWords(one)}`])}
          onChange={(value) => onChange({ ...reading, part: Number(value) })}
        />
      )}
      <Choice
        label="Scale"
        value={typeof scale === "object" ? "key" : (scale ?? "")}
        options={SCALES}
        onChange={(value) => onChange({ ...reading, scale: value === "key" ? [] : (value as ScaleName) || undefined })}
      />
      {table && part && !(part instanceof LwaeError) && typeof scale === "object" && (
        <KeyEditor
          table={table}
          part={table.parts.indexOf(part)}
          entries={scale}
          onChange={(key) => onChange({ ...reading, scale: key })}
        />
      )}
    </Section>
  );
}

function answerWords({ members }: Survey, { member, question: { left, right }, judgment }: Answer): string {
  const [more, less] = (judgment > 1 ? [left, right] : [right, left]).map((item) => nameWords(item, "item"));
  return `${nameWords(members[member], "Respondent")} says that ${more} matters ${judgmentWords(Math.max(judgment, 1 / judgment))} times as much as ${less}.`;
}

interface KeyProps {
  readonly table: Survey;
  readonly part: number;
  readonly entries: readonly (readonly unknown[])[];
  readonly onChange: (key: (string | number)[][]) => void;
}

function KeyEditor({ table, part, entries, onChange }: KeyProps): ReactElement {
  const answers = useMemo(() => distinctAnswers(table, table.parts[part]), [table, part]);
  const meaningOf = (answer: string): string => {
    const meaning = entries.find(([given]) => String(given) === answer)?.[1] as string | number | undefined;
    return typeof meaning === "number" ? judgmentWords(meaning) : (meaning ?? "");
  };
  const set = (answer: string, typed: string): void => {
    if (typed.trim() === meaningOf(answer)) return;
    const others = entries.filter(([given]) => String(given) !== answer) as (string | number)[][];
    onChange(typed.trim() === "" ? others : [...others, [answer, parseCell(typed).number || typed.trim()]]);
  };
  const rows = answers.map((answer) => ({
    key: answer,
    cells: [
      answer,
      <Input
        key="ratio"
        size="small"
        style={{ width: 64, minWidth: 0 }}
        aria-label={`Meaning of ${answer}`}
        defaultValue={meaningOf(answer)}
        onBlur={({ target }) => set(answer, target.value)}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && set(answer, currentTarget.value)}
      />,
    ],
  }));
  return (
    <>
      <Caption>
        Type 3 where an answer favours the left item 3 times, 1/3 for the right one, or left or right for one that only
        picks a side.
      </Caption>
      <DataTable name="Key" headings={["Answer", "Means"]} rows={rows} />
    </>
  );
}
