import { labelled, rowsFrom } from "./matrices";

/** A labelled matrix with a title in its corner, from each row's judgments to the right of the diagonal. */
export const matrixUnder = (title, names, ...judgments) =>
  labelled(
    rowsFrom(names.length, (i, j) => judgments[i][j - i - 1]),
    names,
  ).with(0, [title, ...names]);

export const CRITERIA = ["Cost", "Comfort"];
export const CARS = ["Ash", "Elm"];
