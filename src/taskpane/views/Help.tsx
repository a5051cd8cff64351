import { Button, Link, Spinner, Textarea } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { usePane } from "./paneContext";
import { Caption, Row, Section, Sentence } from "./parts/text";

const PAGES = {
  "first-decision": "A first decision",
  surveys: "From a survey to group weights",
  "best-worst": "The best–worst method",
  workbooks: "What a workbook holds",
  ranges: "What can be typed",
  formulas: "Formula reference",
  install: "Installing and troubleshooting",
};

export function Help(): ReactElement {
  const { store, checkInstallation } = usePane();
  return (
    <>
      <Section title="Help">
        <Sentence>
          Select a cell in a matrix, then choose Analyze. If a formula shows #VALUE!, choose Analyze on that cell to see
          why.
        </Sentence>
        {Object.entries(PAGES).map(([page, title]) => (
          <Link key={page} href={`help/${page}.html`} target="_blank" rel="noopener">
            {title}
          </Link>
        ))}
      </Section>
      {checkInstallation && <InstallationCheck check={checkInstallation} />}
      <Row>
        <Button onClick={() => store.update({ form: undefined })}>Close</Button>
      </Row>
    </>
  );
}

function InstallationCheck({ check }: { readonly check: () => Promise<string> }): ReactElement {
  const { store } = usePane();
  const [report, setReport] = useState<string>();
  const [isRunning, setRunning] = useState(false);

  async function start(): Promise<void> {
    setRunning(true);
    await store.run(async () => setReport(await check()));
    setRunning(false);
  }

  return (
    <Section title="This installation">
      <Caption>
        The check adds a scratch sheet and removes it again, which clears Undo. Nothing is sent anywhere.
      </Caption>
      <Row>
        <Button disabledFocusable={isRunning} onClick={() => void start()}>
          Check this installation
        </Button>
        {isRunning && <Spinner size="tiny" aria-label="Checking" />}
      </Row>
      {report && (
        <>
          <Sentence>
            {report.includes("FAILED")
              ? "Something does not work as LWAE assumes. Copy this text to report it."
              : "Everything works as LWAE assumes."}
          </Sentence>
          <Textarea
            aria-label="Report"
            readOnly
            size="small"
            rows={16}
            textarea={{ style: { maxHeight: "none" } }}
            value={report}
            onFocus={({ target }) => target.select()}
          />
        </>
      )}
    </Section>
  );
}
