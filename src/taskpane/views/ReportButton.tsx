import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Report } from "../../templates/report";
import type { Writing } from "../../workbook/workbook";
import type * as Reports from "./reports";
import { usePane } from "./paneContext";

export function ReportButton({ build }: { readonly build: (reports: typeof Reports) => Report }): ReactElement {
  const { writer } = usePane();
  const sheetFrom = async (source: string): Promise<Omit<Writing, "sheet">> => {
    const { reports, reportSheet } = await import(/* webpackChunkName: "later" */ "./laterViews");
    return reportSheet(build(reports), source, new Date());
  };
  return (
    <Button
      size="small"
      title="Write a sheet of plain values, to print or to send"
      onClick={() => void writer.report(sheetFrom)}
    >
      Report
    </Button>
  );
}
