import type { ReactElement } from "react";
import type { TreeLine } from "../../../../analysis/study/evaluation";
import { LwaeError } from "../../../../core/error";
import {
  type ChildWay,
  editChildren,
  judgedBy,
  type Judging,
  judgingOf,
  moveUnder,
  renameGoal,
  weighedBy,
} from "../../../../study/edits/criteria";
import { withItem } from "../../../../study/edits/questions";
import { criteriaUnder, isGraded, isLowest, type Item, itemsFrom, wayOf } from "../../../../study/model";
import { JUDGING_TITLES, WAY_TITLES } from "../../format";
import { Choice } from "../../parts/Choice";
import { useFirst } from "../../parts/useFirst";
import { useStudy } from "../studyContext";
import { AddField, type Edited, Line, MoveAndRemove, NameField } from "./parts";
import { WeightField } from "./WeightField";

const FIRST_LINES = 60;
const ASIDES = {
  pairs: "Pairs",
  points: "Points",
  fixed: "Fixed weights",
  max: "More is better",
  min: "Less is better",
  grades: "Grades",
};

export function Criteria(): ReactElement {
  const { study, evaluation } = useStudy();
  const { goal } = study;
  const [shown, more] = useFirst(evaluation.lines(), FIRST_LINES);
  return (
    <>
      <div>
        {shown.map((line) => {
          const { item, depth, set } = line;
          const way = isLowest(item) ? judgingOf(item) : (wayOf(item) as ChildWay);
          const aside = [item.weight, set && ASIDES[way]].filter((part) => part !== undefined).join(" · ");
          return (
            <Line key={evaluation.paths.nameOf(item)} name={item.name} depth={depth} aside={aside}>
              <Fields {...line} />
            </Line>
          );
        })}
      </div>
      {more}
      {!isGraded(goal) && (
        <AddField
          noun="criterion"
          names={goal.children.map(({ name }) => name)}
          edited={(edit) => editChildren(study, goal, edit)}
        />
      )}
    </>
  );
}

function Fields({ item, parent, set }: TreeLine): ReactElement {
  const { study, evaluation, propose } = useStudy();
  const { name, children } = item;
  const change = (edit: (own: Item) => Item, done: string): void => propose(() => withItem(study, item, edit), done);
  const amongSiblings: Edited = (edit) => editChildren(study, parent!, edit);
  const index = parent?.children.indexOf(item) ?? 0;
  const isGrade = parent !== undefined && isGraded(parent);
  const below = new Set(itemsFrom(item));
  const homes = [study.goal, ...criteriaUnder(study.goal)].filter((one) => !below.has(one) && !isGraded(one));
  const weighBy = (way: ChildWay): void => {
    // Fixed weights start from what the answers give. Without those, they start alike.
    const weights =
      set!.values instanceof LwaeError
        ? children.map(() => 1)
        : set!.values.map((share) => Number((100 * share).toPrecision(3)));
    const words = way === "fixed" ? "have fixed weights. Choose each to set its weight" : `are weighed by ${way}`;
    change((own) => weighedBy(own, way, weights), `The items under ${name} now ${words}.`);
  };
  return (
    <>
      <NameField
        name={name}
        renamed={(typed) => (parent ? amongSiblings({ kind: "rename", index, name: typed }) : renameGoal(study, typed))}
      />
      {parent && wayOf(parent) === "fixed" && (
        <WeightField
          name={name}
          weight={item.weight}
          onChange={(weight) => change((own) => ({ ...own, weight }), `${name} now has a weight of ${weight}.`)}
        />
      )}
      {set && isLowest(item) && (
        <Choice
          label="Judged by"
          value={judgingOf(item)}
          options={Object.entries(JUDGING_TITLES)}
          onChange={(judging) =>
            change(
              (own) => judgedBy(own, judging as Judging, study.alternatives.length),
              `${name} is now judged by: ${JUDGING_TITLES[judging as Judging]}.`,
            )
          }
        />
      )}
      {children.length > 0 && (
        <Choice
          label="Weighed by"
          value={wayOf(item)}
          options={Object.entries(WAY_TITLES)}
          onChange={(way) => weighBy(way as ChildWay)}
        />
      )}
      {parent && !isGrade && homes.length > 1 && (
        <Choice
          label="Under"
          value={String(homes.indexOf(parent))}
          options={homes.map((home, k) => [String(k), String(evaluation.paths.nameOf(home))])}
          onChange={(k) =>
            propose(() => moveUnder(study, item, homes[Number(k)]), `${name} is now under ${homes[Number(k)].name}.`)
          }
        />
      )}
      {parent && <MoveAndRemove names={parent.children.map((one) => one.name)} index={index} edited={amongSiblings} />}
      {!isGrade && (parent ?? isGraded(item)) && (
        <AddField
          noun={isGraded(item) ? "grade" : "sub-criterion"}
          names={children.map((one) => one.name)}
          edited={(edit) => editChildren(study, item, edit)}
        />
      )}
    </>
  );
}
