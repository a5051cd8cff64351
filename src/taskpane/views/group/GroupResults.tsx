import { Button } from "@fluentui/react-components";
import { TableAddRegular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { type GroupSettings, weighted } from "../../../analysis/group";
import { RULES } from "../../../core/group";
import { attempt, LwaeError, Unfinished } from "../../../core/error";
import { METHODS } from "../../../core/methods";
import type { Cells } from "../../../ranges/cells/grid";
import { positiveNumber } from "../../../ranges/cells/option";
import type { Group } from "../../../ranges/groups/members";
import type { Name } from "../../../ranges/labels";
import { groupTemplate, groupWidths, type SurveySpec } from "../../../templates/group";
import type { GroupSnapshot } from "../../subjects/group";
import { type GroupOutcome, groupOutcomeOf, ranked, type RankedMember } from "../../subjects/groupOutcome";
import { METHOD_TITLES, RULE_TITLES } from "../format";
import { usePane } from "../paneContext";
import { SettingField, useSetting } from "../parts/Setting";
import { Caption, Problem, Row, Sentence } from "../parts/text";
import { ReportButton } from "../ReportButton";
import { Disagreements, GroupWeights } from "./GroupWeights";
import { Members } from "./Members";
import { type Opened, OpenedView } from "./OpenedView";

interface Props {
  readonly group: Group | LwaeError;
  readonly snapshot: GroupSnapshot;
  /** For a table of answers: how it was read. */
  readonly reading?: Omit<SurveySpec, "answerRows" | "pairs">;
  readonly notes?: readonly string[];
  /** What stands above the results. */
  readonly children?: ReactNode;
}

/** What the user has set here, which prevails over what a formula states. */
interface Settings {
  readonly maxCR?: number;
  readonly say?: ReadonlyMap<Name, number>;
}

const MOST_INSERTED_PAIRS = 5;

export function GroupResults({
  group,
  snapshot: { given, stated },
  reading,
  notes = [],
  children,
}: Props): ReactElement {
  const { writer } = usePane();
  const [settings, setSettings] = useState<Settings>({});
  const [opened, setOpened] = useState<Opened>();
  const [rule, method] = [useSetting(stated, "rule", RULES), useSetting(stated, "method", METHODS)];
  const fits = useMemo(
    () => (group instanceof LwaeError ? group : attempt(() => ranked(group, method.value))),
    [group, method.value],
  );
  const fields = (
    <>
      <SettingField label="Rule" setting={rule} words={RULE_TITLES} />
      <SettingField label="Method" setting={method} words={METHOD_TITLES} />
    </>
  );
  const results = useMemo(
    () => attempt(() => resultsOf(group, fits, given, { ...settings, rule: rule.value, method: method.value })),
    [group, fits, given, settings, rule.value, method.value],
  );
  if (results instanceof LwaeError) {
    return (
      <>
        {children}
        {results instanceof Unfinished ? <Sentence>{results.message}</Sentence> : <Problem>{results.message}</Problem>}
        {!(group instanceof LwaeError) && fields}
      </>
    );
  }
  const { members, maxCR, outcome } = results;
  if (opened) return <OpenedView {...{ members, outcome, opened }} onClose={() => setOpened(undefined)} />;

  const insert = ({ analysis, disagreements, names }: GroupOutcome): Promise<void> =>
    writer.insertGroup(
      (source, spareRows) => {
        const [itemCount, memberRows] = [names.length, members.length + spareRows];
        const itemOf = (item: number): Name => analysis!.labels[item] ?? item + 1;
        const survey = reading && {
          ...reading,
          answerRows: memberRows * Math.max(1, (itemCount * (itemCount - 1)) / 2),
          pairs: disagreements
            .slice(0, MOST_INSERTED_PAIRS)
            .map(({ row, column }) => [itemOf(row), itemOf(column)] as const),
        };
        const memberWeights =
          members[0].say === undefined ? undefined : members.map(({ name, say }) => [name, say!] as const);
        return {
          columnWidths: groupWidths(itemCount),
          patches: groupTemplate({
            source,
            survey,
            itemCount,
            memberRows,
            maxCR,
            memberWeights,
            rule: rule.value,
            method: method.value,
          }),
        };
      },
      reading && listBytes(members, names),
    );
  return (
    <>
      {children}
      {outcome instanceof LwaeError ? (
        <>
          <Problem>{outcome.message}</Problem>
          {fields}
        </>
      ) : (
        <>
          <GroupWeights outcome={outcome} fields={fields} onOpen={() => setOpened({})}>
            <Button size="small" icon={<TableAddRegular />} onClick={() => void insert(outcome)}>
              Insert results
            </Button>
          </GroupWeights>
          {outcome.disagreements.length > 0 && <Disagreements outcome={outcome} />}
        </>
      )}
      <Members
        members={members}
        maxCR={maxCR}
        onLimit={(limit) => setSettings({ ...settings, maxCR: limit })}
        onSay={(say) => setSettings({ ...settings, say })}
        onOpen={(member) => setOpened({ member })}
      />
      {notes.map((note) => (
        <Caption key={note}>{note}</Caption>
      ))}
      {!(outcome instanceof LwaeError) && (
        <Row>
          <ReportButton build={(reports) => reports.ofGroup(outcome, members)} />
        </Row>
      )}
    </>
  );
}

function resultsOf(
  group: Group | LwaeError,
  fits: readonly RankedMember[] | LwaeError,
  given: GroupSnapshot["given"],
  settings: Settings & Omit<GroupSettings, "maxCR">,
): { members: readonly RankedMember[]; maxCR?: number; outcome: GroupOutcome | LwaeError } {
  if (group instanceof LwaeError) throw group;
  if (fits instanceof LwaeError) throw fits;
  const maxCR = "maxCR" in settings ? settings.maxCR : positiveNumber("CR limit", given.maxCR);
  const { say } = settings;
  const asStated = "say" in settings ? group : attempt(() => weighted(group, given.memberWeights as Cells | undefined));
  // Where the stated weights do not fit the members, the user can still set others.
  if (asStated instanceof LwaeError) return { members: fits, maxCR, outcome: asStated };
  const members = fits.map((member, k) => ({
    ...member,
    say: say ? (say.get(member.name) ?? 1) : asStated.members[k].say,
  }));
  return {
    members,
    maxCR,
    outcome: attempt(() =>
      groupOutcomeOf(members, group.labels, { rule: settings.rule, method: settings.method, maxCR }),
    ),
  };
}

/** Of the list that PAIRS gives, roughly: a line for each member and pair. */
function listBytes(members: readonly RankedMember[], names: readonly string[]): number {
  const line = JSON.stringify([members[0].name, names[0], names.at(-1), 1 / 3]);
  return (line.length * members.length * names.length * (names.length - 1)) / 2;
}
