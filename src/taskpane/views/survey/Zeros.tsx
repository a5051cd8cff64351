import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { indices } from "../../../core/judgments";
import { meaningOf } from "../../../ranges/answers/meaning";
import { readScale } from "../../../ranges/answers/scale";
import type { Survey } from "../../../ranges/answers/survey";
import type { Cells } from "../../../ranges/cells/grid";
import { Kind } from "../../../ranges/cells/value";
import { countWords } from "../../../ranges/words";
import { Problem, Row } from "../parts/text";
import { asKey, type GivenScale } from "./ScaleEditor";

interface Props {
  readonly count: number;
  readonly survey: Survey;
  readonly scale?: GivenScale;
  readonly onEqual: (key: Cells) => void;
  readonly onSkipped: () => void;
}

/** A key has these too, for the answers that are still to come. */
const USUAL_ANSWERS = indices(19).map((k) => k - 9);

/** Some forms write 0 for "equal", and others for a question that was skipped. */
export function Zeros({ count, survey, scale, onEqual, onSkipped }: Props): ReactElement {
  return (
    <>
      <Problem>The table has 0 for {countWords(count, "answer")}. What does 0 mean on your form?</Problem>
      <Row>
        <Button size="small" onClick={() => onEqual([...keyFor(survey, scale), [0, 1]])}>
          The two are equal
        </Button>
        <Button size="small" onClick={onSkipped}>
          No answer
        </Button>
      </Row>
    </>
  );
}

/** Only a key can give 0 a meaning, so a named scale is written out as one. */
function keyFor({ grid, parts }: Survey, given?: GivenScale): Cells {
  if (typeof given === "object") return asKey(given);
  const scale = readScale(given);
  const answered = parts.flatMap((part) => part.responses()).map(({ cell }) => grid.number(cell.row, cell.column));
  const numbers = new Set([...(scale.positions?.map((_, k) => k + 1) ?? USUAL_ANSWERS), ...answered]);
  return [...numbers]
    .sort((a, b) => a - b)
    .flatMap((number) => {
      const { ratio } = meaningOf("", { kind: Kind.Number, number }, { left: "", right: "" }, scale);
      return ratio ? [[number, ratio]] : [];
    });
}
