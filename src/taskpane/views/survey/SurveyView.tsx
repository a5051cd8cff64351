import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { planSurvey, wholeOf } from "../../../analysis/linking/surveyPlan";
import { asFormulaHasIt } from "../../../analysis/sources/formulaSettings";
import { attempt, LwaeError, Unfinished } from "../../../core/error";
import { listOf } from "../../../ranges/answers/answers";
import { asksPair, type Form } from "../../../ranges/answers/roles";
import { chosenPart, noAnswers, partWords } from "../../../ranges/answers/survey";
import { isOmitted } from "../../../ranges/cells/option";
import { type GroupSnapshot, keyOf } from "../../subjects/group";
import { FuzzyGroup } from "../group/FuzzyGroup";
import { SurveyLinks } from "../link/SurveyLinks";
import { Choice } from "../parts/Choice";
import { Caption, Row } from "../parts/text";
import { usePick } from "../parts/usePick";
import { useHeld } from "../study/held";
import { PlannedStudy } from "../study/PlannedStudy";
import { HowItIsRead } from "./HowItIsRead";
import type { GivenScale } from "./ScaleEditor";
import { type OwnColumns, scaleIn, useSurvey } from "./useSurvey";

/** What the user has set here, which prevails over what a formula states. */
interface Reading {
  readonly scale?: GivenScale;
  readonly own: OwnColumns;
}

const ALL = -1;
const UNCONFIRMED = new Unfinished("The weights appear once the columns are confirmed.");

/** A table of answers: how it is read, and then the study of all its parts or of one. */
export function SurveyView({ snapshot }: { readonly snapshot: GroupSnapshot }): ReactElement {
  const { given, area, stated } = snapshot;
  const hasFormula = stated.names.length > 0;
  const [reading, pick] = usePick<Reading>(`survey ${keyOf(snapshot)}`, hasFormula || "scale" in given);
  const held = useHeld(keyOf(snapshot), hasFormula);
  const [[picked, setPicked], [isLinking, setLinking]] = [useState<number>(), useState(false)];
  const givenScale = useMemo(() => ("scale" in reading ? reading.scale : scaleIn(given.scale)), [reading, given]);
  const read = useSurvey(snapshot, givenScale, reading.own);
  const { form, doubt, survey, parts, scale } = read;
  const setForm = ({ grid, columns }: Form): void => pick({ own: { columns, isTransposed: grid.lineName !== "row" } });

  const settled = useMemo(() => {
    if (doubt !== undefined && form.columns.some(({ role }) => asksPair(role))) return UNCONFIRMED;
    return survey instanceof LwaeError
      ? survey
      : survey.parts.length > 0
        ? { area, form, givenScale, scale, survey }
        : noAnswers();
  }, [area, doubt, form, givenScale, scale, survey]);
  const whole = useMemo(() => (settled instanceof LwaeError ? undefined : wholeOf(settled)), [settled]);
  const named =
    survey instanceof LwaeError || isOmitted(given.part) ? undefined : attempt(() => chosenPart(survey, given.part));
  const wanted = picked ?? parts.findIndex(({ part }) => part === named);
  const index = wanted in parts ? wanted : whole ? ALL : 0;
  const shown = useMemo(() => (index === ALL ? parts : parts.slice(index, index + 1)), [parts, index]);
  const plan = useMemo(
    () => (settled instanceof LwaeError ? settled : index === ALL ? whole! : attempt(() => planSurvey(settled, index))),
    [settled, whole, index],
  );
  const list = useMemo(() => {
    const own = stated.names.includes("FUZZY") && shown.at(0)?.read();
    return (
      own &&
      !(own instanceof LwaeError) &&
      !(settled instanceof LwaeError) && { values: listOf(settled.survey, own.answers) }
    );
  }, [stated, shown, settled]);
  if (isLinking && !(settled instanceof LwaeError)) {
    return (
      <SurveyLinks
        survey={settled}
        settle={(study) => held.applied(asFormulaHasIt(study, given).study)}
        onClose={() => setLinking(false)}
      />
    );
  }
  return (
    <>
      <HowItIsRead
        subject={snapshot}
        read={read}
        parts={shown}
        scale={givenScale}
        onScale={(chosen) => pick({ scale: chosen })}
        onForm={setForm}
      />
      {hasFormula && Object.keys(reading).length > 0 && (
        <Caption>This reading holds in the pane alone. Insert results writes it as a new study.</Caption>
      )}
      {parts.length > 1 && (
        <Choice
          label="Results of"
          value={String(index)}
          options={[
            ...(whole ? [[String(ALL), `All ${parts.length}, as one decision`] as const] : []),
            ...parts.map(({ part }, k) => [String(k), `${k + 1}: ${partWords(part)}`] as const),
          ]}
          onChange={(value) => setPicked(Number(value))}
        />
      )}
      {!(plan instanceof LwaeError) && (
        <Row>
          <Button size="small" onClick={() => setLinking(true)}>
            {parts.length === 1 ? "Use it in a decision" : whole ? "Change the links" : "Make a decision of these"}
          </Button>
        </Row>
      )}
      {list ? (
        <FuzzyGroup source={list} stated={stated} />
      ) : (
        <PlannedStudy key={index} subject={snapshot} {...{ plan, held }} />
      )}
    </>
  );
}
