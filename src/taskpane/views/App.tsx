import { Button, Link, makeStyles, Spinner, tokens, typographyStyles } from "@fluentui/react-components";
import { AddRegular, OrganizationRegular } from "@fluentui/react-icons";
import { type ReactElement, useState, useSyncExternalStore } from "react";
import { areaAddress } from "../../workbook/address";
import { NewDecisionForm, NewMatrixForm } from "./entry/forms";
import { usePane } from "./paneContext";
import { NoticeBar } from "./parts/NoticeBar";
import { Row } from "./parts/text";
import { RangeView } from "./RangeView";
import { Welcome } from "./Welcome";

const useStyles = makeStyles({
  pane: {
    display: "flex",
    flexDirection: "column",
    rowGap: tokens.spacingVerticalXL,
    boxSizing: "border-box",
    minHeight: "100%",
    maxWidth: "640px",
    margin: "0 auto",
    padding: "12px 16px 8px",
    overflowWrap: "anywhere",
  },
  top: { display: "flex", alignItems: "center", justifyContent: "space-between", columnGap: tokens.spacingHorizontalS },
  title: { ...typographyStyles.body1Strong, margin: 0, minWidth: 0 },
  analyze: { flexShrink: 0 },
});

export function App(): ReactElement {
  const { store, follower } = usePane();
  const { subject, notice } = useSyncExternalStore(store.subscribe, store.getState);
  const [form, setForm] = useState<"matrix" | "decision">();
  const styles = useStyles();
  const closeForm = (): void => setForm(undefined);
  const address = typeof subject === "object" && `${subject.area.sheet}!${areaAddress(subject.area)}`;

  return (
    <div className={styles.pane}>
      <div className={styles.top}>
        <h1 className={styles.title}>
          {address ? (
            <Link title="Select this range" onClick={() => void follower.select()}>
              {address}
            </Link>
          ) : (
            "LWAE"
          )}
        </h1>
        <Button
          className={styles.analyze}
          size="small"
          onClick={() => void follower.analyzeSelection().then(closeForm)}
        >
          Analyze selection
        </Button>
      </div>
      {form === "matrix" && <NewMatrixForm onClose={closeForm} />}
      {form === "decision" && <NewDecisionForm onClose={closeForm} />}
      {!form && (
        <>
          {subject === "starting" && <Spinner size="small" label="Reading the workbook" />}
          {(subject === "none" || subject === "deleted") && <Welcome rangeDeleted={subject === "deleted"} />}
          {typeof subject === "object" && <RangeView key={address || ""} snapshot={subject} />}
          <Row>
            <Button size="small" icon={<AddRegular />} onClick={() => setForm("matrix")}>
              New matrix
            </Button>
            <Button size="small" icon={<OrganizationRegular />} onClick={() => setForm("decision")}>
              New decision
            </Button>
          </Row>
        </>
      )}
      <NoticeBar notice={notice} />
    </div>
  );
}
