/** Where a live study's answers come from. A survey's reading can be changed here, and the sheet follows. */
import { Link } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { attempt, LwaeError } from "../../../core/error";
import { proposeNamed } from "../../../ranges/answers/proposals/propose";
import { readLinks } from "../../../study/tables/links";
import { placeOf } from "../../../workbook/address";
import { gridOf } from "../../../workbook/excerpt";
import type { Area } from "../../../workbook/workbook";
import { setColumns, setScale } from "../../state/sourceEditor";
import type { Collected } from "../../subjects/collected";
import { usePane } from "../paneContext";
import { DataTable } from "../parts/DataTable";
import { Caption, Section } from "../parts/text";
import { HowItIsRead } from "../survey/HowItIsRead";
import { scaleIn, useSurvey } from "../survey/useSurvey";

export function SourceTab({ collected }: { readonly collected: Collected }): ReactElement {
  const { follower } = usePane();
  const { ranges, survey, links } = collected;
  const linkTo = (area: Area): ReactElement => (
    <Link onClick={() => void follower.selectArea(area)}>{placeOf(area)}</Link>
  );
  const listed = links && attempt(() => readLinks(links.values));
  return (
    <>
      {survey && <PinnedSurvey survey={survey} />}
      {listed && !(listed instanceof LwaeError) && (
        <Section title="The links">
          <DataTable
            name="The links"
            headings={["Range", "Member", "Under"]}
            rows={listed.map(({ range, member, under = "The goal" }, key) => ({
              key,
              cells: [ranges[range] && linkTo(ranges[range].area), member, under],
            }))}
            holdsNames
          />
          <Caption>They stand in {linkTo(links.area)}, where you can change them.</Caption>
        </Section>
      )}
    </>
  );
}

function PinnedSurvey({ survey: { table, scale: key, columns } }: Required<Pick<Collected, "survey">>): ReactElement {
  const pane = usePane();
  const scale = useMemo(() => scaleIn(key.values), [key]);
  const subject = useMemo(
    () => ({ ...table, given: { columns: columns.values.length > 0 ? columns.values : undefined } }),
    [table, columns],
  );
  const read = useSurvey(subject, scale);
  const another = (): void => {
    // The study's columns leave out the parts that it does not use. They are needed only where no heading names a pair.
    const others = { scale: key.area, columns: proposeNamed(gridOf(table), read.scale) ? undefined : columns.area };
    void pane.follower.open({ kind: "survey", area: table.area, reach: "exact", others });
  };
  return (
    <>
      <HowItIsRead
        {...{ subject, read, scale }}
        parts={read.parts}
        onScale={(chosen) => void setScale(pane, chosen)}
        onForm={(form) => void setColumns(pane, form)}
      />
      <Link onClick={another}>Make another study of this survey</Link>
    </>
  );
}
