import type { ReactElement } from "react";
import type { Direction } from "../../../study/matrices/measureTable";
import { listWords, shortened } from "../../../ranges/words";
import type { Choices, Links } from "../../../analysis/linking/links";
import type { Measures } from "../../../analysis/linking/measures";
import { Choice } from "../parts/Choice";
import { Caption, Stack } from "../parts/text";
import { criterionOptions } from "./LinkFields";

interface Props {
  readonly links: Links;
  readonly tables: readonly Measures[];
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

const DIRECTIONS = [
  ["", "Choose…"],
  ["max", "More"],
  ["min", "Less"],
] as const;

export function MeasureFields({ links, tables, choices, onChange }: Props): ReactElement {
  const { table, columns } = links;
  const set = (k: number, change: Choices["columns"][number]): void =>
    onChange({
      ...choices,
      table: table!.place,
      columns: { ...choices.columns, [k]: { ...choices.columns[k], ...change } },
    });
  return (
    <>
      <Choice
        isInList
        label="Table of measures"
        value={table?.place ?? ""}
        options={[["", "None"], ...tables.map(({ place }) => [place, place] as const)]}
        onChange={(place) => onChange({ ...choices, table: place, columns: {} })}
      />
      {table && (
        <Caption>
          It lists {listWords(table.names.values.flat().map((name) => shortened(String(name))))}.
          {table.leftOut.length > 0 && ` Left out, as sums or weights: ${listWords(table.leftOut)}.`}
        </Caption>
      )}
      {table?.columns.map(({ heading }, k) => (
        <div key={k} role="group" aria-label={`Column ${heading}`}>
          <Stack>
            <Choice
              isInList
              label={`${shortened(heading)} is for`}
              value={columns[k].parent}
              options={[["nothing", "Nothing"], ...criterionOptions(links)]}
              onChange={(parent) => set(k, { parent })}
            />
            {columns[k].parent !== "nothing" && columns[k].direction !== "grades" && (
              <Choice
                isInList
                label="Better is"
                value={columns[k].direction ?? ""}
                options={DIRECTIONS}
                onChange={(direction) => set(k, { direction: (direction || undefined) as Direction | undefined })}
              />
            )}
          </Stack>
        </div>
      ))}
    </>
  );
}
