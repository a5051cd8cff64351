import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { copyOf } from "../../../analysis/study/copy";
import type { Evaluation } from "../../../analysis/study/evaluation";
import { writeStudy } from "../../state/studyWriter";
import { usePane } from "../paneContext";
import { Caption, Row, Stack } from "../parts/text";

export function CopyButton({
  evaluation,
  why,
}: {
  readonly evaluation: Evaluation;
  readonly why: string;
}): ReactElement {
  const pane = usePane();
  const hasFuzzy = [...evaluation.sets.keys()].some(({ matrix }) => matrix?.isFuzzy);
  const done = `This is a copy on new sheets. The original is as it was.${hasFuzzy ? " Each fuzzy matrix came along as its weights." : ""}`;
  return (
    <Stack>
      <Row>
        <Button size="small" onClick={() => void writeStudy(pane, () => copyOf(evaluation), done)}>
          Copy into a study
        </Button>
      </Row>
      <Caption>{why}</Caption>
    </Stack>
  );
}
