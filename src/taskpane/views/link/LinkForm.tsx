import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { isGuess, isLinked, type LinkKind, NO_CHOICES } from "../../../analysis/linking/links";
import { measuresOn } from "../../../analysis/linking/measures";
import { expertsAmong } from "../../../analysis/linking/members";
import { type Piece, pieceOfPart, piecesOn } from "../../../analysis/linking/pieces";
import { planStudy } from "../../../analysis/linking/plan";
import { proposeLinks } from "../../../analysis/linking/proposal";
import type { Searched } from "../../../analysis/searched";
import type { ReadSurvey } from "../../../analysis/sources/survey";
import { Evaluation } from "../../../analysis/study/evaluation";
import { attempt, LwaeError, Unfinished, within } from "../../../core/error";
import { heaviestFirst } from "../../../core/weights";
import { countWords, itemWords, listWords } from "../../../ranges/words";
import { lowestIn, type Study } from "../../../study/model";
import { writeLiveStudy } from "../../state/studyWriter";
import { usePane } from "../paneContext";
import { Choice } from "../parts/Choice";
import { Caption, Problem, Row, Section, Sentence } from "../parts/text";
import { useFirst } from "../parts/useFirst";
import { LinkFields, parentOptions } from "./LinkFields";
import { MeasureFields } from "./MeasureFields";
import { MemberFields } from "./MemberFields";

interface Props {
  readonly sheets: readonly Searched[];
  /** Its parts come before the sheets' matrices. */
  readonly survey?: ReadSurvey;
  /** Gives the study the settings and the weights that the user has set already. */
  readonly settle?: (study: Study) => Study;
  readonly onClose: () => void;
}

const FIRST_LINKS = 30;
const KINDS: Record<LinkKind, string> = {
  decision: "One decision",
  experts: "A sheet for each member",
  group: "A matrix for each member",
};
const MEMBERSHIP = [
  ["top", "The group"],
  ["nothing", "Nothing"],
] as const;

/** The user says what each matrix belongs to, and the pane writes that as a study. */
export function LinkForm({ sheets, survey, settle, onClose }: Props): ReactElement {
  const pane = usePane();
  const { pieces, faults, tables, experts } = useMemo(() => {
    const parts =
      survey?.survey.parts.map((_, k) =>
        attempt(() => within(`Part ${k + 1} cannot be linked`, () => pieceOfPart(survey, k))),
      ) ?? [];
    const all = [...parts.filter((part): part is Piece => !(part instanceof LwaeError)), ...piecesOn(sheets)];
    return {
      pieces: all,
      faults: parts.filter((part) => part instanceof LwaeError),
      tables: measuresOn(sheets, all),
      experts: expertsAmong(all),
    };
  }, [sheets, survey]);
  const [choices, setChoices] = useState(NO_CHOICES);
  const all = useMemo(() => proposeLinks(pieces, tables, choices), [pieces, tables, choices]);
  const plan = useMemo(
    () =>
      attempt(() => {
        const { reading, sources } = planStudy(all, survey);
        const study = settle?.(reading.study) ?? reading.study;
        return { study, sources, summary: summaryOf(study) };
      }),
    [all, survey, settle],
  );
  const { kind, links } = all;
  const { hasNoAlternatives } = choices;
  const [shown, more] = useFirst(links, FIRST_LINKS);
  const guessCount = links.filter(isGuess).length;
  const isReady = !(plan instanceof LwaeError);

  return (
    <Section title={kind === "group" ? "Make a group" : "Make a decision"}>
      <Caption>This adds the sheets of a study, which follow your cells. Your own sheets stay as they are.</Caption>
      {!survey && pieces.length > 1 && (
        <Choice
          isInList
          label="These are"
          value={kind}
          options={Object.entries(KINDS).filter(([one]) => one !== "experts" || experts.length > 0)}
          onChange={(chosen) => setChoices({ ...choices, kind: chosen as LinkKind, parents: {} })}
        />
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
        <Button
          appearance="primary"
          disabledFocusable={!isReady}
          onClick={() => void (isReady && writeLiveStudy(pane, plan.study, plan.sources))}
        >
          Create
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </Row>
      {faults.map(({ message }) => (
        <Problem key={message}>{message}</Problem>
      ))}
      {kind === "experts" && <MemberFields links={all} choices={choices} onChange={setChoices} />}
      {(hasNoAlternatives ?? links.some((link) => isLinked(link) && link.isOfAlternatives)) && (
        <Checkbox
          label="The items that several matrices share are alternatives"
          checked={!hasNoAlternatives}
          onChange={(_, { checked }) => setChoices({ ...choices, hasNoAlternatives: checked ? undefined : true })}
        />
      )}
      {shown.map((link) => (
        <LinkFields
          key={link.piece.place}
          {...{ link, pieces, choices }}
          options={kind === "group" ? MEMBERSHIP : parentOptions(all, link)}
          onChange={setChoices}
        />
      ))}
      {more}
      {kind !== "group" && tables.length > 0 && (
        <MeasureFields links={all} {...{ tables, choices }} onChange={setChoices} />
      )}
    </Section>
  );
}

/** @throws {LwaeError} if the study has a fault, and is not merely unfinished. */
function summaryOf(study: Study): string {
  const evaluation = new Evaluation(study);
  const { problem, alternatives, hasAlternatives } = evaluation;
  if (problem && !(problem instanceof Unfinished)) throw problem;
  const lowestCount = lowestIn(study.goal).length;
  const counts = listWords([
    ...(study.members.length > 1 ? [countWords(study.members.length, "member")] : []),
    ...(hasAlternatives
      ? [`${lowestCount} criteria`, countWords(alternatives.length, "alternative")]
      : [countWords(lowestCount, "item")]),
  ]);
  return problem
    ? `${counts}. The ranking needs more judgments.`
    : `${counts}, led by ${itemWords(alternatives, heaviestFirst(evaluation.scores())[0])}.`;
}
