import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { attempt, LwaeError, Unfinished } from "../../../core/error";
import { labelKey } from "../../../ranges/labels";
import type { SurveyReading } from "../../../templates/inputs";
import { NO_CHOICES } from "../../linking/links";
import { measuresOn } from "../../linking/measures";
import { type Piece, piecesOn } from "../../linking/pieces";
import { planDecision, planGroup } from "../../linking/plan";
import { proposeLinks, proposeMembers } from "../../linking/proposal";
import type { Searched } from "../../subjects/overview";
import { usePane } from "../paneContext";
import { Choice } from "../parts/Choice";
import { useFirst } from "../parts/useFirst";
import { Caption, Problem, Row, Section, Sentence } from "../parts/text";
import { LinkFields, parentOptions } from "./LinkFields";
import { MeasureFields } from "./MeasureFields";

export type LinkKind = "decision" | "group";

interface Props {
  readonly sheets: readonly Searched[];
  /** The user may change it. */
  readonly kind: LinkKind;
  /** Whose parts come before the sheets' matrices. `faults` name those that cannot be read. */
  readonly survey?: {
    readonly parts: readonly Piece[];
    readonly faults: readonly string[];
    readonly reading: SurveyReading;
  };
  readonly onClose: () => void;
}

const FIRST_LINKS = 30;
const KINDS = [
  ["decision", "One decision"],
  ["group", "A group's members"],
] as const;
const MEMBERSHIP = [
  ["member", "The group"],
  ["nothing", "Nothing"],
] as const;

/** The user says what each matrix belongs to, and the pane writes that as a sheet of formulas. */
export function LinkForm({ sheets, kind, survey, onClose }: Props): ReactElement {
  const { writer } = usePane();
  const pieces = useMemo(() => [...(survey?.parts ?? []), ...piecesOn(sheets)], [sheets, survey]);
  const tables = useMemo(
    () => measuresOn(sheets, new Set(pieces.flatMap(({ labels }) => labels.map(labelKey)))),
    [sheets, pieces],
  );
  const [isGroup, setGroup] = useState(kind === "group");
  const [choices, setChoices] = useState(NO_CHOICES);
  const decision = useMemo(() => proposeLinks(pieces, tables, choices), [pieces, tables, choices]);
  const links = useMemo(
    () => (isGroup ? proposeMembers(pieces, choices) : decision.links),
    [isGroup, pieces, choices, decision],
  );
  const plan = useMemo(
    () =>
      attempt(() =>
        isGroup
          ? planGroup(links.filter(({ parent }) => parent === "member"))
          : planDecision(decision, survey?.reading),
      ),
    [isGroup, links, decision, survey],
  );
  const [shown, more] = useFirst(links, FIRST_LINKS);
  const guessCount = links.filter(({ basis }) => basis === "guess").length;
  const isReady = !(plan instanceof LwaeError);
  const create = (): void => void (isReady && writer.link(isGroup ? "Group" : "Decision", plan.sheetFor));

  return (
    <Section title={isGroup ? "Make a group" : "Make a decision"}>
      <Caption>This adds one sheet of formulas that refer to your cells. Your own sheets stay as they are.</Caption>
      {!survey && pieces.length > 1 && (
        <Choice
          isInList
          label="These are"
          value={isGroup ? "group" : "decision"}
          options={KINDS}
          onChange={(chosen) => (setGroup(chosen === "group"), setChoices({ ...choices, parents: {} }))}
        />
      )}
      {survey?.faults.map((fault) => (
        <Problem key={fault}>{fault}</Problem>
      ))}
      {shown.map((link) => (
        <LinkFields
          key={link.piece.place}
          {...{ link, pieces, choices }}
          options={isGroup ? MEMBERSHIP : parentOptions(decision, link)}
          onChange={setChoices}
        />
      ))}
      {more}
      {!isGroup && tables.length > 0 && (
        <MeasureFields links={decision} {...{ tables, choices }} onChange={setChoices} />
      )}
      <div role="status">
        {isReady ? (
          <Sentence>
            {plan.summary}{" "}
            {guessCount > 0 && `Check the ${guessCount === 1 ? "guess" : `${guessCount} guesses`} first.`}
          </Sentence>
        ) : plan instanceof Unfinished ? (
          <Sentence>{plan.message}</Sentence>
        ) : (
          <Problem>{plan.message}</Problem>
        )}
      </div>
      <Row>
        <Button appearance="primary" disabledFocusable={!isReady} onClick={create}>
          Create
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </Row>
    </Section>
  );
}
