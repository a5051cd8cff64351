import { Button } from "@fluentui/react-components";
import { TableAddRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { resultsTemplate } from "../../templates/results";
import { usePane } from "./paneContext";

/** Writes live formulas beside the matrix: those of a plain one, unless it is given others. */
export function InsertButton({ template }: { readonly template?: typeof resultsTemplate }): ReactElement {
  const { writer } = usePane();
  return (
    <Button size="small" icon={<TableAddRegular />} onClick={() => void writer.insertResults(template)}>
      Insert results
    </Button>
  );
}
