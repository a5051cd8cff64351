import { Button, Spinner, Textarea } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { usePane } from "./paneContext";
import { Caption, Row, Section, Sentence } from "./parts/text";

export function InstallationCheck({ check }: { readonly check: () => Promise<string> }): ReactElement {
  const { store } = usePane();
  const [report, setReport] = useState<string>();
  const [isRunning, setRunning] = useState(false);
  const [outcome, setOutcome] = useState("");
  const field = useRef<HTMLTextAreaElement>(null);

  /** On the web the pane is a frame, which may not be allowed the clipboard. */
  async function copy(): Promise<void> {
    const isCopied = await Promise.resolve(report!)
      .then((text) => navigator.clipboard.writeText(text))
      .then(
        () => true,
        () => (field.current!.focus(), document.execCommand("copy")),
      );
    setOutcome(isCopied ? "Copied." : "It is selected. Press Ctrl+C, or ⌘C on a Mac.");
  }

  async function start(): Promise<void> {
    setRunning(true);
    setOutcome("");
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
          <Row>
            <Button onClick={() => void copy()}>Copy the report</Button>
            <span role="status">{outcome}</span>
          </Row>
          <Textarea
            ref={field}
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
