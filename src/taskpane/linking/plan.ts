/** From links to the sheet that holds them. What it would calculate is tried first, on the same arguments. */
import { Evaluation } from "../../analysis/study/evaluation";
import { attempt, LwaeError, Unfinished } from "../../core/error";
import { heaviestFirst } from "../../core/weights";
import { Grid } from "../../ranges/cells/grid";
import { Kind, parseCell } from "../../ranges/cells/value";
import { criteriaUnder, lowestIn } from "../../study/model";
import { hasOwnLabels } from "../../study/matrices/parents";
import { readGroup } from "../../ranges/groups/members";
import { type Name, repeatedAmong } from "../../ranges/labels";
import { stacked } from "../../ranges/stack";
import { countWords, itemWords, listWords, quoted } from "../../ranges/words";
import { groupTemplate, groupWidths } from "../../templates/group";
import type { SurveyReading } from "../../templates/inputs";
import { columnFormula, linkedSheet, type LinkSpec, type MeasuresSpec } from "../../templates/linked";
import { call } from "../../templates/template";
import { absoluteArea, areaIn, sheetPrefix } from "../../workbook/address";
import type { Excerpt } from "../../workbook/excerpt";
import { textConstant } from "../../workbook/formulaText";
import type { Area, Values, Writing } from "../../workbook/workbook";
import { studyOfStack } from "../subjects/decision";
import { layersIn } from "../subjects/stack";
import type { Link, LinkedCriterion, Links } from "./links";

export interface Plan {
  /** What the sheet will show. */
  readonly summary: string;
  /** `source` is the range of the survey, if its parts are linked. */
  readonly sheetFor: (source?: string) => Omit<Writing, "sheet">;
}

/** An argument of STACK as it is written, and what it stands for. */
interface Term {
  readonly text: string;
  readonly values: Values;
}

const [LONGEST_FORMULA, MOST_ARGUMENTS, LONGEST_TEXT] = [8192, 255, 255];
const SPARE_MEMBERS = 20;

/** @throws {LwaeError} that says what is still to be chosen. */
export function planDecision(all: Links, survey?: SurveyReading): Plan {
  const { criteria } = all;
  const links = all.links.filter(({ parent }) => parent !== "nothing");
  requireOneTree(links, all);
  const titleOf = ({ parent }: Link): Term =>
    parent === "top" ? constant("Goal") : titleFor(criteria.find(({ id }) => id === parent)!);
  const { specs, sources } = stackOf(links, titleOf);
  const table = measuresOf(all);
  const study = studyOfStack(sources, table && Grid.of(table.cells));
  const [alternatives, lowest] = [study.alternatives.map(({ name }) => name), lowestIn(study.goal)];
  const bare = lowest.filter(({ matrix, column }) => !matrix && !column).map(({ name }) => String(name));
  if (alternatives.length > 0 && bare.length > 0) throw new Unfinished(`Nothing belongs to ${listWords(bare)} yet.`);
  stacked(layersIn(sources));

  const solved = alternatives.length > 0 ? attempt(() => new Evaluation(study).scores()) : undefined;
  if (solved instanceof LwaeError && !(solved instanceof Unfinished)) throw solved;
  const counts = `${lowest.length} criteria and ${countWords(alternatives.length, "alternative")}`;
  const summary = !solved
    ? `${lowest.length} criteria. No matrices share their items, so there are no alternatives to rank.`
    : solved instanceof LwaeError
      ? `${counts}. The ranking needs more judgments.`
      : `${counts}, led by ${itemWords(alternatives, heaviestFirst(solved)[0])}.`;
  const spec = {
    links: specs,
    alternativeCount: alternatives.length,
    criterionCount: criteriaUnder(study.goal).length,
    measures: table?.spec,
  };
  const hasParts = links.some(({ piece }) => piece.survey);
  return {
    summary,
    sheetFor: (source) => linkedSheet({ ...spec, survey: hasParts ? { ...survey, source: source! } : undefined }),
  };
}

/** @throws {LwaeError} that says what is still to be chosen. */
export function planGroup(members: readonly Link[]): Plan {
  if (members.length < 2) throw new Unfinished("Choose at least two members.");
  const choices = [
    ({ piece }: Link) => piece.title,
    ({ piece }: Link) => piece.area.sheet,
    ({ piece }: Link) => piece.place,
  ];
  const nameOf = choices.find((choice) => members.every(choice) && !repeatedAmong(members.map(choice)))!;
  const { specs, sources } = stackOf(members, (link) => constant(asTitle(nameOf(link)!, "Member")));
  const { labels } = readGroup(stacked(layersIn(sources)));
  const source = call(
    "STACK",
    ...specs.flatMap(({ title, labels: names, matrix }) => [title, ...(names ? [names] : []), matrix as string]),
  );
  const spec = { source, isStack: true, itemCount: labels.length, memberRows: members.length + SPARE_MEMBERS };
  return {
    summary: `${countWords(members.length, "member")} and ${countWords(labels.length, "item")}.`,
    sheetFor: () => ({ patches: groupTemplate(spec), columnWidths: groupWidths(labels.length) }),
  };
}

