import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Poll } from "../../../analysis/study/poll";
import type { WeighedSet } from "../../../analysis/study/sets";
import { numberWords } from "../../../ranges/words";
import type { Member } from "../../../study/model";
import { namesOf } from "../../subjects/matrix";
import { usePane } from "../paneContext";
import { DataTable } from "../parts/DataTable";
import { Caption, Stack } from "../parts/text";
import { useStudy } from "./studyContext";

interface Props {
  readonly set: WeighedSet;
  readonly poll: Poll;
  readonly member?: Member;
}

export function PointsTable({ set: { item, labels }, poll, member }: Props): ReactElement {
  const { follower } = usePane();
  const { study, cellOf } = useStudy();
  const points = member ? poll.ballotOf(member)?.points : poll.points();
  const whose = member ?? study.members.at(0);
  const rows = namesOf(labels).map((name, k) => {
    const question = item.questions.find(({ left, right }) => left === k && right === undefined);
    const cell = question && whose && cellOf(question, whose);
    const first = cell ? <Link onClick={() => void follower.select(cell)}>{name}</Link> : name;
    return { key: k, cells: [first, points && !Number.isNaN(points[k]) ? numberWords(points[k]) : "–"] };
  });
  return (
    <Stack>
      <DataTable name="Points" headings={["Item", member ? "Points" : "Mean points"]} rows={rows} />
      <Caption>Points are typed among the answers, from 0 up. Choose a name to select its cell.</Caption>
    </Stack>
  );
}
