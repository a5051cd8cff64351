import { Spinner } from "@fluentui/react-components";
import { type ComponentProps, type ReactElement, useEffect, useState } from "react";
import type { Searched } from "../../../analysis/searched";
import { searchedIn } from "../../subjects/overview";
import { usePane } from "../paneContext";
import { LinkForm } from "./LinkForm";

/** A survey's parts, with whatever the other sheets hold. */
export function SurveyLinks(props: Omit<ComponentProps<typeof LinkForm>, "sheets">): ReactElement {
  const { follower } = usePane();
  const [sheets, setSheets] = useState<readonly Searched[]>();
  useEffect(() => void follower.searchAll((snapshot) => setSheets(searchedIn(snapshot))), [follower]);
  return sheets ? <LinkForm {...props} sheets={sheets} /> : <Spinner size="small" label="Reading the workbook" />;
}