function requireOneTree(links: readonly Link[], { criteria, columns, table }: Links): void {
  if (!links.some(({ parent }) => parent === "top")) throw new Unfinished("Choose the matrix at the top.");
  const taken = [
    ...links.map(({ parent, piece }) => ({ parent, place: piece.place })),
    ...columns.flatMap(({ parent, direction }, k) =>
      parent === "nothing" || direction === "grades"
        ? []
        : [{ parent, place: `the column ${table!.columns[k].heading}` }],
    ),
  ];
  for (const { parent, place } of taken) {
    const criterion = criteria.find(({ id }) => id === parent);
    if (parent !== "top" && !criterion) {
      throw new Unfinished(`What ${place} belongs to is not under the top. Choose again.`);
    }
    const rival = taken.find((other) => other.parent === parent && other.place !== place);
    if (rival) {
      throw new Unfinished(`Both ${place} and ${rival.place} belong to ${criterion?.label ?? "the top"}. Choose one.`);
    }
  }
  const unnamed = links.find((link) => !hasOwnLabels(link));
  if (unnamed) throw new Unfinished(`Each item of ${unnamed.piece.place} needs a label of its own. Set its labels.`);
  const repeated = repeatedAmong(criteria.map(({ label }) => label));
  if (repeated !== undefined) {
    throw new Unfinished(`${quoted(String(repeated))} names two criteria. Set the labels of one of their matrices.`);
  }
}

function stackOf(links: readonly Link[], titleOf: (link: Link) => Term): { specs: LinkSpec[]; sources: Excerpt[] } {
  const sources: Excerpt[] = [];
  const specs = links.map((link) => {
    const { area, values, survey } = link.piece;
    const [title, labels] = [titleOf(link), link.labelled === link.piece ? undefined : labelsFor(link)];
    const names = labels ?? (survey && labelsFor(link));
    sources.push({ area, values: title.values }, ...(names ? [{ area, values: names.values }] : []), { area, values });
    return { title: title.text, labels: labels?.text, size: link.labels.length, matrix: survey ?? referenceTo(area) };
  });
  if (
    sources.length > MOST_ARGUMENTS ||
    specs.map((spec) => Object.values(spec).map(String).join()).join().length > LONGEST_FORMULA - 20
  ) {
    throw new LwaeError("That is more matrices than one formula of Excel's can name. Leave some out.");
  }
  return { specs, sources };
}

function measuresOf({ table, columns, criteria }: Links): { spec: MeasuresSpec; cells: unknown[][] } | undefined {
  const used = (table?.columns ?? []).flatMap((column, k) => {
    const criterion = criteria.find(({ id }) => id === columns[k].parent);
    return criterion ? [{ ...column, criterion, direction: columns[k].direction }] : [];
  });
  if (!table || used.length === 0) return undefined;
  const undirected = used.filter(({ direction }) => !direction).map(({ heading }) => heading);
  if (undirected.length > 0) throw new Unfinished(`Say whether more or less is better for ${listWords(undirected)}.`);
  const formulaOf = ({ area }: Excerpt): string => columnFormula(referenceTo(area), area.columnCount > 1);
  const names = table.names.values.flat();
  const bodies = used.map(({ values }) => values.flat());
  return {
    spec: {
      names: formulaOf(table.names),
      rowCount: names.length,
      columns: used.map((column) => ({
        criterion: { formula: `=${labelOf(column.criterion).text}` },
        direction: column.direction!,
        formula: formulaOf(column),
      })),
    },
    cells: [
      ["Alternative", ...used.map(({ criterion }) => criterion.label)],
      ["Better is", ...used.map(({ direction }) => direction)],
      ...names.map((name, row) => [name, ...bodies.map((body) => body[row])]),
    ],
  };
}

/** By its cell where it has one, so that the link follows a new name. */
function labelOf({ link, item, label }: LinkedCriterion): Term {
  const line = link.labelled?.labelArea;
  if (!line) return constant(label!);
  return {
    text: referenceTo(areaIn(line, line.rowCount > 1 ? { row: item, column: 0 } : { row: 0, column: item })),
    values: [[label!]],
  };
}

function titleFor(criterion: LinkedCriterion): Term {
  const title = asTitle(criterion.label!, "By");
  return title === criterion.label ? labelOf(criterion) : constant(title);
}

/** A corner that holds a number or a mark is no title. */
function asTitle(name: Name, word: string): Name {
  return parseCell(name).kind === Kind.Word ? name : `${word} ${name}`;
}

function labelsFor({ labels, labelled }: Link): Term {
  const names = labels.map((label, item) => label ?? itemWords(labels, item));
  const line = labelled?.labelArea;
  return { text: line ? referenceTo(line) : `{${names.map((name) => constant(name).text).join()}}`, values: [names] };
}

function constant(name: Name): Term {
  if (String(name).length > LONGEST_TEXT) {
    throw new LwaeError(`${quoted(String(name))} is too long for a formula. Set shorter labels.`);
  }
  return { text: textConstant(name), values: [[name]] };
}

function referenceTo(area: Area): string {
  return sheetPrefix(area.sheet) + absoluteArea(area);
}
