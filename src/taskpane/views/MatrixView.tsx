import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import { MISSING } from "../../core/judgments";
import { findingCountWords, type Snapshot } from "../state/snapshot";
import { Advice } from "./analysis/Advice";
import { CellErrors } from "./analysis/CellErrors";
import { Methods } from "./analysis/Methods";
import { Trust } from "./analysis/Trust";
import { WeightBars } from "./analysis/WeightBars";
import { Clashes } from "./clashes/Clashes";
import { Questions } from "./entry/Questions";
import { FindingList } from "./FindingList";
import { Row, Section, Sentence, Stack } from "./parts/text";

const useStyles = makeStyles({
  detail: {
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    "& > h2": { margin: 0 },
    "& > h2 > button": { paddingInline: 0 },
  },
  panel: { margin: "0 0 12px" },
});

/** What the pane says of one range, in the order in which an analyst asks. */
export function RangeView({ snapshot }: { readonly snapshot: Snapshot }): ReactElement {
  const { matrix, analysis, findings } = snapshot;
  const [asking, setAsking] = useState(false);
  const problems = findings.filter(({ kind }) => kind === "Problem");
  const notes = findings.filter(({ kind }) => kind === "Note");
  const hasGaps = matrix?.judgments.values.includes(MISSING);
  const askButton = hasGaps && !asking && (
    <Row>
      <Button appearance={analysis ? "secondary" : "primary"} onClick={() => setAsking(true)}>
        Ask me pair by pair
      </Button>
    </Row>
  );

  return (
    <>
      {asking && matrix && <Questions snapshot={snapshot} matrix={matrix} onClose={() => setAsking(false)} />}
      {!analysis && !(asking && matrix) && (
        <Section title={matrix ? "More comparisons are needed" : `${findingCountWords(problems, "problem")} to mend`}>
          {matrix && (
            <Sentence>
              Weights appear as soon as judgments link all items. Type them into the sheet, or answer one question at a
              time.
            </Sentence>
          )}
          {askButton}
          <FindingList name="Problems" snapshot={snapshot} findings={problems} />
        </Section>
      )}
      {analysis && (
        <>
          <WeightBars analysis={analysis} />
          {askButton}
          <Trust analysis={analysis} />
          {analysis.solution.z > 0 && <Clashes analysis={analysis} />}
          {analysis.solution.z > 0 && <Advice snapshot={snapshot} analysis={analysis} />}
        </>
      )}
      <Accordion collapsible multiple>
        {analysis && analysis.solution.z > 0 && (
          <Detail id="errors" title="Errors by cell">
            <CellErrors analysis={analysis} />
          </Detail>
        )}
        {analysis && (
          <Detail id="methods" title="Compare with other methods">
            <Methods analysis={analysis} />
          </Detail>
        )}
        {notes.length > 0 && (
          <Detail id="notes" title={`${findingCountWords(notes, "note")} on how the range was read`}>
            <FindingList name="Notes" snapshot={snapshot} findings={notes} />
          </Detail>
        )}
      </Accordion>
    </>
  );
}

/** Its content is neither rendered nor calculated until it is unfolded. */
function Detail({
  id,
  title,
  children,
}: {
  readonly id: string;
  readonly title: string;
  readonly children: ReactNode;
}): ReactElement {
  const styles = useStyles();
  return (
    <AccordionItem value={id} className={styles.detail}>
      <AccordionHeader as="h2">{title}</AccordionHeader>
      <AccordionPanel className={styles.panel}>
        <Stack>{children}</Stack>
      </AccordionPanel>
    </AccordionItem>
  );
}
