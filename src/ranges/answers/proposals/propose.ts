/** The first step of reading a survey: a role for each column. Readers compete, and a near tie is a doubt. */
import { attempt, LwaeError } from "../../../core/error";
import type { Grid } from "../../cells/grid";
import { surveyOf } from "../byRoles";
import { findMarks } from "../marks";
import { answerCounts } from "../reader";
import { type ColumnRole, formOf, HEADER_ROWS } from "../roles";
import type { Scale } from "../scale";
import { pairKey } from "../survey";
import { byHeadings, findHeader, headsTable, pairCount } from "./byHeadings";
import { byOrder } from "./byOrder";
import { byRows } from "./byRows";
import { isWhole } from "./parts";
import type { Proposal } from "./proposal";

/** Fewer headings may be a title, as "Cost vs Benefit" is. */
const SEVERAL_PAIRS = 3;
/** The share of the winner's cells that a rival must explain, to tie with it. */
const NEAR = 0.9;

export function propose(grid: Grid, scale: Scale): Proposal {
  return proposeNamed(grid, scale) ?? byOrder(grid, scale);
}

/** For a table that names its items: by marks, by headings on top or on the left, or by a row for each pair. */
export function proposeNamed(grid: Grid, scale: Scale): Proposal | undefined {
  const onTop = findHeader(grid);
  // Headings on the left can rival those on top only if they run all the way down, so the first rows tell.
  const isSettled = pairCount(onTop) >= SEVERAL_PAIRS && pairCount(findHeader(grid.transposed(), HEADER_ROWS)) === 0;
  const headers = isSettled ? [onTop] : [onTop, findHeader(grid.transposed())];
  // A list may name its pairs down a column too, once for each member.
  const headed = headers.filter(
    (header) => pairCount(header) >= Math.max(SEVERAL_PAIRS, header === onTop ? 0 : header.pairs.length / 2),
  );
  const all = [...byMarks(grid), ...headed.map((header) => byHeadings(header, scale)), ...byRows(grid, scale)];
  const evident = all.filter(({ isEvident }) => isEvident);
  if (all.length > 0) return bestOf(evident.length > 0 ? evident : all, scale);
  const [most] = headers.sort((a, b) => pairCount(b) - pairCount(a));
  if (most.pairs.length === 0) return undefined;
  // A respondent's comment may name a pair too.
  const proposal = { ...byHeadings(most, scale), isEvident: false };
  const { explained, misfits } = fitOf(proposal, scale);
  return explained > misfits || headsTable(most) ? proposal : undefined;
}

function bestOf(proposals: readonly Proposal[], scale: Scale): Proposal {
  if (proposals.length === 1) return proposals[0];
  const [best, rival] = proposals
    .map((proposal) => ({ proposal, ...fitOf(proposal, scale) }))
    .sort((a, b) => b.explained - b.misfits - (a.explained - a.misfits));
  if (rival.misfits > best.misfits || rival.explained < NEAR * best.explained) return best.proposal;
  return { ...best.proposal, doubt: `The table may have ${best.proposal.shape}, or ${rival.proposal.shape}.` };
}

/** Answers count twice where all pairs of their items are asked, which two wrong columns seldom give. */
function fitOf(proposal: Proposal, scale: Scale): { explained: number; misfits: number } {
  const survey = attempt(() => surveyOf(proposal, scale));
  if (survey instanceof LwaeError) return { explained: 0, misfits: Number.MAX_SAFE_INTEGER };
  const fit = { explained: 0, misfits: 0 };
  for (const part of survey.parts) {
    const { understood, misfits } = answerCounts(survey, part, scale);
    const pairs = new Set(part.responses().map(({ question }) => pairKey(question)));
    fit.explained += understood * (isWhole({ items: [...part.items], questions: [...pairs] }) ? 2 : 1);
    fit.misfits += misfits;
  }
  return fit;
}

function byMarks(grid: Grid): Proposal[] {
  const marks = findMarks(grid);
  if (!marks) return [];
  const used: ColumnRole[] = [
    { place: marks.left, role: "left" },
    { place: marks.right, role: "right" },
    ...marks.steps.map((place) => ({ place, role: "answer" as const })),
  ];
  return [{ ...formOf(grid, marks.header, used), shape: "a mark on each line", isEvident: true }];
}
