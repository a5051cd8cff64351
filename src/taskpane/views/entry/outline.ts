import { labelKey, repeatedAmong } from "../../../ranges/labels";
import { quoted } from "../../../ranges/words";
import { type CriterionSpec, everyCriterion, GRADES, TOP } from "../../../templates/decision";
import { faultInNames, splitNames } from "./names";

const MOST_SIDE_BY_SIDE = 20;
const MOST_CRITERIA = 60;

interface Line extends CriterionSpec {
  readonly indent: number;
  readonly children: Line[];
}

/** A line that is indented further than the one above is its sub-criterion. Dashes before a name indent it too. */
export function parseOutline(text: string): CriterionSpec[] {
  if (!text.trim().includes("\n")) return splitNames(text).map((name) => ({ name }));
  const path: Line[] = [{ name: "", indent: -1, children: [] }];
  for (const row of text.split(/\r?\n/)) {
    const [, margin, name] = /^(\s*(?:[-*•]+\s+)*)(.*)$/s.exec(row)!;
    if (name.trim() === "") continue;
    const line = { name: name.trim(), indent: margin.replace(/\t/g, "    ").length, children: [] };
    while (path[path.length - 1].indent >= line.indent) path.pop();
    path[path.length - 1].children.push(line);
    path.push(line);
  }
  return path[0].children;
}

export function faultInOutline(criteria: readonly CriterionSpec[]): string | undefined {
  const all = everyCriterion(criteria);
  const namesOf = (list: readonly CriterionSpec[]): string[] => list.map(({ name }) => name);
  const lone = all.find(({ children }) => children?.length === 1);
  if (all.some(({ name }) => labelKey(name) === labelKey(TOP))) {
    return `${quoted(TOP)} is the name of the top matrix. Choose another.`;
  }
  if (lone) return `${quoted(lone.name)} has one sub-criterion. Give it two or more, or none.`;
  const families = [criteria, ...all.flatMap(({ children }) => (children?.length ? [children] : []))];
  return (
    families.map((family) => faultInNames(namesOf(family), MOST_SIDE_BY_SIDE)).find(Boolean) ??
    faultInNames(namesOf(all), MOST_CRITERIA)
  );
}

/** The sheet is read by its labels, so no name may serve twice. */
export function faultInAlternatives(
  alternatives: readonly string[],
  criteria: readonly CriterionSpec[],
): string | undefined {
  const all = everyCriterion(criteria);
  const names = [
    ...all.map(({ name }) => name),
    ...alternatives,
    ...(all.some(({ assessment }) => assessment === "grades") ? GRADES.names : []),
  ];
  const twice = repeatedAmong(names);
  return (
    faultInNames(alternatives, MOST_SIDE_BY_SIDE) ??
    (twice && `${quoted(twice)} is used twice among criteria, alternatives and grades. Rename one.`)
  );
}
