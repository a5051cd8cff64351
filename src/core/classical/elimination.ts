export interface Factors {
  readonly solve: (rightSide: readonly number[]) => number[];
  /** About how many multiplications it took: few for a sparse matrix. */
  readonly work: number;
}

/**
 * Gaussian elimination without pivoting, which is stable for the matrices met here: a positive diagonal that
 * dominates the rest, all of which is at most 0. It overwrites `rows`.
 */
export function factorize(rows: Float64Array[]): Factors {
  const size = rows.length;
  let work = 3 * size * size;
  rows.forEach((pivotRow, pivot) => {
    for (let below = pivot + 1; below < size; below++) {
      const row = rows[below];
      if (row[pivot] === 0) continue;
      work += size - pivot;
      const multiplier = (row[pivot] /= pivotRow[pivot]);
      for (let column = pivot + 1; column < size; column++) row[column] -= multiplier * pivotRow[column];
    }
  });

  const solve = (rightSide: readonly number[]): number[] => {
    const x = [...rightSide];
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < row; column++) x[row] -= rows[row][column] * x[column];
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let column = row + 1; column < size; column++) x[row] -= rows[row][column] * x[column];
      x[row] /= rows[row][row];
    }
    return x;
  };
  return { solve, work };
}
