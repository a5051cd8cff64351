import { Button, Input, Textarea } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { allPairs } from "../../../core/judgments";
import type { ColumnRole, Form, Role } from "../../../ranges/answers/roles";
import { countWords, shortened } from "../../../ranges/words";
import type { Area } from "../../../workbook/workbook";
import { faultInNames, splitNames } from "../entry/names";
import { Choice, Labelled } from "../parts/Choice";
import { Caption, Row } from "../parts/text";
import { placeWords } from "./columnWords";

/** The columns that each pair takes. */
const PATTERNS: Record<string, readonly Role[]> = {
  "An answer": ["answer"],
  "A winner, then a strength": ["winner", "strength"],
  "A winner": ["winner"],
  "A strength": ["strength"],
  "A strength for each side": ["strength", "strength"],
};
const MOST_ITEMS = 60;

interface Props {
  readonly form: Form;
  readonly area: Area;
  readonly onFill: (columns: readonly ColumnRole[]) => void;
}

/** Gives a run of columns all pairs of some items, in the order 1-2, 1-3, … 2-3, … It then moves on to the next column. */
export function FillRun({ form, area, onFill }: Props): ReactElement {
  const { columns } = form;
  const [first, setFirst] = useState(() => columns.find(({ role }) => role === "ignored")?.place ?? 0);
  const [pattern, setPattern] = useState("An answer");
  const [text, setText] = useState("");
  const [part, setPart] = useState("");
  const names = splitNames(text);
  const fault = faultInNames(names, MOST_ITEMS);
  const run = allPairs(fault ? 0 : names.length)
    .flatMap(({ row, column }) => PATTERNS[pattern].map((role) => ({ role, left: names[row], right: names[column] })))
    .map((column, k): ColumnRole => ({ ...column, place: first + k, part: part.trim() || undefined }));
  const isTooLong = first + run.length > columns.length;
  const [from, to] = [first, first + run.length - 1].map((place) => placeWords(form, area, Math.max(0, place)));
  const fill = (): void => {
    onFill(run);
    setFirst(Math.min(first + run.length, columns.length - 1));
  };
  return (
    <>
      <Textarea
        size="small"
        aria-label="Items"
        rows={4}
        placeholder="The items in the form's order, one on each line"
        value={text}
        onChange={(_, { value }) => setText(value)}
      />
      <Choice
        label="From"
        isInList
        value={String(first)}
        options={columns.map(({ place, heading = "" }) => [
          String(place),
          `${placeWords(form, area, place)} ${shortened(String(heading), 40)}`,
        ])}
        onChange={(place) => setFirst(Number(place))}
      />
      <Choice
        label="Each pair has"
        isInList
        value={pattern}
        options={Object.keys(PATTERNS).map((name) => [name, name])}
        onChange={setPattern}
      />
      <Labelled label="Part's name" isInList>
        <Input
          size="small"
          style={{ minWidth: 0 }}
          input={{ style: { width: 0 } }}
          placeholder="If there are several"
          value={part}
          onChange={(_, { value }) => setPart(value)}
        />
      </Labelled>
      <Caption>
        {fault ??
          (isTooLong
            ? `That takes ${countWords(run.length, "column")}, and there are ${columns.length - first} from ${from} on.`
            : `${from} gets ${run[0].left} vs ${run[0].right}, and ${to} ${run.at(-1)!.left} vs ${run.at(-1)!.right}.`)}
      </Caption>
      <Row>
        <Button size="small" appearance="primary" disabled={fault !== undefined || isTooLong} onClick={fill}>
          {fault || isTooLong ? "Fill" : `Fill ${from} to ${to}`}
        </Button>
      </Row>
    </>
  );
}
