import { Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { countWords, nameWords } from "../../../ranges/words";
import type { RankedMember } from "../../subjects/group";
import { figure } from "../format";
import { Flag } from "../parts/CardList";
import { Choice } from "../parts/Choice";
import { DataTable } from "../parts/DataTable";
import { Section } from "../parts/text";

const LIMITS = [0.1, 0.15, 0.2, 0.3];
const UNSORTED_UP_TO = 8;

interface Props {
  readonly members: readonly RankedMember[];
  readonly maxCR?: number;
  readonly onLimit: (maxCR?: number) => void;
  readonly onOpen: (name: string | number) => void;
}

export function Members({ members, maxCR, onLimit, onOpen }: Props): ReactElement {
  const [order, setOrder] = useState("given");
  const crOf = ({ fit }: RankedMember): number => fit?.cr ?? Number.MAX_VALUE;
  const leftOutBy = (limit: number): number => members.filter((member) => crOf(member) > limit).length;
  const unfinished = members.filter(({ fit }) => !fit).length;
  const sorted = order === "given" ? members : [...members].sort((a, b) => crOf(b) - crOf(a));
  const rows = sorted.map((member) => {
    const { name, fit } = member;
    const isLeftOut = maxCR !== undefined && crOf(member) > maxCR;
    const label = (
      <>
        <Link onClick={() => onOpen(name)}>{nameWords(name, "Member")}</Link>{" "}
        {!fit ? <Flag tone="calm">Unfinished</Flag> : isLeftOut && <Flag tone="caution">Left out</Flag>}
      </>
    );
    return { key: name, cells: [label, fit ? figure(fit.z) : "", fit?.cr.toFixed(3) ?? ""] };
  });

  return (
    <Section
      title={countWords(members.length, "member") + (unfinished > 0 ? `, ${unfinished} unfinished` : "")}
      info="An unfinished member's answers do not link all items. They count in the group's weights, unless there is a CR limit."
    >
      <Choice
        label="CR limit"
        value={String(maxCR ?? "")}
        options={[
          ["", "None"],
          ...LIMITS.map((limit) => [String(limit), `${limit.toFixed(2)}: leaves out ${leftOutBy(limit)}`] as const),
        ]}
        onChange={(value) => onLimit(value ? Number(value) : undefined)}
      />
      {members.length > UNSORTED_UP_TO && (
        <Choice
          label="Order"
          value={order}
          options={[
            ["given", "As in the sheet"],
            ["cr", "Highest CR first"],
          ]}
          onChange={setOrder}
        />
      )}
      <DataTable name="Members" headings={["Member", "z", "CR"]} rows={rows} />
    </Section>
  );
}
