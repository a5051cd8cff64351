/** How a table of answers is read, which the user can correct. */
import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { LwaeError } from "../../../core/error";
import { leftOutOf, unusedAmong } from "../../../ranges/answers/leftOut";
import { asksPair, type Form } from "../../../ranges/answers/roles";
import { partWords } from "../../../ranges/answers/survey";
import type { Cells } from "../../../ranges/cells/grid";
import { countWords } from "../../../ranges/words";
import type { Excerpt } from "../../../workbook/excerpt";
import { keyOf } from "../../subjects/group";
import { Caption, Problem, Row, Section } from "../parts/text";
import { useFirst } from "../parts/useFirst";
import { usePick } from "../parts/usePick";
import { ColumnsEditor } from "./ColumnsEditor";
import { ReadBack } from "./ReadBack";
import { asKey, type GivenScale, ScaleEditor } from "./ScaleEditor";
import type { PartRead, SurveyRead } from "./useSurvey";
import { Zeros } from "./Zeros";

interface Props {
  readonly subject: Excerpt;
  readonly read: SurveyRead;
  /** Those that are in use. */
  readonly parts: readonly PartRead[];
  readonly scale?: GivenScale;
  readonly onScale: (scale?: GivenScale) => void;
  readonly onForm: (form: Form) => void;
}

const FIRST_NOTES = 4;

export function HowItIsRead({
  subject,
  read: { form, doubt, survey },
  parts,
  scale,
  onScale,
  onForm,
}: Props): ReactElement {
  const [{ skipsZeros, lastKey = [] }, pick] = usePick<{ skipsZeros: boolean; lastKey: Cells }>(
    `reading ${keyOf(subject)}`,
    false,
  );
  const { answers, zeros, notes } = useMemo(() => {
    const all = parts.flatMap(({ part, read }) => {
      const own = read();
      if (survey instanceof LwaeError || own instanceof LwaeError) return [];
      const unused = unusedAmong(survey, part, own.answers);
      const notes = leftOutOf(survey, part, unused, own.group);
      const isOfPart = (note: string): boolean => parts.length > 1 && !note.startsWith("Taken for headings");
      return { ...own, ...unused, notes: notes.map((note) => (isOfPart(note) ? `${partWords(part)}: ${note}` : note)) };
    });
    return {
      answers: all.flatMap((one) => one.answers),
      zeros: all.flatMap((one) => one.zeros),
      notes: [...new Set(all.flatMap((one) => one.notes))],
    };
  }, [survey, parts]);
  const [shown, more] = useFirst(notes, FIRST_NOTES);
  const changeScale = (chosen?: GivenScale): void => {
    if (typeof scale === "object") pick({ lastKey: asKey(scale) });
    onScale(typeof chosen === "object" && typeof scale !== "object" ? lastKey : chosen);
  };
  const { area } = subject;
  return (
    <Section
      title={answers.length > 0 ? `${countWords(answers.length, "answer")}, read like this` : "How to read the answers"}
    >
      {doubt !== undefined && <Problem>{doubt}</Problem>}
      {!(survey instanceof LwaeError) && <ReadBack {...{ survey, answers, area }} />}
      {doubt !== undefined && form.columns.some(({ role }) => asksPair(role)) && (
        <Row>
          <Button size="small" onClick={() => onForm(form)}>
            The columns below are right
          </Button>
        </Row>
      )}
      {!(survey instanceof LwaeError) && zeros.length > 0 && !skipsZeros && (
        <Zeros
          {...{ survey, scale }}
          count={zeros.length}
          onEqual={onScale}
          onSkipped={() => pick({ skipsZeros: true })}
        />
      )}
      <ScaleEditor {...{ survey, scale }} onChange={changeScale} />
      <ColumnsEditor
        {...{ form, area }}
        isNeeded={doubt !== undefined || survey instanceof LwaeError}
        onChange={onForm}
      />
      {shown.map((note) => (
        <Caption key={note}>{note}</Caption>
      ))}
      {more}
    </Section>
  );
}
