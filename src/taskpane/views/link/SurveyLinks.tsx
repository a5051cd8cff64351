import { Spinner } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { judgmentsOfGroup } from "../../../analysis/group";
import { attempt, LwaeError } from "../../../core/error";
import type { SurveyReading } from "../../../templates/inputs";
import type { Area } from "../../../workbook/workbook";
import { type Piece, pieceOfPart, placeOfPart } from "../../linking/pieces";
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

/** A survey's parts, with whatever the other sheets hold. */
export function SurveyLinks({ area, parts, reading, onClose }: Props): ReactElement {
  const { follower } = usePane();
  const [sheets, setSheets] = useState<readonly Searched[]>();
  useEffect(() => void follower.searchAll((snapshot) => setSheets(searchedIn(snapshot))), [follower]);
  const survey = useMemo(() => {
    const [pieces, faults]: [Piece[], string[]] = [[], []];
    parts.forEach(({ read }, k) => {
      const [name, result] = [partArgument(parts, k), read()];
      const piece =
        result instanceof LwaeError
          ? result
          : attempt(() => pieceOfPart(area, name, result.group.labels, judgmentsOfGroup(result.group.members)));
      if (piece instanceof LwaeError) faults.push(`${placeOfPart(name)} cannot be linked. ${piece.message}`);
      else pieces.push(piece);
    });
    return { parts: pieces, faults, reading };
  }, [area, parts, reading]);
  return sheets ? (
    <LinkForm kind="decision" {...{ sheets, survey, onClose }} />
  ) : (
    <Spinner size="small" label="Reading the workbook" />
  );
}
