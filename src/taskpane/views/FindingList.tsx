import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Position } from "../../ranges/cells/grid";
import type { Finding } from "../../ranges/findings";
import { SETTLING_RULES } from "../../ranges/pairs/agreement";
import { judgmentWords } from "../../ranges/words";
import { CellEditor } from "../state/cellEditor";
import type { MatrixSnapshot } from "../subjects/matrix";
import type { RangeSnapshot } from "../subjects/snapshot";
import { addressIn } from "../../workbook/address";
import { usePane } from "./paneContext";
import { useFirst } from "./parts/useFirst";
import { Row, Sentence } from "./parts/text";

const useStyles = makeStyles({
  list: { display: "grid", rowGap: tokens.spacingVerticalM, margin: 0, padding: 0, listStyleType: "none" },
  finding: {
    display: "grid",
    rowGap: tokens.spacingVerticalXS,
    paddingInlineStart: tokens.spacingHorizontalM,
    borderLeft: `3px solid ${tokens.colorNeutralStroke1}`,
  },
});

interface Props {
  readonly name: string;
  readonly snapshot: RangeSnapshot;
  readonly findings: readonly Finding[];
}

export function FindingList({ name, snapshot, findings }: Props): ReactElement {
  const pane = usePane();
  const { follower } = pane;
  const editor = new CellEditor(pane);
  const styles = useStyles();
  const [shown, more] = useFirst(findings, 10);
  const address = (cell: Position): string => addressIn(snapshot.area, cell);
  return (
    <>
      <ul className={styles.list} aria-label={name}>
        {shown.map(({ message, cells, fixes = [] }, index) => (
          <li key={`${index} ${message}`} className={styles.finding}>
            <Sentence>{message}</Sentence>
            <Row>
              {fixes.map((fix, choice) => (
                <Button key={choice} size="small" onClick={() => void editor.applyFixes(snapshot, [fix])}>
                  Set {address(fix.cell)} to {judgmentWords(fix.judgment)}
                </Button>
              ))}
              {cells.slice(0, 2).map((cell) => (
                <Link key={address(cell)} onClick={() => void follower.select(cell)}>
                  Go to {address(cell)}
                </Link>
              ))}
            </Row>
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}

const RULE_WORDS = { upper: "Keep the upper cells", lower: "Keep the lower cells", mean: "Meet in the middle" };

export function Settling({ snapshot }: { readonly snapshot: MatrixSnapshot }): ReactElement {
  const editor = new CellEditor(usePane());
  return (
    <>
      <Sentence>Several pairs contradict their mirrors. Settle them together:</Sentence>
      <Row>
        {SETTLING_RULES.map((rule) => (
          <Button key={rule} size="small" onClick={() => void editor.settle(snapshot, rule)}>
            {RULE_WORDS[rule]}
          </Button>
        ))}
      </Row>
    </>
  );
}
