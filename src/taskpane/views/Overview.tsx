import { Button, Checkbox, Input } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { isInconsistent } from "../../analysis/figures";
import { heaviestFirst } from "../../core/weights";
import { labelKey } from "../../ranges/labels";
import { countWords, listWords } from "../../ranges/words";
import { areaAddress } from "../../workbook/address";
import { holdsDecision } from "../subjects/decision";
import type { Entry, OverviewSnapshot } from "../subjects/overview";
import { figure, percent } from "./format";
import { usePane } from "./paneContext";
import { CardList, Flag } from "./parts/CardList";
import { Caption, Row, Section, Sentence } from "./parts/text";

/** Up to here, the whole list is taken in at a glance. */
const UNFILTERED_UP_TO = 8;

const hasProblem = ({ figures, isUnfinished }: Entry): boolean => "problem" in figures && !isUnfinished;
const needsAttention = (entry: Entry): boolean => "problem" in entry.figures || isInconsistent(entry.figures);

export function Overview({ snapshot }: { readonly snapshot: OverviewSnapshot }): ReactElement {
  const { entries, couldBeGroup } = snapshot;
  const isDecision = useMemo(() => holdsDecision(snapshot, snapshot.sightings), [snapshot]);
  const { follower } = usePane();
  const [search, setSearch] = useState("");
  const [flaggedOnly, setFlaggedOnly] = useState(false);
  const matches = (entry: Entry): boolean =>
    labelKey([entry.title, areaAddress(entry.area), ...entry.names].join()).includes(labelKey(search));
  const shown = entries.filter((entry) => (!flaggedOnly || needsAttention(entry)) && matches(entry));

  return (
    <Section title={entries.length === 1 ? "1 matrix" : `${entries.length.toLocaleString("en-US")} matrices`}>
      <Sentence>{summaryOf(entries)}</Sentence>
      {(couldBeGroup || isDecision) && (
        <Row>
          <Button
            appearance="primary"
            size="small"
            onClick={() => void follower.reread(isDecision ? "decision" : "group")}
          >
            Analyze them as a {isDecision ? "decision" : "group"}
          </Button>
        </Row>
      )}
      {entries.length > UNFILTERED_UP_TO && (
        <>
          <Input
            type="search"
            size="small"
            aria-label="Find by title or item"
            placeholder="Find by title or item"
            onChange={(_, { value }) => setSearch(value)}
          />
          <Checkbox
            label="Only those that need attention"
            onChange={(_, { checked }) => setFlaggedOnly(checked === true)}
          />
        </>
      )}
      <CardList
        name="Matrices"
        entries={shown}
        cardOf={(entry) => ({
          key: areaAddress(entry.area),
          title: entry.title ?? "Untitled",
          aside: areaAddress(entry.area),
          body: <EntryLine entry={entry} />,
          open: () => void follower.open({ kind: "matrix", area: entry.area }),
        })}
      />
      {shown.length === 0 && entries.length > 0 && <Caption>No matrix fits the filter.</Caption>}
    </Section>
  );
}

function EntryLine({ entry }: { readonly entry: Entry }): ReactElement {
  const { names, figures, isUnfinished } = entry;
  const items = countWords(names.length, "item");
  if ("problem" in figures) {
    return isUnfinished ? (
      <span>
        {items} <Flag tone="calm">Unfinished</Flag>
      </span>
    ) : (
      <span>
        {items} <Flag tone="alarm">Problem</Flag> {figures.problem}
      </span>
    );
  }
  const { weights, z } = figures.solution;
  const [top] = heaviestFirst(weights);
  return (
    <>
      <span>
        {items}, led by {names[top]} with {percent(weights[top])}
      </span>
      <span>
        z {figure(z)} · CR {figures.cr.toFixed(3)}{" "}
        {isInconsistent(entry.figures) && <Flag tone="caution">Inconsistent</Flag>}
      </span>
    </>
  );
}

function summaryOf(entries: readonly Entry[]): string {
  if (entries.length === 0) return "No matrix is left here.";
  const counts: [number, string][] = [
    [entries.filter(hasProblem).length, "with a problem"],
    [entries.filter(({ isUnfinished }) => isUnfinished).length, "unfinished"],
    [entries.filter(({ figures }) => isInconsistent(figures)).length, "with a CR above 0.10"],
  ];
  const parts = counts.filter(([count]) => count > 0).map((part) => part.join(" "));
  return `${parts.length > 0 ? listWords(parts) : "No problems, and no CR above 0.10"}. Choose one to analyze it.`;
}
