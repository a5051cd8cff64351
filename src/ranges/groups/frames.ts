/** What the frame of a group's members shows, where a member alone misleads the finder. */
import { areAlike } from "../labels";
import { looksTyped } from "../layout/evidence";
import { type Found, inReadingOrder } from "../layout/find";
import { countPairs } from "../layout/pairCounts";
import { Claims, diagonalAt, diagonalOf, flipped, isWritten, labelOf, type Square, withItems } from "../layout/square";
import { holdsFiguresOfEquals, holdsSums, mayEndInFigures } from "../layout/summaries";

/**
 * A member who is faulty, or holds all items equal, may show no matrix. So each block is added that is in line with
 * the first member, and has its size, its labels and, but for a typo, its diagonal.
 */
export function withOverlooked(members: readonly Found[]): readonly Found[] {
  const model = members.at(0)?.square;
  if (!model) return members;
  const claims = new Claims(
    model.grid,
    members.map(({ square }) => square),
  );
  const squares = [...framesLike(model, claims), ...framesLike(flipped(model), claims).map(flipped)].filter(
    (square) => !holdsFiguresOfEquals(square),
  );
  return [...members, ...squares.map((square): Found => ({ square, certainty: "spoilt" }))].sort(inReadingOrder);
}

/** The sums and weights of a consistent member are a valid last item. The sums under a shorter member show that they are none. */
export function withoutExtraItems(members: readonly Found[]): readonly Found[] {
  const size = members.reduce((least, { square }) => Math.min(least, square.rows.length), Infinity);
  const model = members.find(({ square }) => square.rows.length === size)?.square;
  const below = (model?.rows.at(-1) ?? 0) + 1;
  if (!model?.grid.has(below, 0) || !holdsSums(model, below)) return members;
  return members.map((member) =>
    member.square.rows.length === size + 1 && mayEndInFigures(member.square)
      ? { ...member, square: withItems(member.square, (item) => item < size) }
      : member,
  );
}

/** Above and below the model. */
function framesLike(model: Square, claims: Claims): Square[] {
  const { grid, rows, columns, header } = model;
  const [top, diagonal] = [Math.min(header ?? Infinity, ...rows), diagonalOf(model)];
  const frames: Square[] = [];
  for (let shift = -top; shift + Math.max(...rows) < grid.lineCount; shift++) {
    const isFramed = (row: number, item: number): boolean =>
      !claims.has(grid, row + shift, columns[item]) &&
      (model.stub === undefined || areAlike(labelOf(model, row + shift), labelOf(model, row)));
    if (!rows.every(isFramed)) continue;
    const typos = rows.filter((row, item) => diagonalAt(grid, row + shift, columns[item]) !== diagonal).length;
    if (typos > Number(isWritten(diagonal) && rows.length > 2)) continue;
    const frame = {
      ...model,
      rows: rows.map((row) => row + shift),
      header: header === undefined ? undefined : header + shift,
    };
    const isHeaded =
      header === undefined ||
      model.stub !== undefined ||
      columns.every((column) => areAlike(labelOf(flipped(frame), column), labelOf(flipped(model), column)));
    const { mirrored, lone, clashing } = countPairs(frame);
    const isFilledIn =
      isWritten(diagonal) && 2 * (mirrored + lone + (typos === 0 ? clashing : 0)) === rows.length * (rows.length - 1);
    // Without a diagonal, it may be a table of errors or logarithms.
    const isSpoilt = typos === 0 && clashing >= rows.length - 1 && (isWritten(diagonal) || looksTyped(frame));
    if (isHeaded && (isFilledIn || isSpoilt) && !claims.overlap(frame)) {
      frames.push(claims.add(frame));
    }
  }
  return frames;
}
