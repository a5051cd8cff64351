import { Spinner } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { judgmentsOfGroup } from "../../../analysis/group";
import { attempt, LwaeError } from "../../../core/error";
import type { SurveyReading } from "../../../templates/inputs";
import type { Area } from "../../../workbook/workbook";
import { pieceOfPart } from "../../linking/pieces";
import { type Searched, searchedIn } from "../../subjects/overview";
import { usePane } from "../paneContext";
import { partArgument, type PartRead } from "../survey/useSurvey";
import { LinkForm } from "./LinkForm";

interface Props {
  readonly area: Area;
  readonly parts: readonly PartRead[];
  readonly reading: SurveyReading;
  readonly onClose: () => void;
}

/** A survey's parts that can be read, with whatever the other sheets hold. */
export function SurveyLinks({ area, parts, reading, onClose }: Props): ReactElement {
  const { follower } = usePane();
  const [sheets, setSheets] = useState<readonly Searched[]>();
  useEffect(() => void follower.searchAll((snapshot) => setSheets(searchedIn(snapshot))), [follower]);
  const survey = useMemo(() => {
    const pieces = parts.flatMap(({ read }, k) => {
      const result = read();
      const piece =
        result instanceof LwaeError
          ? result
          : attempt(() =>
              pieceOfPart(area, partArgument(parts, k), result.group.labels, judgmentsOfGroup(result.group.members)),
            );
      return piece instanceof LwaeError ? [] : [piece];
    });
    return { parts: pieces, reading };
  }, [area, parts, reading]);
  return sheets ? <LinkForm {...{ sheets, survey, onClose }} /> : <Spinner size="small" label="Reading the workbook" />;
}
