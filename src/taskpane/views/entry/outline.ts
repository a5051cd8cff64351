/** The criteria as they are typed into New decision. */
import { splitNames } from "./names";

export interface TypedCriterion {
  readonly name: string;
  readonly children: readonly TypedCriterion[];
}

interface Line extends TypedCriterion {
  readonly indent: number;
  readonly children: Line[];
}

/** A line that is indented further than the one above is its sub-criterion. Dashes before a name indent it too. */
export function parseOutline(text: string): TypedCriterion[] {
  if (!text.trim().includes("\n")) return splitNames(text).map((name) => ({ name, children: [] }));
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

/** Each with its path, depth first. */
export function withPaths(
  criterion: TypedCriterion,
  path: readonly string[] = [],
): [TypedCriterion, readonly string[]][] {
  return [[criterion, path], ...criterion.children.flatMap((child) => withPaths(child, [...path, child.name]))];
}
