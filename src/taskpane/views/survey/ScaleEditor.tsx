import { Fragment, type ReactElement, useMemo, useState } from "react";
import { LwaeError } from "../../../core/error";
import { isInRange } from "../../../core/judgments";
import { answerKey, type ScaleName, sideNamed } from "../../../ranges/answers/scale";
import type { Survey } from "../../../ranges/answers/survey";
import { isDate } from "../../../ranges/cells/dates";
import type { Cells } from "../../../ranges/cells/grid";
import { cellText, parseCell } from "../../../ranges/cells/value";
import { judgmentWords, quoted } from "../../../ranges/words";
import { Choice } from "../parts/Choice";
import { DataTable } from "../parts/DataTable";
import { LateInput } from "../parts/LateInput";
import { Caption, Problem } from "../parts/text";
import { type KeyEntry, keyEntriesOf } from "./keyEntries";

/** As PAIRS takes it: a name, a row of ratios, or a key. */
export type GivenScale = string | Cells;

const SCALES: [ScaleName | "" | "key", string][] = [
  ["", "As they stand"],
  ["ratio", "ratio: 3, or 1/3"],
  ["left-negative", "left-negative: −3 is for the left"],
  ["left-positive", "left-positive: 3 is for the left"],
  ["17-point", "17-point: positions 1 to 17"],
  ["9-point", "9-point: positions 1 to 9"],
  ["key", "A key: a meaning for each answer…"],
];

const KINDS: Record<KeyEntry["means"], { readonly name: string; readonly hint: string }> = {
  side: { name: "Winner", hint: "These only pick a winner. Type left, right or equal." },
  strength: {
    name: "Strength",
    hint: "The winner is named apart from these. Type how many times it outweighs the other: 3, whichever side it is on.",
  },
  ratio: {
    name: "Answer",
    hint: "Type 3 where an answer favors the left item 3 times, 1/3 for the right one, and 1 for equal.",
  },
};

interface Props {
  readonly survey: Survey | LwaeError;
  readonly scale?: GivenScale;
  readonly onChange: (scale?: GivenScale) => void;
}

export function ScaleEditor({ survey, scale, onChange }: Props): ReactElement {
  const key = useMemo(() => (typeof scale === "object" ? asKey(scale) : undefined), [scale]);
  const isKey = key !== undefined;
  const entries = useMemo(() => (isKey && !(survey instanceof LwaeError) ? keyEntriesOf(survey) : []), [isKey, survey]);
  const [fault, setFault] = useState<string>();
  const commit = (entry: KeyEntry, typed: string): void => {
    const meaning = meaningTyped(entry, typed);
    const others = key!.filter((row) => !isRowOf(entry, row));
    const isSound = typed === "" || meaning !== undefined;
    setFault(isSound ? undefined : `${quoted(typed)} was not taken. ${KINDS[entry.means].hint}`);
    if (isSound) onChange(meaning === undefined ? others : [...others, [entry.text, meaning]]);
  };
  return (
    <>
      <Choice
        label="Scale"
        value={typeof scale === "object" ? "key" : (scale ?? "")}
        options={SCALES}
        onChange={(value) => onChange(value === "key" ? [] : value || undefined)}
      />
      {key &&
        Object.entries(KINDS).map(([means, { name, hint }]) => {
          const rows = entries
            .filter((entry) => entry.means === means)
            .map((entry) => ({
              key: entry.text,
              cells: [
                entry.text,
                <LateInput
                  key="meaning"
                  label={`Meaning of ${means === "side" ? "the winner " : ""}${entry.text}`}
                  width={64}
                  value={meaningIn(key, entry)}
                  onCommit={(typed) => commit(entry, typed)}
                />,
              ],
            }));
          return (
            rows.length > 0 && (
              <Fragment key={means}>
                <Caption>{hint}</Caption>
                <DataTable name={`Key: ${name}`} headings={[name, "Means"]} rows={rows} />
              </Fragment>
            )
          );
        })}
      {key && fault && <Problem>{fault}</Problem>}
    </>
  );
}

/** A row of ratios is a key of the positions 1, 2, … */
export function asKey(cells: Cells): Cells {
  if (cells.length === 0 || cells[0].length === 2) return cells.filter(([answer]) => cellText(answer) !== "");
  return cells.flat().map((ratio, k) => [k + 1, ratio]);
}

/** 1 may be the code of a winner, and that of a strength too. */
function isRowOf({ text, means }: KeyEntry, [answer, meaning]: readonly unknown[]): boolean {
  return (
    answerKey(cellText(answer)) === answerKey(text) &&
    (means === "ratio" || (means === "side") === (sideNamed(cellText(meaning)) !== undefined))
  );
}

function meaningIn(key: Cells, entry: KeyEntry): string {
  const meaning = key.find((row) => isRowOf(entry, row))?.[1];
  return typeof meaning === "number" ? judgmentWords(meaning) : cellText(meaning);
}

function meaningTyped({ means }: KeyEntry, typed: string): string | number | undefined {
  const [side, { number }] = [sideNamed(typed), parseCell(typed)];
  if (means === "side") return number === 1 ? "equal" : side;
  // A whole answer that picks a side shows that its column holds winners.
  if (side) return means === "ratio" ? side : undefined;
  return number > 0 && isInRange(number) && !isDate(number) ? number : undefined;
}
