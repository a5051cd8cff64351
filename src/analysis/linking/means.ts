/** People often keep their own means of the members' matrices beside those. They are no further member's. */
import { givenPairs, judgmentAt } from "../../core/judgments";
import { sum } from "../../core/weights";
import { areAlike } from "../../ranges/labels";
import { hasOwnLabels } from "../../study/matrices/parents";
import type { Piece } from "./pieces";

/** Means are often typed with two decimals. */
const ROUNDING = 0.02;

/** Whole numbers could be the others' means by chance. */
export function isMeanOf(pieces: readonly Piece[], othersOf: (piece: Piece) => readonly Piece[]): boolean {
  const isBroken = (judgment: number): boolean => {
    const strength = Math.max(judgment, 1 / judgment);
    return !isNear(strength, Math.round(strength));
  };
  return (
    pieces.some(
      ({ judgments: own }) => own && givenPairs(own).some(({ row, column }) => isBroken(judgmentAt(own, row, column))),
    ) && pieces.every((piece) => holdsMeans(piece, othersOf(piece)))
  );
}

function holdsMeans({ judgments, labels }: Piece, others: readonly Piece[]): boolean {
  if (!judgments || others.length < 2) return false;
  return givenPairs(judgments).every(({ row, column }) => {
    const theirs = others.flatMap((other) => {
      const at = (item: number): number =>
        hasOwnLabels(other) && hasOwnLabels({ labels })
          ? other.labels.findIndex((one) => areAlike(one, labels[item]))
          : item;
      return other.judgments ? judgmentAt(other.judgments, at(row), at(column)) || [] : [];
    });
    const meanOf = (figure: (judgment: number) => number): number => sum(theirs.map(figure)) / theirs.length;
    const means = [Math.exp(meanOf(Math.log)), meanOf((one) => one), 1 / meanOf((one) => 1 / one)];
    return means.some((mean) => isNear(judgmentAt(judgments, row, column), mean));
  });
}

function isNear(one: number, other: number): boolean {
  return Math.abs(one / other - 1) < ROUNDING;
}
