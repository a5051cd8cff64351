/** Where a live study's answers come from. A survey's reading can be changed here, and the sheet follows. */
import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { attempt, LwaeError } from "../../../core/error";
import { proposeNamed } from "../../../ranges/answers/proposals/propose";
import { type Mends, mendsFor } from "../../../ranges/answers/misfits";
import { listedRoles } from "../../../ranges/answers/roles";
import { listWords } from "../../../ranges/words";
import { readLinks } from "../../../study/tables/links";
import { placeOf } from "../../../workbook/address";
import { gridOf } from "../../../workbook/excerpt";
import type { Area } from "../../../workbook/workbook";
import { setColumns, setScale } from "../../state/sourceEditor";
import type { Collected } from "../../subjects/collected";
import { usePane } from "../paneContext";
import { DataTable } from "../parts/DataTable";
import { Caption, Row, Section, Sentence } from "../parts/text";
import { HowItIsRead } from "../survey/HowItIsRead";
import { scaleIn, useSurvey } from "../survey/useSurvey";

export function SourceTab({ collected }: { readonly collected: Collected }): ReactElement {
  const { follower } = usePane();
  const { ranges, survey, links, measures: [names] = [] } = collected;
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
          {listed.map(({ range, labels }, key) =>
            labels && ranges[range] ? (
              <Caption key={key}>
                {placeOf(ranges[range].area)} was linked with the labels {listWords(labels.map(String), 8)}.
              </Caption>
            ) : null,
          )}
          {names && (
            <Caption>The table of measures lists its alternatives in {linkTo(names.references[0].area)}.</Caption>
          )}
          <Caption>The links stand in {linkTo(links.area)}, where you can change them.</Caption>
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
  const isRefused = read.survey instanceof LwaeError;
  const mends = isRefused && attempt(() => mendsFor(gridOf(table), listedRoles(columns.values)));
  const another = (): void => {
    // The study's columns leave out the parts that it does not use. They are needed only where no heading names a pair.
    const others = { scale: key.area, columns: proposeNamed(gridOf(table), read.scale) ? undefined : columns.area };
    void pane.follower.open({ kind: "survey", area: table.area, reach: "exact", others });
  };
  return (
    <>
      {mends && !(mends instanceof LwaeError) ? (
        <MovedColumns {...mends} />
      ) : (
        <HowItIsRead
          {...{ subject, read, scale }}
          parts={read.parts}
          onScale={(chosen) => void setScale(pane, chosen)}
          onForm={(form) => void setColumns(pane, form)}
        />
      )}
      <Link onClick={another}>Make another study of this survey</Link>
    </>
  );
}

function MovedColumns({ followed, gone, reworded }: Mends): ReactElement {
  const pane = usePane();
  const pairs = gone.map(({ heading, left, right }) => (left === undefined ? String(heading) : `${left} or ${right}`));
  return (
    <Section title="The survey's columns have changed">
      {gone.length > 0 && <Sentence>No column has the old heading for {listWords(pairs)}.</Sentence>}
      <Row>
        <Button size="small" onClick={() => void setColumns(pane, followed)}>
          {gone.length > 0 ? "Go on without" : "Follow the headings"}
        </Button>
        {reworded && (
          <Button size="small" onClick={() => void setColumns(pane, reworded)}>
            Only the wording has changed
          </Button>
        )}
      </Row>
    </Section>
  );
}
