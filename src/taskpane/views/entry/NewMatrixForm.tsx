import { Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { matrixSheet } from "../../../templates/sheet";
import type { ResultsKind } from "../../../workbook/resultsMark";
import { usePane } from "../paneContext";
import { Choice } from "../parts/Choice";
import { Problem } from "../parts/text";
import { Form, Names } from "./Form";
import { faultInItems, splitNames } from "./names";

const SHEET_NAMES: Record<ResultsKind, string> = {
  plain: "Matrix",
  fuzzy: "Fuzzy matrix",
  bestWorst: "Best and worst",
};

export function NewMatrixForm(): ReactElement {
  const { writer } = usePane();
  const [text, setText] = useState("");
  const [kind, setKind] = useState<ResultsKind>("plain");
  const isBestWorst = kind === "bestWorst";
  const [picked, setPicked] = useState<{ best?: string; worst?: string }>({});
  const names = splitNames(text);
  const [best, worst] = [
    Math.max(0, names.indexOf(picked.best!)),
    names.includes(picked.worst!) ? names.indexOf(picked.worst!) : names.length - 1,
  ];
  const options = [...new Set(names)].map((name) => [name, name] as const);
  const fault = faultInItems(names, isBestWorst);
  const isSame = isBestWorst && !fault && best === worst;
  return (
    <Form
      title="New matrix"
      help="It goes at the selected cell with its live results, or on a new sheet if there is no room."
      onCreate={
        fault || isSame
          ? undefined
          : () =>
              writer.placeAtSelection(SHEET_NAMES[kind], isBestWorst ? kind : "matrix", (corner) =>
                matrixSheet(isBestWorst ? { kind, names, best, worst } : { kind, names }, corner),
              )
      }
    >
      {(isChecked) => (
        <>
          <Names
            autoFocus
            label="Items"
            placeholder={"Cost\nSafety\nStyle"}
            fault={isChecked ? fault : undefined}
            onChange={setText}
          />
          <RadioGroup
            aria-label="What to compare"
            value={kind}
            onChange={(_, { value }) => setKind(value as ResultsKind)}
          >
            <Radio value="plain" label="Every pair" />
            <Radio value="fuzzy" label="Every pair, with fuzzy judgments such as (2, 3, 4)" />
            <Radio value="bestWorst" label="Best and worst only" />
          </RadioGroup>
          {isBestWorst && names.length > 1 && (
            <>
              <Choice
                label="Best"
                value={names[best]}
                options={options}
                onChange={(name) => setPicked({ ...picked, best: name })}
              />
              <Choice
                label="Worst"
                value={names[worst]}
                options={options}
                onChange={(name) => setPicked({ ...picked, worst: name })}
              />
            </>
          )}
          {isChecked && isSame && <Problem>Pick two different items as the best and the worst.</Problem>}
        </>
      )}
    </Form>
  );
}
